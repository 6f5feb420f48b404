const PLAIN = new Intl.NumberFormat("en", {
  maximumSignificantDigits: 6,
  maximumFractionDigits: 0,
  roundingPriority: "morePrecision",
});

export function formatNumber(value: number): string {
  const size = Math.abs(value);
  return size >= 1e12 || (size > 0 && size < 1e-4) ? value.toExponential(3) : PLAIN.format(value);
}

/** For a label in a drawing: fewer decimals, but every whole digit. */
export function formatBriefly(value: number): string {
  return formatNumber(Math.abs(value) >= 100 ? Math.round(value) : Number(value.toPrecision(3)));
}

export function withUnit(value: number, unit: string | undefined): string {
  return unit ? `${formatNumber(value)}\u00a0${unit}` : formatNumber(value);
}

/** A share that is not 0 never shows as 0%. */
export function formatPercent(share: number): string {
  const percent = 100 * share;
  return `${formatNumber(percent >= 10 ? Math.round(percent) : Number(percent.toPrecision(2)))}%`;
}

/** Such as "Spanning tree". */
export function problemTitle(problem: string): string {
  return problem[0].toUpperCase() + problem.slice(1).replaceAll("-", " ");
}

export function shorten(name: string | number, length: number): string {
  const letters = [...String(name)];
  return letters.length > length ? `${letters.slice(0, length - 1).join("")}…` : String(name);
}

export function totalOf(costs: readonly number[], counts?: readonly number[]): number {
  return costs.reduce((total, cost, at) => total + cost * (counts?.[at] ?? 1), 0);
}
