// Text as one run of numbers, for the formats in which line breaks mean nothing.

import { counted } from "@minnorm/reduction/definition";
import { checkSize } from "../limits.js";
import { DECIMAL, linesOf, toCount, toIndex, toNumber } from "../lines.js";
import { failAt, quote } from "../messages.js";
import type { Held, SourceKind } from "../problems.js";
import type { Reader, ReadOptions } from "../reader.js";

/** One such format. */
export interface Grammar extends Pick<Reader, "format" | "options"> {
  readonly kind: SourceKind;
  /** How many numbers its files usually have on their first line. */
  readonly opening: number;
  /** Its files have the look of a table. */
  readonly tabular?: boolean;
  /** Checks the whole stream, or throws. Only the function that it returns builds an instance. */
  readonly match: (stream: NumberStream) => (options: ReadOptions) => Held;
}

/** A place is the position of a word, from 0. Each method that takes one throws an error that names its line. */
export class NumberStream {
  /** NaN for a word that is no number. */
  readonly values: number[] = [];
  /** For each line that is not blank, the place of its first word and its number. */
  private readonly starts: number[] = [];
  private readonly lines: number[] = [];

  constructor(private readonly whole: string) {
    for (const { text, line } of linesOf(whole)) {
      this.starts.push(this.values.length);
      this.lines.push(line);
      const words = /\S+/g;
      for (let word = words.exec(text); word; word = words.exec(text)) {
        checkSize(this.values.push(DECIMAL.test(word[0]) ? Number(word[0]) : Number.NaN), "cells", line);
      }
    }
  }

  /** The number of words on the first line. */
  get opening(): number {
    return this.starts[1] ?? this.values.length;
  }

  get lineCount(): number {
    return this.starts.length;
  }

  /** Several lines, all as long as the first. */
  get isTable(): boolean {
    const { starts, opening, values } = this;
    const even = values.length === starts.length * opening && starts.every((start, row) => start === row * opening);
    return even && starts.length > 1 && opening > 1;
  }

  lineOf(place: number): number {
    return this.lines[this.rowOf(place)];
  }

  number(place: number, what: string): number {
    const value = this.values[place];
    return Number.isFinite(value) ? value : toNumber(this.word(place, what), what, this.lineOf(place));
  }

  count(place: number, what: string): number {
    const value = this.values[place];
    return Number.isInteger(value) && value >= 0 ? value : toCount(this.word(place, what), what, this.lineOf(place));
  }

  /** A count that must be positive, and within the limit for its `unit`. */
  size(place: number, what: string, unit: "nodes" | "edges"): number {
    const size = this.count(place, what);
    if (size === 0) failAt(this.lineOf(place), `${what} must be at least 1`);
    checkSize(size, unit, this.lineOf(place));
    return size;
  }

  /** A whole number from 1 to `count`. */
  index(place: number, what: string, count: number): number {
    const value = this.values[place];
    if (Number.isInteger(value) && value >= 1 && value <= count) return value;
    return toIndex(this.word(place, what), what, count, this.lineOf(place));
  }

  /** Checks that `length` numbers start at `place`, and returns the place after them. */
  skip(place: number, length: number, what: string): number {
    for (let at = place; at < place + length; at++) this.number(at, what);
    return place + length;
  }

  /** Checks that nothing is left at `place`. */
  end(place: number, after: string): void {
    const left = this.values.length - place;
    if (left <= 0) return;
    const found = `${counted(left, "word")} after ${after}, from ${quote(this.word(place, ""))}`;
    failAt(this.lineOf(place), `found ${found}; delete the rest, or correct the counts`);
  }

  /** By bisection, since a file of many small problems asks once for each. */
  private rowOf(place: number): number {
    let [low, high] = [0, this.starts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >>> 1;
      if (this.starts[middle] <= place) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  /** Only messages need a word as it was written, so it is looked up again and not kept. */
  private word(place: number, what: string): string {
    if (place >= this.values.length) {
      failAt(this.lineOf(place), `the file ends where ${what} should be; it is cut short, or a count is wrong`);
    }
    const row = this.rowOf(place);
    const offset = place - this.starts[row];
    for (const { text, line } of linesOf(this.whole)) {
      if (line === this.lines[row]) return text.split(/\s+/, offset + 1)[offset];
    }
    return "";
  }
}
