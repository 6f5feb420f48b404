import { InputError } from "@minnorm/norms";
import { chosen } from "./choices.js";
import { csv, TABLE_OPTIONS } from "./csv/reader.js";
import { decode, isZip, unpack } from "./decode.js";
import { dimacs } from "./dimacs/reader.js";
import { graphml } from "./graphml.js";
import { json } from "./json/reader.js";
import { matrixMarket } from "./matrix-market.js";
import { listOf } from "./messages.js";
import { lp } from "./model/lp.js";
import { mps } from "./model/mps.js";
import { inferNumberReader, NUMBER_READERS } from "./number-stream/readers.js";
import { preflib } from "./preflib.js";
import { askedProblem, problemsIn } from "./problems.js";
import type { AnyInstance, Reader, Reading, ReadOptions } from "./reader.js";
import { stp } from "./stp.js";
import { tntp } from "./tntp.js";
import { tsplib } from "./tsplib.js";

const SELF_NAMING: readonly Reader[] = [lp, mps, json, graphml, matrixMarket, tntp, dimacs, stp, tsplib, preflib];
const READERS: readonly Reader[] = [...SELF_NAMING, ...NUMBER_READERS, csv];

type Format = Pick<Reader, "format" | "options">;
const XLSX: Format = { format: "xlsx", options: [...TABLE_OPTIONS, "sheet"] };
const ALL_FORMATS: readonly Format[] = [...READERS, XLSX];

/** The values of the `format` option. */
export const FORMATS: readonly string[] = Object.freeze(ALL_FORMATS.map(({ format }) => format).sort());

function inferReader(text: string, options: ReadOptions): Reader | undefined {
  const recognises = (reader: Reader): boolean | undefined => reader.recognises?.(text);
  const named = SELF_NAMING.find(recognises);
  if (named || options.delimiter !== undefined) return named ?? csv;
  return inferNumberReader(text, options, csv) ?? [csv].find(recognises);
}

function checkOptions(reader: Format, options: ReadOptions): void {
  for (const option of new Set(ALL_FORMATS.flatMap((other) => other.options))) {
    if (options[option] === undefined || reader.options.includes(option)) continue;
    const formats = ALL_FORMATS.filter((other) => other.options.includes(option)).map(({ format }) => format);
    const flag = option.replace(/[A-Z]/g, "-$&").toLowerCase();
    throw new InputError(`--${flag} applies to ${listOf(formats, "and")}, but this file is ${reader.format}`, {
      path: [option],
    });
  }
}

/**
 * Reads an instance from the bytes of a file, plain or gzipped, or from its text.
 * Rejects with an `InputError` if the input is bad, or if it is ambiguous and no option settles it.
 */
export function readInstance(
  input: Uint8Array | string,
  options: ReadOptions & Required<Pick<ReadOptions, "problems">>,
): Promise<Reading<AnyInstance>>;
export function readInstance(input: Uint8Array | string, options?: ReadOptions): Promise<Reading>;
export async function readInstance(
  input: Uint8Array | string,
  options: ReadOptions = {},
): Promise<Reading<AnyInstance>> {
  const reading = await readAny(input, options);
  // Weights that were asked for and passed over would make another problem.
  if (options.weightColumn !== undefined && reading.instance.weights === undefined)
    throw new InputError("this file has no column of its clients' people; leave out --weight-column", {
      path: ["weightColumn"],
    });
  return reading;
}

async function readAny(input: Uint8Array | string, options: ReadOptions): Promise<Reading<AnyInstance>> {
  const format = chosen(options, "format", FORMATS);
  chosen(
    options,
    "problem",
    problemsIn(options).map(({ name }) => name),
  );
  const unpacked = await unpack(input);
  if (isZip(unpacked) && (format ?? "xlsx") === "xlsx") {
    checkOptions(XLSX, options);
    // The libraries are large, so only those who bring a workbook load them.
    const { readWorkbook } = await import("./xlsx/reader.js");
    return { ...(await readWorkbook(unpacked, options)), format: "xlsx" };
  }
  const { text, notes } = decode(unpacked, options.encoding);
  if (format === "xlsx")
    throw new InputError("this is text, and no .xlsx workbook; leave out --format", { path: ["format"] });
  const reader = format ? READERS.find((candidate) => candidate.format === format) : inferReader(text, options);
  if (!reader) {
    throw new InputError(`the content does not show its format; give --format ${listOf(FORMATS, "or", Infinity)}`, {
      path: ["format"],
    });
  }
  checkOptions(reader, options);
  const asked = askedProblem(options);
  if (asked && !asked.from && reader !== json) throw new InputError(`the problem ${asked.name} is read only from JSON`);
  const contents = reader.read(text, options);
  return { ...contents, format: reader.format, notes: [...notes, ...contents.notes] };
}
