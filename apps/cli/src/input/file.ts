import { createReadStream } from "node:fs";
import { getSystemErrorMap } from "node:util";
import { LIMITS } from "@minnorm/formats";
import { InputError } from "@minnorm/norms";
import { prefixed } from "./prefixed.js";

export const STANDARD_INPUT = "-";

/** Such as "no such file or directory", without the name of the call that failed. */
export function systemMessage(error: unknown): string {
  const { errno = 0, code, message } = error as NodeJS.ErrnoException;
  return code === "EISDIR" ? "it is a directory" : (getSystemErrorMap().get(errno)?.[1] ?? message);
}

/** Stops just past the size limit, which the reader then reports, so that an endless stream ends too. */
export async function readBytes(file: string): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of file === STANDARD_INPUT ? process.stdin : createReadStream(file)) {
      chunks.push(chunk);
      size += chunk.length;
      if (size > LIMITS.bytes) break;
    }
  } catch (error) {
    throw new InputError(`cannot be read: ${systemMessage(error)}`);
  }
  return Buffer.concat(chunks);
}

export function nameOf(file: string): string {
  return file === STANDARD_INPUT ? "standard input" : file;
}

/** An error names the file. */
export async function readFileAs<Content>(
  file: string,
  parse: (bytes: Uint8Array) => Content | Promise<Content>,
): Promise<Content> {
  try {
    return await parse(await readBytes(file));
  } catch (error) {
    throw prefixed(nameOf(file), error);
  }
}
