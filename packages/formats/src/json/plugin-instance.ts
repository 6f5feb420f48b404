import { decode, isZip, unpack } from "../decode.js";
import { checkOptions } from "../read-instance.js";
import type { Reading, ReadOptions } from "../reader.js";
import { json, openDocument } from "./reader.js";

export interface PluginReading extends Omit<Reading, "instance"> {
  /** The fields besides `problem` are for the problem's own factory to check. */
  readonly instance: { readonly problem: string; readonly [field: string]: unknown };
}

/** Reads a JSON instance of one of `problems`, which are defined elsewhere. Any other input gives nothing. */
export async function readPluginInstance(
  input: Uint8Array | string,
  problems: readonly string[],
  options: ReadOptions = {},
): Promise<PluginReading | undefined> {
  if (problems.length === 0) return undefined;
  const unpacked = await unpack(input);
  if (isZip(unpacked)) return undefined;
  const { text, notes } = decode(unpacked, options.encoding);
  if (options.format === undefined ? !json.recognises?.(text) : options.format !== json.format) return undefined;
  const { named, fields, lineOf, fail } = openDocument(text);
  const problem = problems.find((name) => name === named || name === options.problem);
  if (problem === undefined) return undefined;
  if ((named ?? problem) !== (options.problem ?? problem)) {
    fail(["problem"], `this JSON instance cannot be read as the problem ${options.problem}; leave out --problem`);
  }
  checkOptions(json, options);
  return { instance: { problem, ...fields }, notes, lineOf, format: json.format };
}
