import {
  intervalCover,
  type KnapsackCoverInstance,
  knapsackCover,
  type SetCoverInstance,
  setCover,
  solve,
  type VertexCoverInstance,
  vertexCover,
} from "@minnorm/covering";
import { againstMilp, type Entrant } from "../against-milp.js";
import { checkCover } from "../checks.js";
import { showGap, showTime } from "../figures.js";
import { intervalsOf } from "../instances.js";
import { type Row, readData, type Settings, type Suite } from "../suite.js";

function setEntrant(instance: SetCoverInstance): Entrant {
  const { sets, universe = sets.flatMap(({ covers }) => covers) } = instance;
  return {
    problem: setCover(instance),
    check: (result) =>
      checkCover(sets, result, (chosen) => {
        const covered = new Set(chosen.flatMap(({ covers }) => covers));
        return universe.every((item) => covered.has(item));
      }),
  };
}

function knapsackEntrant(instance: KnapsackCoverInstance): Entrant {
  return {
    problem: knapsackCover(instance),
    check: (result) =>
      checkCover(instance.items, result, (chosen) =>
        instance.demand.every((amount, i) => chosen.reduce((total, { weights }) => total + weights[i], 0) >= amount),
      ),
  };
}

function vertexEntrant(instance: VertexCoverInstance): Entrant {
  return {
    problem: vertexCover(instance),
    check: (result) =>
      checkCover(instance.vertices, result, (chosen) => {
        const ids = new Set(chosen.map(({ id }) => id));
        return instance.edges.every(({ from, to }) => ids.has(from) || ids.has(to));
      }),
  };
}

export const coverSuite: Suite = {
  name: "covers",
  needsData: true,
  async *run(settings: Settings): AsyncGenerator<Row> {
    for (const name of ["scp41", "scp61"]) {
      const entrant = setEntrant(await readData(settings, `set-cover/${name}.txt`));
      yield await againstMilp(settings, { work: `${name}, \`top:20\``, norm: "top:20", times: 10 }, entrant);
    }

    const large: Record<string, Entrant> = {
      rail507: setEntrant(await readData(settings, "set-cover/rail507.txt.gz")),
      scpnrg1: setEntrant(await readData(settings, "set-cover/scpnrg1.txt.gz")),
      "mknapcb7, problem 0": knapsackEntrant(await readData(settings, "knapsack/mknapcb7.txt.gz", { instance: 0 })),
      "vc-exact_038": vertexEntrant(await readData(settings, "vertex-cover/vc-exact_038.gr")),
    };
    for (const [name, { problem, check }] of Object.entries(large)) {
      for (const norm of ["top:20", "harmonic"]) {
        const { gap, stats } = check(await solve(problem, norm));
        const measured = `${showGap(gap)}; ${stats.seconds.toFixed(2)} s`;
        yield {
          work: `${name}, \`${norm}\``,
          target: "a cover and a bound in 11 s",
          measured,
          met: stats.seconds <= 11,
        };
      }
    }
  },
};

export const intervalSuite: Suite = {
  name: "intervals",
  async *run(): AsyncGenerator<Row> {
    const instance = intervalsOf(100_000, 1);
    const [from, to] = instance.target;
    const { gap, stats } = checkCover(instance.intervals, await solve(intervalCover(instance), "top:100"), (chosen) => {
      const leftToRight = chosen.toSorted((a, b) => a.start - b.start);
      return leftToRight.reduce((reach, { start, end }) => (start <= reach ? Math.max(reach, end) : reach), from) >= to;
    });
    const measured = `${showGap(gap)}; ${showTime(stats.seconds)}`;
    yield { work: "100,000 intervals, `top:100`", target: "optimal", measured, met: gap <= 1e-9 };
  },
};
