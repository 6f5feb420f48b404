import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { CATALOGUE } from "@minnorm/catalogue";
import { type AnyInstance, type ReadOptions, readInstance } from "@minnorm/formats";
import type { Problem } from "@minnorm/reduction";
import type { Definition } from "@minnorm/reduction/definition";

export interface Settings {
  /** The folder of public benchmark files. */
  readonly data?: string;
  readonly seeds: number;
  /** Stops integer programs once they have taken three times what the target asks. */
  readonly quick?: boolean;
  /** Where to write the plot of time against size. */
  readonly plot?: string;
}

export interface Row {
  readonly work: string;
  readonly measured: string;
  /** Absent where a figure is only reported. */
  readonly target?: string;
  readonly met?: boolean;
}

export interface Suite {
  readonly name: string;
  readonly needsData?: boolean;
  run(settings: Settings): AsyncGenerator<Row>;
}

export function seedsOf({ seeds }: Settings): number[] {
  return Array.from({ length: seeds }, (_, i) => i + 1);
}

/** The caller knows which problem the file holds. */
export async function readData<Instance>(
  { data = "" }: Settings,
  file: string,
  options?: ReadOptions,
): Promise<Instance> {
  return (await readInstance(await readFile(join(data, file)), options)).instance as Instance;
}

/** A file's own problem, unless `fields` names another. They also give what the file leaves open. */
export async function problemIn(
  settings: Settings,
  file: string,
  fields: { readonly problem?: string; readonly [field: string]: unknown } = {},
  options?: ReadOptions,
): Promise<Problem> {
  const instance = {
    ...(await readData<AnyInstance>(settings, file, { ...options, problem: fields.problem })),
    ...fields,
  };
  const definition = CATALOGUE.find(({ name }) => name === instance.problem) as Definition;
  return (await definition.load())(instance);
}

interface Published {
  readonly value: number | number[];
  readonly status?: string;
  readonly seconds?: number;
}

/** By file, and then by what was minimised. */
export type Optima = Readonly<Record<string, Readonly<Record<string, Published>>>>;

export async function readOptima({ data = "" }: Settings): Promise<Optima> {
  return JSON.parse(await readFile(join(data, "optima.json"), "utf8"));
}
