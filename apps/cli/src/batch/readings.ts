// The files that one thread has read lately, so that many jobs on one file parse it once.
import type { LoadFlags } from "../flags.js";
import { type Reading, readAnyInstance } from "../input/reading.js";
import { isReadOption } from "./options.js";

interface Entry {
  readonly reading: Promise<Reading>;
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
export async function readingOf(file: string, flags: LoadFlags, fetch: () => Promise<Uint8Array>): Promise<Reading> {
  const options = Object.entries(flags).filter(([name]) => isReadOption(name));
  const key = JSON.stringify([file, options.sort()]);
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
    entry = { reading: readAnyInstance(bytes, Object.fromEntries(options)), weight };
  }
  entries.set(key, entry);
  return entry.reading;
}
