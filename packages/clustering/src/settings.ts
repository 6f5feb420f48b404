import { type Draft, InputError, parseNumber, type Setting } from "@minnorm/reduction/definition";
import type { Form } from "./definition.js";

type Input = Draft<Form>;

/** A name may hold commas itself, so the longest run of parts that is a site's name counts as one. */
function parseOpen(text: string, { sites, clients }: Input): string[] {
  const names = new Set((sites ?? clients ?? []).map(String));
  const parts = text.split(",");
  const open: string[] = [];
  for (let start = 0, end = 0; start < parts.length; start = end) {
    const nameTo = (last: number): string => parts.slice(start, last).join().trim();
    for (end = Math.min(parts.length, start + 8); end > start + 1 && !names.has(nameTo(end)); ) end--;
    if (nameTo(end) !== "") open.push(nameTo(end));
  }
  return open;
}

function parseCapacities(text: string, { distances, points, sitePoints = points }: Input): number | number[] {
  const parts = text.split(",");
  const siteCount = (distances ? distances[0] : sitePoints)?.length;
  // Two or three such parts could be one number with thousands separators.
  if (/^\d{1,3}(,\d{3}){1,2}$/.test(text)) {
    const list = parts.length === siteCount ? `, or "${parts.join(", ")}" for one a site` : "";
    throw new InputError(`the comma in ${text} could be misread; write ${parts.join("")}${list}`);
  }
  return parts.length > 1 ? parts.map((part) => parseNumber(part.trim())) : parseNumber(text);
}

function withSites(instance: Input, other: Input): Input {
  if (!instance.points || !other.points) {
    const which = instance.points ? "this file has" : "the clients have";
    throw new InputError(`${which} no coordinates; give both files columns such as lat and lon, or x and y`);
  }
  const [own, theirs] = [instance, other].map(({ metric = "euclidean" }) => metric.includes("geo"));
  if (own !== theirs) {
    const [degrees, plane] = own ? ["clients", "sites"] : ["sites", "clients"];
    throw new InputError(
      `the ${degrees} are in degrees, but the ${plane} have x and y; give --metric geographic if x is the longitude`,
    );
  }
  return { ...instance, sitePoints: other.points, sites: other.clients };
}

export const SETTINGS: readonly Setting<Input>[] = [
  {
    name: "k",
    label: "Sites to choose (k)",
    help: "the most sites to choose",
    argument: "n",
    missing: "a number of sites",
    parse: parseNumber,
  },
  {
    name: "sites",
    field: "sitePoints",
    label: "Possible sites",
    help: "the possible sites, as a second file of points",
    argument: "file",
    merge: withSites,
  },
  {
    name: "open",
    label: "Sites that exist",
    help: "sites that exist already, between commas; they count towards k",
    argument: "names",
    parse: parseOpen,
  },
  {
    name: "siteCapacity",
    field: "capacities",
    label: "Capacity of a site",
    help: "the clients, or with weights the people, that a site can serve; or one number a site, between commas",
    argument: "n",
    parse: parseCapacities,
    show: ({ capacities = [] }) => [capacities].flat().join(", "),
  },
];
