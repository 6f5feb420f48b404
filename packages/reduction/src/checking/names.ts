/** The user's name for something. `1` and `"1"` are the same name; `"01"` is another. */
export type Id = string | number;

/** Whole numbers up to this, the usual names in large inputs, are looked up in an array. */
const MAX_DIRECT = 2 ** 24;
const NAMES_SHOWN = 8;

/** Numbers names from 0 in the order they are first seen, and keeps each as it was first written. */
export class NameTable {
  readonly names: Id[] = [];
  /** One more than the number, so that 0 means absent. */
  private direct: Int32Array = new Int32Array(64);
  private readonly others: Map<string, number> = new Map();

  get size(): number {
    return this.names.length;
  }

  /** The name's number, or -1. */
  find(name: Id): number {
    const slot = directSlot(name);
    if (slot < 0) return this.others.get(String(name)) ?? -1;
    return slot < this.direct.length ? this.direct[slot] - 1 : -1;
  }

  /** The name's number, which is new if the name is. */
  add(name: Id): number {
    const known = this.find(name);
    if (known >= 0) return known;
    const number = this.names.push(name) - 1;
    const slot = directSlot(name);
    if (slot < 0) this.others.set(String(name), number);
    else {
      if (slot >= this.direct.length) {
        const longer = new Int32Array(2 * slot);
        longer.set(this.direct);
        this.direct = longer;
      }
      this.direct[slot] = number + 1;
    }
    return number;
  }
}

function directSlot(name: Id): number {
  const value = typeof name === "number" ? name : Number(name);
  if (!((value | 0) === value && value >= 0 && value < MAX_DIRECT)) return -1;
  return typeof name === "number" || String(value) === name ? value : -1;
}

/** A name for a message: quoted, with escapes, unless it is one plain word. */
export function showName(name: Id): string {
  if (typeof name === "number" || /^[\p{L}\p{N}_.-]{1,60}$/u.test(name)) return String(name);
  return JSON.stringify(name.length > 60 ? `${name.slice(0, 60)}…` : name);
}

/** `row 3`, `rows 0 and 1`, or `rows a, b, … and 12 more`. */
export function listNames(noun: string, names: readonly Id[]): string {
  const shown = names.slice(0, NAMES_SHOWN).map(showName);
  if (names.length === 1) return `${noun} ${shown[0]}`;
  const last = names.length > NAMES_SHOWN ? `${names.length - NAMES_SHOWN} more` : shown.pop();
  return `${noun}s ${shown.join(", ")} and ${last}`;
}
