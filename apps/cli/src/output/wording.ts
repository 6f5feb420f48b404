const LISTED_NAMES = 10;

/** Ten significant digits hide the noise of summing decimals; whole numbers are kept whole. */
export function formatNumber(value: number): string {
  return String(Number.isSafeInteger(value) ? value : Number(value.toPrecision(10)));
}

export function formatPercent(share: number): string {
  return `${Number((100 * share).toPrecision(Math.abs(share) < 0.1 ? 2 : 3))}%`;
}

export function counted(count: number, noun: string, plural: string = `${noun}s`): string {
  return `${count.toLocaleString("en-US")} ${count === 1 ? noun : plural}`;
}

export function shortList(names: readonly (string | number)[]): string {
  const rest = names.length - LISTED_NAMES;
  return rest > 1
    ? `${names.slice(0, LISTED_NAMES).join(", ")} and ${rest.toLocaleString("en-US")} more`
    : names.join(", ");
}

/** Such as "a, b and c". */
export function listed(words: readonly string[]): string {
  return new Intl.ListFormat("en-GB").format(words);
}
