import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { type ReadOptions, readInstance } from "@minnorm/formats";

export interface Settings {
  /** The folder of public benchmark files. */
  readonly data?: string;
  readonly seeds: number;
  /** Stops `milp` once it has taken three times what the target asks. */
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
