import { quote } from "../messages.js";

const MAX_NOTES = 3;

function appearance(name: string): string {
  return name
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[\s\p{Cf}]|\.$/gu, "");
}

/** In a list, a slip such as "BAKER" for "Baker" makes a new name. It may be meant, so it is kept and pointed out. */
export function lookalikeNotes(names: Iterable<string>): string[] {
  const notes: string[] = [];
  const firstSeen = new Map<string, string>();
  for (const name of new Set(names)) {
    const key = appearance(name);
    const earlier = firstSeen.get(key);
    if (earlier === undefined) firstSeen.set(key, name);
    else
      notes.push(
        `${quote(earlier)} and ${quote(name)} look alike, but are spelled differently and count as two names.`,
      );
    if (notes.length === MAX_NOTES) break;
  }
  return notes;
}
