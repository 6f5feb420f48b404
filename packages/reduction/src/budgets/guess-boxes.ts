// The guesses of Theorem 5 are polynomially many, but far too many to list, so boxes of them are searched best first.
// If the solver refutes a box's top corner, no solution's profile lies in the box. Otherwise its subset is within 4c
// of that corner's least value. The search ends when the best subset is within the guarantee of every box.

import FlatQueue from "flatqueue";
import { boxStep } from "../methods/method-context.js";
import type { GuessTrials } from "./guess-trials.js";

/** Indices of levels, by rank. Both fall as the rank grows. */
interface Box {
  readonly low: readonly number[];
  readonly high: readonly number[];
}

/** Returns false if it has refuted every guess, so that there is no solution. */
export async function searchGuessBoxes(trials: GuessTrials, guarantee: number): Promise<boolean> {
  const { search, levels, length } = trials;
  const costsOf = (corner: readonly number[]): number[] => corner.map((level) => levels[level]);
  const queue = new FlatQueue<Box>();
  const high = Array.from({ length }, (_, s) => (trials.hasRank(s) ? levels.length - 1 : 0));
  queue.push({ low: high.map(() => 0), high }, 0);
  // The least bound among the single guesses that the solver could not refute.
  let standing = Infinity;

  while (queue.length > 0) {
    const bound = queue.peekValue() as number;
    search.raiseBound(Math.min(bound, standing));
    if (search.ceiling <= guarantee * Math.max(bound, search.incumbent.findings.bound)) return true;
    await search.checkpoint();
    const box = queue.pop() as Box;
    trials.context.trace?.(boxStep(search, costsOf(box.low), costsOf(box.high), bound));
    if ((await trials.attempt(costsOf(box.high))) === "refuted") continue;
    const parts = split(trials, box, costsOf);
    if (parts.length === 0) standing = Math.min(standing, bound);
    for (const part of parts) queue.push(part, trials.leastValue(costsOf(part.low)));
  }
  search.raiseBound(standing);
  return standing < Infinity;
}

/** Halves the rank whose doubt makes most of the difference between the corners. */
function split(trials: GuessTrials, { low, high }: Box, costsOf: (corner: readonly number[]) => number[]): Box[] {
  const raised = (rank: number, level: number): number[] =>
    low.map((own, s) => (s <= rank ? Math.max(own, level) : own));
  const lowered = (rank: number, level: number): number[] =>
    high.map((own, s) => (s >= rank ? Math.min(own, level) : own));
  const top = trials.leastValue(costsOf(high));
  let chosen = -1;
  for (let rank = 0, most = -1; rank < low.length; rank++) {
    if (low[rank] === high[rank]) continue;
    const gain = top - trials.leastValue(costsOf(high.with(rank, low[rank])));
    if (gain > most) [chosen, most] = [rank, gain];
  }
  if (chosen < 0) return [];
  const middle = (low[chosen] + high[chosen]) >> 1;
  return [
    { low, high: lowered(chosen, middle) },
    { low: raised(chosen, middle + 1), high },
  ];
}
