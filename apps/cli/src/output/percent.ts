export function formatPercent(share: number): string {
  return `${Number((100 * share).toPrecision(Math.abs(share) < 0.1 ? 2 : 3))}%`;
}
