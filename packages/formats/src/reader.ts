import type { Instance } from "@minnorm/catalogue";
import type { Definition, Point, Timeline } from "@minnorm/reduction/definition";
import type { Role } from "./csv/roles/roles.js";

/** Each option settles what the content leaves open. Messages call it by its flag: `cost` is `--cost`. */
export interface ReadOptions {
  /** One of `FORMATS`. */
  readonly format?: string;
  readonly problem?: string;
  /** The problems that a file may state. Default: the `CATALOGUE` of `@minnorm/catalogue`. */
  readonly problems?: readonly Definition[];
  /** Tables and TNTP: the name of the column that holds the costs. */
  readonly cost?: string;
  /** Tables: `list`, `matrix`, `named-matrix`, `named-rows`, `named-columns`, `choices`, `set-rows` or `set-columns`; or the order of two coordinates in one cell, `lon-lat` or `lat-lon`. */
  readonly layout?: string;
  /** Tables: `point` or `comma`. */
  readonly decimal?: string;
  /** A workbook's sheet: its name, or its number from 1. */
  readonly sheet?: string | number;
  /** The heading of the column of edges' tails, of workers, or of intervals' starts. */
  readonly fromColumn?: string;
  /** The heading of the column of edges' heads, of tasks, or of intervals' ends. */
  readonly toColumn?: string;
  /** The heading of the column of the elements' names. */
  readonly nameColumn?: string;
  /** The column, or the GeoJSON property, of the people at each client. */
  readonly weightColumn?: string;
  /** Which of a sheet's tables, from 1. */
  readonly table?: string | number;
  /** Columns or rows to leave out, by name, between commas. */
  readonly ignore?: string;
  /** Those that hold costs, whatever they look like. */
  readonly keep?: string;
  /** The row that limits each column's pairs, or the column that limits each row's. */
  readonly capacity?: string;
  /** A value that forbids its pair. */
  readonly missing?: string;
  /** Of points: one of `METRICS`. In a table, `geographic` takes x for the longitude. */
  readonly metric?: string;
  /** Of text given as bytes: a label of the Encoding Standard, such as `windows-1250` or `shift_jis`. */
  readonly encoding?: string;
  /** CSV: `comma`, `semicolon`, `tab`, `pipe` or `space`, or that character. */
  readonly delimiter?: string;
  /** `orlib-mknap` and `orlib-pmedcap`: which of the file's problems to read, from 0. */
  readonly instance?: number;
}

export type FieldPath = readonly (string | number)[];

/** An instance of any problem, built in or not. */
export interface AnyInstance {
  readonly problem: string;
  readonly [field: string]: unknown;
}

export interface Contents<Read = AnyInstance> {
  readonly instance: Read;
  /** Sentences for the user on what was skipped, forbidden or assumed. */
  readonly notes: readonly string[];
  /** The line, from 1, that a field of the instance came from. Takes the `path` of an `InputError`. */
  readonly lineOf: (path: FieldPath) => number | undefined;
  /** Only for intervals between clock times or dates. */
  readonly timeline?: Timeline;
  /** Only for a table with headings: what each column and margin row was taken for. The notes say the same. */
  readonly roles?: readonly Role[];
  /** Only for a network whose nodes all have them: by name, `[longitude, latitude]`. */
  readonly coordinates?: ReadonlyMap<string, Point>;
  /** Only for a workbook: the name of the sheet that was read. Its rows are the lines. */
  readonly sheet?: string;
}

export interface Reading<Read = Instance> extends Contents<Read> {
  readonly format: string;
}

/** One format. Its text is already decoded, and its lines end in "\n". */
export interface Reader {
  readonly format: string;
  /** The options that it takes besides `format` and `problem`. */
  readonly options: readonly (keyof ReadOptions)[];
  /** Absent where the format is told from its rivals by reading the whole text. */
  readonly recognises?: (text: string) => boolean;
  readonly read: (text: string, options: ReadOptions) => Contents;
}

/** `lineOf` for an instance whose edge number i stands on `lines[i]`. */
export function edgeLines(lines: readonly number[]): Contents["lineOf"] {
  return ([field, index]) => (field === "edges" ? lines[Number(index)] : undefined);
}
