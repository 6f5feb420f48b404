import { LIMITS } from "@minnorm/formats";
import { InputError } from "@minnorm/norms";

export interface Line {
  /** From 1. */
  readonly number: number;
  /** In bytes, with the line feed. */
  readonly size: number;
  /** Only the last line can lack its line feed. */
  readonly ended: boolean;
  /** Its first few bytes. */
  readonly head: Buffer;
  /** Throws an `InputError` if the line is too long, or is not UTF-8. */
  text(): string;
}

const LINE_FEED = 0x0a;
const HEAD_BYTES = 16;
const UTF8 = new TextDecoder("utf-8", { fatal: true });

function decode(pieces: readonly Buffer[], size: number): string {
  if (size > LIMITS.bytes) throw new InputError(`the line is longer than the limit of ${LIMITS.bytes / 2 ** 20} MiB`);
  try {
    return UTF8.decode(Buffer.concat(pieces));
  } catch {
    throw new InputError("the line is not UTF-8 text; save the file as UTF-8, uncompressed");
  }
}

/** Node's readline would do, but it hides byte offsets and bad bytes, and keeps a line of any length. */
export async function* linesOf(chunks: AsyncIterable<Buffer>): AsyncGenerator<Line> {
  let number = 0;
  let unfinished = { pieces: [] as Buffer[], size: 0 };
  function finish(ended: boolean): Line {
    const { pieces, size } = unfinished;
    unfinished = { pieces: [], size: 0 };
    return {
      number: ++number,
      size,
      ended,
      head: Buffer.concat(pieces, Math.min(size, HEAD_BYTES)),
      text: () => decode(pieces, size),
    };
  }

  for await (const chunk of chunks) {
    for (let start = 0; start < chunk.length; ) {
      const feed = chunk.indexOf(LINE_FEED, start);
      const end = feed < 0 ? chunk.length : feed + 1;
      unfinished.size += end - start;
      if (unfinished.size <= LIMITS.bytes) unfinished.pieces.push(chunk.subarray(start, end));
      if (feed >= 0) yield finish(true);
      start = end;
    }
  }
  if (unfinished.size > 0) yield finish(false);
}
