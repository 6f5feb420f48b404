import type { Result } from "@minnorm/reduction";

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

export function geometricMean(values: readonly number[]): number {
  return Math.exp(values.reduce((total, value) => total + Math.log(value), 0) / values.length);
}

/** Runs `work` once to warm up and `repeats` times for the clock. Gives the median seconds and the last outcome. */
export async function timed<Outcome>(
  work: () => Outcome | Promise<Outcome>,
  repeats = 3,
): Promise<{ seconds: number; outcome: Outcome }> {
  let outcome = await work();
  const times: number[] = [];
  for (let i = 0; i < repeats; i++) {
    const start = performance.now();
    outcome = await work();
    times.push((performance.now() - start) / 1000);
  }
  return { seconds: median(times), outcome };
}

const rounded = (value: number): string => (value >= 100 ? value.toFixed(0) : String(Number(value.toPrecision(2))));

export const showTime = (seconds: number): string =>
  seconds < 1 ? `${rounded(1000 * seconds)} ms` : `${rounded(seconds)} s`;
export const showRatio = (ratio: number): string => `${rounded(ratio)}×`;
export const showGap = (gap: number): string => (gap <= 1e-9 ? "optimal" : `${(100 * gap).toFixed(2)}%`);

/** The time if it is optimal, and otherwise how far it got. Nothing stands for an instance that is too large. */
export function showOutcome(result: Result | undefined): string {
  if (!result || result.value === null) return result ? "no pick" : "too large";
  if (result.status === "optimal") return showTime(result.stats.seconds);
  return result.gap <= 1e-9 ? "order unproved" : `gap ${showGap(result.gap)}`;
}
