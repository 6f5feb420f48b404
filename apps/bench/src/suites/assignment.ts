import { assignment, solve } from "@minnorm/graphs";
import { seededRandom } from "@minnorm/reduction/authoring";
import { againstMilp } from "../against-milp.js";
import { assertClose, checkAssignment } from "../checks.js";
import { FAMILIES } from "../families.js";
import { geometricMean, median, showOutcome, showRatio, showTime, timed } from "../figures.js";
import { findPython, runMunkres, runScipy } from "../plain-solvers.js";
import { type Row, type Settings, type Suite, seedsOf } from "../suite.js";

type Family = keyof typeof FAMILIES;

interface Contest {
  readonly size: number;
  readonly repeats: number;
  /** By norm: the most that the geometric mean over the families may be, in multiples of the faster plain solver. */
  readonly targets: Readonly<Record<string, number>>;
}

const CONTESTS: readonly Contest[] = [
  { size: 100, repeats: 501, targets: { sum: 2 } },
  { size: 1000, repeats: 3, targets: { sum: 1, max: 2, "top:10%": 4, leximax: 4, "0.5*max+0.5*sum": 10 } },
];
const MAX_SUM_ON_ONE_FAMILY = 1.5;

const matrixOf = (family: Family, size: number, seed: number): number[][] => FAMILIES[family](size, seededRandom(seed));

interface Timing {
  readonly family: Family;
  /** A norm, or a plain solver. */
  readonly entrant: string;
  readonly seconds: number;
  readonly ratio: number;
  readonly isOptimal: boolean;
}

/** All start from the matrix, so our time includes checking and copying it. */
async function timeAll(family: Family, seed: number, contest: Contest, python?: string): Promise<Timing[]> {
  const { size, repeats, targets } = contest;
  const costs = matrixOf(family, size, seed);
  const plain = Object.entries({
    munkres: await runMunkres(costs, repeats),
    ...(python && { scipy: runScipy(python, costs, repeats) }),
  });
  const fastest = Math.min(...plain.map(([, run]) => run.seconds));
  const timing = (entrant: string, seconds: number, isOptimal = true): Timing => ({
    family,
    entrant,
    seconds,
    ratio: seconds / fastest,
    isOptimal,
  });
  const timings = plain.map(([name, run]) => timing(name, run.seconds));
  for (const norm of Object.keys(targets)) {
    const { seconds, outcome } = await timed(() => solve(assignment({ costs }), norm), repeats);
    const { status, value } = checkAssignment(costs, outcome);
    if (norm === "sum") for (const [name, run] of plain) assertClose(value, run.total, `the total beside ${name}`);
    timings.push(timing(norm, seconds, status === "optimal"));
  }
  return timings;
}

function rowOf(entrant: string, timings: readonly Timing[], { size, targets }: Contest): Row {
  const byFamily = Object.keys(FAMILIES).map((family) => {
    const own = timings.filter((timing) => timing.family === family && timing.entrant === entrant);
    return { family, seconds: median(own.map((t) => t.seconds)), ratio: median(own.map((t) => t.ratio)) };
  });
  const mean = geometricMean(byFamily.map(({ ratio }) => ratio));
  const each = byFamily.map(({ family, seconds, ratio }) => `${family} ${showTime(seconds)} (${showRatio(ratio)})`);
  const measured = `${showRatio(mean)}: ${each.join(", ")}`;
  if (!(entrant in targets)) return { work: `${size}×${size}, ${entrant}`, measured };
  const most = entrant === "sum" && size >= 1000 ? MAX_SUM_ON_ONE_FAMILY : Infinity;
  const isProved = timings.every((timing) => timing.entrant !== entrant || timing.isOptimal);
  return {
    work: `${size}×${size}, \`${entrant}\``,
    target: `optimal, ≤ ${targets[entrant]}× the faster plain solver${most < Infinity ? `, ≤ ${most}× on each` : ""}`,
    measured,
    met: isProved && mean <= targets[entrant] && byFamily.every(({ ratio }) => ratio <= most),
  };
}

export const plainSuite: Suite = {
  name: "assignment",
  async *run(settings: Settings): AsyncGenerator<Row> {
    const python = findPython();
    for (const contest of CONTESTS) {
      const timings: Timing[] = [];
      for (const family of Object.keys(FAMILIES) as Family[])
        for (const seed of seedsOf(settings)) timings.push(...(await timeAll(family, seed, contest, python)));
      for (const entrant of new Set(timings.map((timing) => timing.entrant))) yield rowOf(entrant, timings, contest);
    }
  },
};

export const milpSuite: Suite = {
  name: "milp",
  async *run(settings: Settings): AsyncGenerator<Row> {
    for (const [size, family, norm, times] of [
      [50, "plane", "top:10%", 500],
      [50, "uniform", "top:10%", 500],
      [100, "plane", "top:10%", 500],
      [30, "plane", "linear", 10],
    ] as const) {
      const costs = matrixOf(family, size, 1);
      const entrant = { problem: assignment({ costs }), check: checkAssignment.bind(null, costs) };
      yield await againstMilp(settings, { work: `${size}×${size} ${family}, \`${norm}\``, norm, times }, entrant);
    }
  },
};

export const orderedSuite: Suite = {
  name: "ordered",
  async *run(settings: Settings): AsyncGenerator<Row> {
    for (const [size, family, norm, mostGap] of [
      [100, "plane", "harmonic", 0],
      [100, "plane", "geometric:0.9", 0],
      [1000, "uniform", "harmonic", 0],
      [1000, "plane", "harmonic", 0.005],
    ] as const) {
      const results = [];
      for (const seed of seedsOf(settings)) {
        const costs = matrixOf(family, size, seed);
        results.push(checkAssignment(costs, await solve(assignment({ costs }), norm)));
      }
      yield {
        work: `${size}×${size} ${family}, \`${norm}\``,
        target: mostGap > 0 ? `gap ≤ ${100 * mostGap}% in 10 s` : "optimal in 10 s",
        measured: results.map(showOutcome).join(", "),
        met: results.every(({ status, gap }) => status === "optimal" || gap <= mostGap),
      };
    }
  },
};
