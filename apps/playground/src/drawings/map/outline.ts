// Countries from Natural Earth, which is in the public domain. It is part of the page, and loaded with the first map.
import { feature } from "topojson-client";
import world from "world-atlas/countries-50m.json";

export const COUNTRIES = feature(world as never, world.objects.countries as never) as GeoJSON.GeoJSON;
