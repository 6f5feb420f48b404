// Bytes to text: the one place that knows about compression, encodings and line endings.
import { InputError } from "@minnorm/norms";
import { checkBytes, LIMITS } from "./limits.js";
import { failAt, quote } from "./messages.js";

export interface Decoded {
  readonly text: string;
  readonly notes: readonly string[];
}

const GZIP: readonly number[] = [0x1f, 0x8b];
const BYTE_ORDER_MARKS: readonly (readonly number[])[] = [
  [0xef, 0xbb, 0xbf],
  [0xff, 0xfe],
  [0xfe, 0xff],
];
const ZIP: readonly number[] = [0x50, 0x4b, 0x03, 0x04];
const UNREADABLE: readonly (readonly [signature: readonly number[], message: string])[] = [
  [ZIP, "this is a zip archive or a workbook, where text is expected; unpack it, or save the sheet as CSV"],
  [[0xd0, 0xcf, 0x11, 0xe0], "this is an .xls workbook, or one with a password; save it as plain .xlsx or as CSV"],
];

function startsWith(bytes: Uint8Array, signature: readonly number[]): boolean {
  return signature.every((byte, index) => bytes[index] === byte);
}

async function gunzip(bytes: Uint8Array): Promise<Uint8Array> {
  // Fed in small pieces, because a stream may inflate a whole piece before the size can be checked.
  let fed = 0;
  const pieces = new ReadableStream<BufferSource>({
    pull(controller) {
      if (fed >= bytes.length) return controller.close();
      controller.enqueue(new Uint8Array(bytes.subarray(fed, fed + 2 ** 14)));
      fed += 2 ** 14;
    },
  });
  const reader = pieces.pipeThrough(new DecompressionStream("gzip")).getReader();
  const chunks: Uint8Array[] = [];
  let size = 0;
  while (size <= LIMITS.bytes) {
    const { value } = await reader.read().catch(() => {
      throw new InputError("the gzip data is damaged or cut short; fetch or compress the file again");
    });
    if (!value) break;
    chunks.push(value);
    size += value.length;
  }
  await reader.cancel().catch(() => undefined);
  checkBytes(size);
  const whole = new Uint8Array(size);
  let offset = 0;
  for (const chunk of chunks) {
    whole.set(chunk, offset);
    offset += chunk.length;
  }
  return whole;
}

/** Without a byte-order mark, UTF-16 shows in the zero bytes of its ASCII characters. */
function unicodeEncoding(bytes: Uint8Array): string {
  if (startsWith(bytes, [0xff, 0xfe])) return "utf-16le";
  if (startsWith(bytes, [0xfe, 0xff])) return "utf-16be";
  const head = bytes.subarray(0, 512);
  const zeros = [0, 0];
  for (const [index, byte] of head.entries()) if (byte === 0) zeros[index % 2]++;
  if (Math.max(...zeros) <= head.length / 4) return "utf-8";
  return zeros[0] > zeros[1] ? "utf-16be" : "utf-16le";
}

function lineAt(text: string, offset: number): number {
  let line = 1;
  for (let at = text.indexOf("\n"); at >= 0 && at < offset; at = text.indexOf("\n", at + 1)) line++;
  return line;
}

function decoderFor(label: string, fatal: boolean): TextDecoder {
  try {
    return new TextDecoder(label, { fatal });
  } catch {
    const fix = "--encoding takes names such as utf-8, utf-16le, windows-1250, macintosh or shift_jis";
    throw new InputError(`there is no encoding ${quote(String(label))}; ${fix}`, { path: ["encoding"] });
  }
}

/** Without `stream`, some Node versions decode Windows-1252 as Latin-1, and lose the euro sign and curly quotes. */
function decodeWith(decoder: TextDecoder, bytes: Uint8Array): string {
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

function toStatedText(bytes: Uint8Array, label: string): string {
  const decoder = decoderFor(label, true);
  try {
    return decodeWith(decoder, bytes);
  } catch {
    const damaged = decodeWith(decoderFor(label, false), bytes);
    const line = lineAt(damaged, damaged.indexOf("\ufffd"));
    return failAt(line, `this is not valid ${decoder.encoding} text; give another --encoding, or leave it out`);
  }
}

function toText(bytes: Uint8Array, stated: string | undefined): Decoded {
  for (const [signature, message] of UNREADABLE) if (startsWith(bytes, signature)) throw new InputError(message);
  // As on the web, a byte-order mark outranks a label.
  const marked = BYTE_ORDER_MARKS.some((mark) => startsWith(bytes, mark));
  if (stated !== undefined && !marked) return { text: toStatedText(bytes, stated), notes: [] };
  const encoding = unicodeEncoding(bytes);
  try {
    return { text: new TextDecoder(encoding, { fatal: true }).decode(bytes), notes: [] };
  } catch {
    const damaged = new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes);
    // Text in a legacy code page has no valid UTF-8 beyond ASCII, so this is Unicode with a fault.
    if (encoding !== "utf-8" || /[\u0080-\ufffc]/.test(damaged)) {
      const line = lineAt(damaged, damaged.indexOf("\ufffd"));
      failAt(
        line,
        `this is not valid ${encoding.toUpperCase()} text; save the file again as UTF-8, or give --encoding`,
      );
    }
    return {
      text: decodeWith(new TextDecoder("windows-1252"), bytes),
      notes: ["The file is not UTF-8, so it was read as Windows-1252. If names look wrong, give --encoding."],
    };
  }
}

/** The input without its gzip layer, if it has one. */
export async function unpack(input: Uint8Array | string): Promise<Uint8Array | string> {
  if (typeof input !== "string" && !ArrayBuffer.isView(input)) {
    throw new InputError("the input must be a Uint8Array or a string; wrap an ArrayBuffer in new Uint8Array(…)");
  }
  checkBytes(input.length);
  return typeof input !== "string" && startsWith(input, GZIP) ? gunzip(input) : input;
}

export function isZip(input: Uint8Array | string): input is Uint8Array {
  return typeof input !== "string" && startsWith(input, ZIP);
}

export function decode(input: Uint8Array | string, encoding?: string): Decoded {
  const { text, notes }: Decoded = typeof input === "string" ? { text: input, notes: [] } : toText(input, encoding);
  if (text.includes("\0")) {
    failAt(lineAt(text, text.indexOf("\0")), "found a zero byte; give a text file, plain or gzipped");
  }
  // DOS tools end a file with Ctrl-Z.
  const body = text.endsWith("\x1a") ? text.slice(0, -1) : text;
  if (!/\S/.test(body)) throw new InputError("the input is empty");
  return { text: body.replace(/^\uFEFF+/, "").replace(/\r\r\n|\r\n?/g, "\n"), notes };
}
