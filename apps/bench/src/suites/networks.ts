import { cut, type Id, path, type RouteInstance, solve } from "@minnorm/graphs";
import type { SolvedResult } from "@minnorm/reduction";
import { seededRandom } from "@minnorm/reduction/authoring";
import createGraph from "ngraph.graph";
import ngraphPath from "ngraph.path";
import { assertClose, checkCut, checkPath } from "../checks.js";
import { median, showOutcome, showRatio, showTime, timed } from "../figures.js";
import { type Row, readData, type Settings, type Suite, seedsOf } from "../suite.js";

const PAIRS_DRAWN = 30;
const MAX_TIMES_SUM = 4;

/** The pair with the longest shortest path among some drawn at random from the zones. */
export async function farPair(network: RouteInstance, seed: number): Promise<RouteInstance> {
  const random = seededRandom(seed);
  const zones = network.zones ?? [];
  const draw = (): Id => zones[Math.floor(random() * zones.length)];
  let farthest = { instance: network, length: -1 };
  for (let i = 0; i < PAIRS_DRAWN; i++) {
    const instance = { ...network, source: draw(), target: draw() };
    const length = (await solve(path(instance))).value ?? -1;
    if (length > farthest.length) farthest = { instance, length };
  }
  return farthest.instance;
}

/** The faster of ngraph.path's two exact searches, on a graph built beforehand, as ours is. */
async function timeNgraph({ edges, source, target, zones }: RouteInstance, expected: number): Promise<number> {
  const closed = new Set(zones?.filter((zone) => zone !== source));
  const graph = createGraph<unknown, number>();
  for (const { from, to, cost } of edges) {
    if (!closed.has(from) && cost < (graph.getLink(from, to)?.data ?? Infinity)) graph.addLink(from, to, cost);
  }
  const times: number[] = [];
  for (const search of [ngraphPath.aStar, ngraphPath.nba]) {
    const finder = search(graph, { oriented: true, distance: (_from, _to, link) => link.data });
    const { seconds, outcome } = await timed(() => finder.find(source, target), 7);
    // It lists the nodes from the target back.
    const length = outcome
      .slice(1)
      .reduce((total, node, i) => total + (graph.getLink(node.id, outcome[i].id)?.data ?? Infinity), 0);
    assertClose(length, expected, "ngraph.path's length");
    times.push(seconds);
  }
  return Math.min(...times);
}

function topRow(work: string, runs: readonly { sum: number; top: number; optimal: boolean }[]): Row {
  const ratio = median(runs.map(({ sum, top }) => top / sum));
  return {
    work: `${work}, \`top:20\``,
    target: `optimal, ≤ ${MAX_TIMES_SUM}× our \`sum\``,
    measured: `${showTime(median(runs.map(({ top }) => top)))}, ${showRatio(ratio)}`,
    met: ratio <= MAX_TIMES_SUM && runs.every(({ optimal }) => optimal),
  };
}

export const roadSuite: Suite = {
  name: "roads",
  needsData: true,
  async *run(settings: Settings): AsyncGenerator<Row> {
    for (const city of ["Sydney", "ChicagoRegional"]) {
      const network = await readData<RouteInstance>(settings, `road/${city}_net.tntp.gz`);
      const runs: { sum: number; top: number; peer: number; optimal: boolean }[] = [];
      const harmonic: SolvedResult[] = [];
      for (const seed of seedsOf(settings)) {
        const instance = await farPair(network, seed);
        const problem = path(instance);
        const sum = await timed(() => solve(problem, "sum"), 31);
        const top = await timed(() => solve(problem, "top:20"), 31);
        const peer = await timeNgraph(instance, checkPath(instance, sum.outcome).value);
        harmonic.push(checkPath(instance, await solve(problem, "harmonic")));
        runs.push({
          sum: sum.seconds,
          top: top.seconds,
          peer,
          optimal: checkPath(instance, top.outcome).status === "optimal",
        });
      }
      const ratio = median(runs.map(({ sum, peer }) => sum / peer));
      const measured = `${showTime(median(runs.map(({ sum }) => sum)))}, ${showRatio(ratio)}`;
      yield { work: `${city}, far pairs, \`sum\``, target: "≤ 1× ngraph.path", measured, met: ratio <= 1 };
      yield topRow(`${city}, far pairs`, runs);
      yield {
        work: `${city}, far pairs, \`harmonic\``,
        target: "optimal in 1 s",
        measured: harmonic.map(showOutcome).join(", "),
        met: harmonic.every(({ status, stats }) => status === "optimal" && stats.seconds <= 1),
      };
    }
  },
};

export const cutSuite: Suite = {
  name: "cuts",
  needsData: true,
  async *run(settings: Settings): AsyncGenerator<Row> {
    for (const [file, norm, mostGap, mostSeconds] of [
      ["30x30.dmx", "harmonic", 0.01, 10],
      ["60x60.dmx", "harmonic", 0.01, 10],
      ["60x60.dmx", "top:20", 0, 1],
      ["ak-4102.max.gz", "top:20", 0, 1],
    ] as const) {
      const instance = await readData<RouteInstance>(settings, `max-flow/${file}`);
      const sum = await solve(cut(instance), "sum");
      const result = checkCut(instance, await solve(cut(instance), norm, { timeLimit: 10 }));
      yield {
        work: `${file} cut, \`${norm}\``,
        target: `${mostGap > 0 ? `gap ≤ ${100 * mostGap}%` : "optimal"} in ${mostSeconds} s`,
        measured: `${showOutcome(result)}; \`sum\` ${showOutcome(sum)}`,
        met: result.gap <= mostGap && result.stats.seconds <= 1.01 * mostSeconds,
      };
    }
  },
};
