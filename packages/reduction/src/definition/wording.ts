// Numbers and lists in words, and back.
import { InputError } from "@minnorm/norms";

const LISTED_NAMES = 10;

/** Ten significant digits hide the noise of summing decimals; whole numbers are kept whole. */
export function formatNumber(value: number): string {
  return String(Number.isSafeInteger(value) ? value : Number(value.toPrecision(10)));
}

export function counted(count: number, noun: string, plural: string = `${noun}s`): string {
  // The first use of a locale takes longer than solving a small file does.
  const isPlain = Number.isInteger(count) && Math.abs(count) < 1000;
  return `${isPlain ? count : count.toLocaleString("en-US")} ${count === 1 ? noun : plural}`;
}

export function shortList(names: readonly (string | number)[]): string {
  const rest = names.length - LISTED_NAMES;
  return rest > 1
    ? `${names.slice(0, LISTED_NAMES).join(", ")} and ${rest.toLocaleString("en-US")} more`
    : names.join(", ");
}

/** Such as "a, b and c". */
export function listed(words: readonly string[]): string {
  return words.length > 1 ? `${words.slice(0, -1).join(", ")} and ${words.at(-1)}` : words.join("");
}

/** Such as "an assignment". */
export function withArticle(noun: string): string {
  return `${/^[aeiou]/.test(noun) ? "an" : "a"} ${noun}`;
}

export function parseNumber(text: string): number {
  const value = Number(text);
  if (text.trim() !== "" && Number.isFinite(value)) return value;
  throw new InputError(`"${text}" is not a number such as 12 or 1.5`);
}
