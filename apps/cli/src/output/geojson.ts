import { InputError } from "@minnorm/norms";
import { pickedElements, pickTable } from "@minnorm/reduction/definition";
import type { Loaded } from "../input/load.js";
import type { Picked } from "./items.js";

/** Before the search, so that none is wasted. */
export function checkMappable({ presentation, coordinates }: Loaded): void {
  if (presentation.coordinatesOf || coordinates) return;
  throw new InputError(
    "--output: this instance has no longitudes and latitudes for GeoJSON; write .csv, .xlsx or .json",
  );
}

/** A line for each chosen element, with the columns of the CSV output as its properties. */
export function geoJsonOf(loaded: Loaded, picked: Picked): object {
  const [headings, ...rows] = pickTable(loaded, picked);
  const features = pickedElements(loaded, picked).map(({ element, names }, index) => {
    const ends: readonly unknown[] =
      loaded.presentation.coordinatesOf?.(element) ?? names.map((name) => loaded.coordinates?.get(String(name)));
    const isPoint = String(ends[0]) === String(ends.at(-1));
    const geometry = isPoint ? { type: "Point", coordinates: ends[0] } : { type: "LineString", coordinates: ends };
    return {
      type: "Feature",
      geometry: ends.includes(undefined) ? null : geometry,
      properties: Object.fromEntries(headings.map((heading, column) => [heading, rows[index][column]])),
    };
  });
  return { type: "FeatureCollection", features };
}
