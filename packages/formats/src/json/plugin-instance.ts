import { CATALOGUE } from "@minnorm/catalogue";
import { decode, isZip, unpack } from "../decode.js";
import { readInstance } from "../read-instance.js";
import type { AnyInstance, Reading, ReadOptions } from "../reader.js";
import { json } from "./reader.js";
import { parseJson } from "./syntax.js";

/** The fields besides `problem` are for the problem's own factory to check. */
export type PluginReading = Reading<AnyInstance>;

/**
 * Reads a JSON instance of one of the problems named, which are defined elsewhere. Any other input gives nothing.
 * @deprecated Give `readInstance` their definitions as `problems`.
 */
export async function readPluginInstance(
  input: Uint8Array | string,
  problems: readonly string[],
  options: ReadOptions = {},
): Promise<PluginReading | undefined> {
  if (problems.length === 0) return undefined;
  const unpacked = await unpack(input);
  if (isZip(unpacked)) return undefined;
  const { text } = decode(unpacked, options.encoding);
  if (options.format === undefined ? !json.recognises?.(text) : options.format !== json.format) return undefined;
  const stated = (parseJson(text) as Partial<AnyInstance> | null)?.problem;
  if (!problems.some((name) => name === stated || name === options.problem)) return undefined;
  const unchecked = problems.map((name) => ({ name, description: "", forms: [], load: () => Promise.reject() }));
  return readInstance(unpacked, { ...options, problems: [...unchecked, ...CATALOGUE] });
}
