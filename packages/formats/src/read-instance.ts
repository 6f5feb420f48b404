import { InputError } from "@minnorm/norms";
import { chosen } from "./choices.js";
import { csv } from "./csv/reader.js";
import { decode } from "./decode.js";
import { dimacs } from "./dimacs/reader.js";
import { PROBLEMS } from "./instance.js";
import { json } from "./json/reader.js";
import { matrixMarket } from "./matrix-market.js";
import { listOf } from "./messages.js";
import { inferNumberReader, NUMBER_READERS } from "./number-stream/readers.js";
import type { Reader, Reading, ReadOptions } from "./reader.js";
import { tntp } from "./tntp.js";

const SELF_NAMING: readonly Reader[] = [json, matrixMarket, tntp, dimacs];
const READERS: readonly Reader[] = [...SELF_NAMING, ...NUMBER_READERS, csv];

/** The values of the `format` option. */
export const FORMATS: readonly string[] = Object.freeze(READERS.map(({ format }) => format).sort());

function inferReader(text: string, options: ReadOptions): Reader | undefined {
  const recognises = (reader: Reader): boolean | undefined => reader.recognises?.(text);
  return SELF_NAMING.find(recognises) ?? inferNumberReader(text, options, csv) ?? [csv].find(recognises);
}

function checkOptions(reader: Reader, options: ReadOptions): void {
  for (const option of new Set(READERS.flatMap((other) => other.options))) {
    if (options[option] === undefined || reader.options.includes(option)) continue;
    const formats = READERS.filter((other) => other.options.includes(option)).map(({ format }) => format);
    throw new InputError(`--${option} applies to ${listOf(formats, "and")}, but this file is ${reader.format}`, {
      path: [option],
    });
  }
}

/**
 * Reads an instance from the bytes of a file, plain or gzipped, or from its text.
 * Rejects with an `InputError` if the input is bad, or if it is ambiguous and no option settles it.
 */
export async function readInstance(input: Uint8Array | string, options: ReadOptions = {}): Promise<Reading> {
  if (typeof input !== "string" && !ArrayBuffer.isView(input)) {
    throw new InputError("the input must be a Uint8Array or a string; wrap an ArrayBuffer in new Uint8Array(…)");
  }
  const format = chosen(options, "format", FORMATS);
  chosen(options, "problem", PROBLEMS);
  const { text, notes } = await decode(input);
  const reader = format ? READERS.find((candidate) => candidate.format === format) : inferReader(text, options);
  if (!reader) {
    throw new InputError(`the content does not show its format; give --format ${listOf(FORMATS)}`, {
      path: ["format"],
    });
  }
  checkOptions(reader, options);
  const contents = reader.read(text, options);
  return { ...contents, format: reader.format, notes: [...notes, ...contents.notes] };
}
