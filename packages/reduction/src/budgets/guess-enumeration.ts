// The plain enumeration of Theorem 5, as a reference for tiny inputs. The largest cost t is guessed exactly, and each
// later rank as t/(1+δ)^i or as the floor δ·t/n. Some guess is then within 1+δ of the optimum's profile, or at the
// floor, which gives the factor 4c(1+δ) + δ.
import { InputError } from "@minnorm/norms";
import type { GuessTrials } from "./guess-trials.js";

const MAX_GUESSES = 200_000;

/** The guesses for the later ranks, descending. Those between the same two costs give the same groups: one is kept. */
function laterGuesses(trials: GuessTrials, largest: number, delta: number): number[] {
  const floor = (delta * largest) / trials.search.objective.costs.length;
  const guesses = [largest];
  for (let level = trials.levelAtMost(largest) - 1; level >= 0 && guesses[guesses.length - 1] > floor; level--) {
    const steps = Math.floor(Math.log(largest / trials.levels[level]) / Math.log1p(delta));
    const guess = Math.max(floor, trials.levels[level], largest / (1 + delta) ** steps);
    if (trials.levelAtMost(guess) < trials.levelAtMost(guesses[guesses.length - 1])) guesses.push(guess);
  }
  return guesses;
}

/** Returns false if it has refuted every guess, so that there is no solution. */
export async function enumerateGuesses(trials: GuessTrials, factor: number, guarantee: number): Promise<boolean> {
  const { search, levels, length } = trials;
  // Falling sequences of this length over the levels.
  let count = 1;
  for (let i = 0; i < length; i++) count *= (levels.length + i) / (i + 1);
  if (count > MAX_GUESSES) {
    throw new InputError(
      `there are too many guesses to enumerate, up to ${count.toPrecision(2)}; search them, or use auto`,
      { path: ["guesses"] },
    );
  }

  const delta = (guarantee - 4 * factor) / (4 * factor + 1);
  let isDecided = true;
  const extend = async (profile: number[], choices: readonly number[]): Promise<void> => {
    if (profile.length === length) {
      if ((await trials.attempt(profile)) === "unknown") isDecided = false;
    } else for (const [i, cost] of choices.entries()) await extend([...profile, cost], choices.slice(i));
  };
  for (const largest of levels) await extend([largest], laterGuesses(trials, largest, delta));
  if (isDecided && search.ceiling < Infinity) search.raiseBound(search.ceiling / guarantee);
  return !isDecided || search.ceiling < Infinity;
}
