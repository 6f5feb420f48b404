// The readers' options, as the page calls them.
import { CATALOGUE } from "@minnorm/catalogue";
import type { ReadOptions } from "@minnorm/formats";

/** `FORMATS`, which the build writes in, so that the page need not load the readers. */
declare const FORMAT_NAMES: readonly string[];

export interface Option {
  readonly name: keyof ReadOptions;
  /** What the readers' messages call it. */
  readonly flag: string;
  readonly label: string;
  readonly choices?: readonly string[];
}

export const OPTIONS: readonly Option[] = [
  { name: "problem", flag: "--problem", label: "Problem", choices: CATALOGUE.map(({ name }) => name) },
  { name: "format", flag: "--format", label: "Format", choices: FORMAT_NAMES },
  {
    name: "layout",
    flag: "--layout",
    label: "Layout",
    choices: [
      "list",
      "matrix",
      "named-matrix",
      "named-rows",
      "named-columns",
      "choices",
      "set-rows",
      "set-columns",
      "lon-lat",
      "lat-lon",
    ],
  },
  { name: "decimal", flag: "--decimal", label: "Decimal mark", choices: ["point", "comma"] },
  { name: "cost", flag: "--cost", label: "Cost column" },
  { name: "fromColumn", flag: "--from-column", label: "From column" },
  { name: "toColumn", flag: "--to-column", label: "To column" },
  { name: "nameColumn", flag: "--name-column", label: "Name column" },
  { name: "weightColumn", flag: "--weight-column", label: "People column" },
  { name: "table", flag: "--table", label: "Table number" },
  { name: "ignore", flag: "--ignore", label: "Leave out" },
  { name: "keep", flag: "--keep", label: "Keep as costs" },
  { name: "capacity", flag: "--capacity", label: "Limits from" },
  { name: "missing", flag: "--missing", label: "Value that forbids" },
  { name: "metric", flag: "--metric", label: "Metric", choices: ["euclidean", "geographic"] },
  {
    name: "delimiter",
    flag: "--delimiter",
    label: "Delimiter",
    choices: ["comma", "semicolon", "tab", "pipe", "space"],
  },
  { name: "encoding", flag: "--encoding", label: "Encoding" },
  { name: "sheet", flag: "--sheet", label: "Sheet" },
  { name: "instance", flag: "--instance", label: "Instance number" },
];

/** The options that list several names, between commas. */
export const LISTS = ["ignore", "keep", "capacity"] as const;

export function namesIn(list: string | undefined): string[] {
  return list ? list.split(",") : [];
}
