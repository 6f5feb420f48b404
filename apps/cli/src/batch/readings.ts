// The files that one thread has read lately, so that many jobs on one file parse it once.
import { type AnyInstance, type Reading, type ReadOptions, readInstance } from "@minnorm/formats";
import type { Definition } from "@minnorm/reduction/definition";

interface Entry {
  readonly reading: Promise<Reading<AnyInstance>>;
  readonly weight: number;
}

/** In bytes of text. The latest file stays, whatever its size. */
const CAPACITY = 128 * 2 ** 20;
const MIN_WEIGHT = 2 ** 17;
const ASSUMED_COMPRESSION = 8;

/** The least recently used comes first. */
const entries = new Map<string, Entry>();
let total = 0;

function weightOf(bytes: Uint8Array): number {
  const isCompressed = ["\x1f\x8b", "PK"].includes(String.fromCharCode(bytes[0], bytes[1]));
  return Math.max(MIN_WEIGHT, bytes.length * (isCompressed ? ASSUMED_COMPRESSION : 1));
}

/** A file that cannot be parsed is remembered too. */
export async function readingOf(
  file: string,
  options: ReadOptions,
  problems: readonly Definition[],
  fetch: () => Promise<Uint8Array>,
): Promise<Reading<AnyInstance>> {
  const key = JSON.stringify([file, Object.entries(options).sort()]);
  let entry = entries.get(key);
  entries.delete(key);
  if (!entry) {
    const bytes = await fetch();
    const weight = weightOf(bytes);
    total += weight;
    for (const [oldKey, old] of entries) {
      if (total <= CAPACITY) break;
      entries.delete(oldKey);
      total -= old.weight;
    }
    entry = { reading: readInstance(bytes, { ...options, problems }), weight };
  }
  entries.set(key, entry);
  return entry.reading;
}
