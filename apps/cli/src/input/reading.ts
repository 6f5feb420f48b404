import { type Reading as BuiltInReading, type ReadOptions, readInstance, readPluginInstance } from "@minnorm/formats";
import { InputError } from "@minnorm/norms";
import { PLUGIN_PROBLEMS } from "../plugins/install.js";

/** Of a built-in problem or a plugin's. Only its entry in `PROBLEMS` knows the other fields. */
export interface Instance {
  readonly problem: string;
}

export interface Reading extends Omit<BuiltInReading, "instance"> {
  readonly instance: Instance;
}

export async function readAnyInstance(input: Uint8Array | string, options: ReadOptions): Promise<Reading> {
  const reading = await readPluginInstance(input, PLUGIN_PROBLEMS, options);
  if (reading) return reading;
  if (PLUGIN_PROBLEMS.includes(options.problem ?? "")) {
    throw new InputError(`the problem ${options.problem} is a plugin's, and is read only from JSON`);
  }
  return readInstance(input, options);
}
