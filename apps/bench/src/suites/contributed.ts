import { type ClusteringInstance, clustering } from "@minnorm/clustering";
import { type Problem, type Result, solve } from "@minnorm/reduction";
import { type SteinerTreeInstance, steinerTree } from "@minnorm/steiner";
import { checkCover, checkPath } from "../checks.js";
import { showGap, showOutcome, showTime } from "../figures.js";
import { type Row, readData, type Settings, type Suite } from "../suite.js";

const CLUSTERING_FILES = ["p-median/pmed13.txt", "p-median/pmed21.txt", "p-median/pmed38.txt.gz", "points/pr2392.tsp"];
const STEINER_FILES = ["c18.stp", "track1-instance047.gr", "track3-instance039.gr", "track3-instance087.gr.gz"];
const SET_C = ["c01", "c02", "c05", "c08", "c11", "c13", "c18"];
/** For the files that do not give it. */
const SITES = 10;

async function rowFor(
  file: string,
  problem: Problem,
  norms: readonly string[],
  check: (result: Result) => { gap: number },
): Promise<Row> {
  const figures: string[] = [];
  let slowest = 0;
  for (const norm of norms) {
    const result = await solve(problem, norm);
    figures.push(`\`${norm}\` ${showGap(check(result).gap)}, ${showTime(result.stats.seconds)}`);
    slowest = Math.max(slowest, result.stats.seconds);
  }
  const work = file.replace(/^.*\/|\..*$/g, "");
  return { work, target: "a solution and a bound in 10 s", measured: figures.join("; "), met: slowest <= 10.1 };
}

export const clusteringSuite: Suite = {
  name: "clustering",
  needsData: true,
  async *run(settings: Settings): AsyncGenerator<Row> {
    for (const file of CLUSTERING_FILES) {
      const instance = await readData<ClusteringInstance>(settings, file);
      const k = instance.k ?? SITES;
      const problem = clustering({ ...instance, k });
      const count = (instance.distances ?? instance.points).length;
      const pairs = { at: (e: number) => ({ client: Math.floor(e / count), site: e % count, cost: problem.costs[e] }) };
      yield await rowFor(file, problem, ["sum", "max", "top:10%"], (result) =>
        checkCover(pairs, result, (chosen) => {
          const distinct = (key: "client" | "site"): number => new Set(chosen.map((pair) => pair[key])).size;
          return chosen.length === count && distinct("client") === count && distinct("site") <= k;
        }),
      );
    }
  },
};

export const steinerSuite: Suite = {
  name: "steiner",
  needsData: true,
  async *run(settings: Settings): AsyncGenerator<Row> {
    for (const file of STEINER_FILES) {
      const instance = await readData<SteinerTreeInstance>(settings, `steiner/${file}`);
      const { edges, terminals } = instance;
      yield await rowFor(file, steinerTree(instance), ["sum", "top:20"], (result) => {
        const checked = terminals.map((target) =>
          checkPath({ edges, source: terminals[0], target, directed: false }, result),
        );
        return checked[0];
      });
    }
    const results: Result[] = [];
    for (const name of SET_C)
      results.push(await solve(steinerTree(await readData(settings, `steiner/${name}.stp`)), "leximax"));
    yield {
      work: `Steiner set C (${SET_C.join(", ")}), \`leximax\``,
      target: "optimal",
      measured: results.map(showOutcome).join(", "),
      met: results.every(({ status }) => status === "optimal"),
    };
  },
};
