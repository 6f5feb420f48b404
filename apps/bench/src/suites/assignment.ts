import { assignment, solve } from "@minnorm/graphs";
import { munkres } from "munkres";
import { againstMilp } from "../against-milp.js";
import { assertClose, checkAssignment } from "../checks.js";
import { median, showGap, showRatio, showTime, timed } from "../figures.js";
import { COST_KINDS, matrixOf } from "../instances.js";
import { type Row, type Settings, type Suite, seedsOf } from "../suite.js";

const MAX_TIMES_MUNKRES: Readonly<Record<string, number>> = { sum: 1, max: 2, "top:100": 10, leximax: 10 };

/** Both start from the matrix, so our time includes checking and copying it. */
export const munkresSuite: Suite = {
  name: "munkres",
  async *run(settings: Settings): AsyncGenerator<Row> {
    for (const kind of COST_KINDS) {
      const matrices = seedsOf(settings).map((seed) => matrixOf(1000, kind, seed));
      const peers: { seconds: number; total: number }[] = [];
      for (const costs of matrices) {
        const { seconds, outcome } = await timed(() => munkres(costs));
        peers.push({ seconds, total: outcome.reduce((total, [row, column]) => total + costs[row][column], 0) });
      }
      for (const [norm, most] of Object.entries(MAX_TIMES_MUNKRES)) {
        const times: number[] = [];
        let allOptimal = true;
        for (const [i, costs] of matrices.entries()) {
          const { seconds, outcome } = await timed(() => solve(assignment({ costs }), norm));
          const { status, value } = checkAssignment(costs, outcome);
          if (norm === "sum") assertClose(value, peers[i].total, "the total beside munkres");
          allOptimal &&= status === "optimal";
          times.push(seconds);
        }
        const ratio = median(times.map((seconds, i) => seconds / peers[i].seconds));
        yield {
          work: `1000×1000 ${kind}, \`${norm}\``,
          target: `optimal, ≤ ${most}× munkres' min-sum`,
          measured: `${showTime(median(times))}, ${showRatio(ratio)}`,
          met: allOptimal && ratio <= most,
        };
      }
    }
  },
};

export const milpSuite: Suite = {
  name: "milp",
  async *run(settings: Settings): AsyncGenerator<Row> {
    const contests = [
      { size: 50, norm: "top:10%", times: 500 },
      { size: 100, norm: "top:10%", times: 500 },
      { size: 30, norm: "linear", times: 10 },
    ];
    for (const { size, norm, times } of contests) {
      for (const kind of COST_KINDS) {
        const entrants = seedsOf(settings).map((seed) => {
          const costs = matrixOf(size, kind, seed);
          return { problem: assignment({ costs }), check: checkAssignment.bind(null, costs) };
        });
        yield await againstMilp(settings, { work: `${size}×${size} ${kind}, \`${norm}\``, norm, times }, entrants);
      }
    }
  },
};

export const orderedSuite: Suite = {
  name: "ordered",
  async *run(settings: Settings): AsyncGenerator<Row> {
    const goals = [
      { size: 100, norm: "harmonic", mostGap: 0.005 },
      { size: 100, norm: "geometric:0.9", mostGap: 0.005 },
      { size: 1000, norm: "harmonic", mostGap: 0.03 },
    ];
    for (const { size, norm, mostGap } of goals) {
      for (const kind of COST_KINDS) {
        const gaps: number[] = [];
        const times: number[] = [];
        for (const seed of seedsOf(settings)) {
          const costs = matrixOf(size, kind, seed);
          const { gap, stats } = checkAssignment(costs, await solve(assignment({ costs }), norm));
          gaps.push(gap);
          times.push(stats.seconds);
        }
        const worst = Math.max(...gaps);
        yield {
          work: `${size}×${size} ${kind}, \`${norm}\``,
          target: `gap ≤ ${100 * mostGap}% in 10 s`,
          measured: `${showGap(median(gaps))}, at worst ${showGap(worst)}; ${showTime(median(times))}`,
          met: worst <= mostGap,
        };
      }
    }
  },
};
