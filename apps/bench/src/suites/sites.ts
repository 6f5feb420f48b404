import assert from "node:assert/strict";
import { join } from "node:path";
import { type Problem, type Result, solve } from "@minnorm/reduction";
import { assertClose } from "../checks.js";
import { showGap, showOutcome, showTime } from "../figures.js";
import { problemIn, type Row, readOptima, type Settings, type Suite } from "../suite.js";
import { largeRun } from "./large.js";

const PLANNING_NORMS = ["sum", "top:10%", "max"];
const isOptimal = ({ status }: Result): boolean => status === "optimal";
const isQuick = (result: Result): boolean => isOptimal(result) && result.stats.seconds < 1;
const shown = (results: readonly Result[]): string => results.map(showOutcome).join(", ");
const percent = (share: number): string => `${(100 * share).toFixed(2)}%`;
const listed = (norms: readonly string[]): string => norms.map((norm) => `\`${norm}\``).join(", ");

async function solveEach(problem: Problem, norms: readonly string[]): Promise<Result[]> {
  const results: Result[] = [];
  for (const norm of norms) results.push(await solve(problem, norm));
  return results;
}

function gapRow(work: string, results: readonly Result[], most: number): Row {
  const met = results.every(({ gap }) => (gap ?? 1) <= most);
  return { work, target: `gap ≤ ${100 * most}%`, measured: shown(results), met };
}

async function sanFranciscoRow(settings: Settings): Promise<Row> {
  const file = "facility/SF_network_distance_candidateStore_16_censusTract_205_new.csv";
  const optima = (await readOptima(settings))[file];
  const results: Result[] = [];
  for (const k of [2, 4, 8]) {
    for (const name of ["weighted sum", "max", "unweighted top:20"]) {
      const weightColumn = name.startsWith("un") ? undefined : "demand";
      const options = { fromColumn: "DestinationName", toColumn: "name", weightColumn };
      const problem = await problemIn(settings, file, { problem: "clustering", k }, options);
      const result = await solve(problem, name.split(" ").at(-1));
      assertClose(result.value as number, optima[`${name}, p=${k}`].value as number, name);
      results.push(result);
    }
  }
  return {
    work: "San Francisco, k = 2, 4, 8: weighted `sum`, `max`, unweighted `top:20`",
    target: "the optima, each in 1 s",
    measured: `the slowest ${showTime(Math.max(...results.map(({ stats }) => stats.seconds)))}`,
    met: results.every(isQuick),
  };
}

async function* fewSiteRows(settings: Settings): AsyncGenerator<Row> {
  const norms = ["top:29", "harmonic", "lp:3+max", "leximax"];
  const few = await solveEach(await problemIn(settings, "../cases/few-sites.json"), norms);
  yield {
    work: `50 clients, 2 of 25 sites: ${listed(norms)}`,
    target: "optimal in 1 s",
    measured: shown(few),
    met: few.every(isQuick),
  };
  const many = await solveEach(await problemIn(settings, "facility/rl1323.tsp", { k: 2 }), norms);
  const work = `rl1323, k = 2, which is 874,503 subsets: ${listed(norms)}`;
  yield { work, target: "optimal", measured: shown(many), met: many.every(isOptimal) };
}

async function* centerRows(settings: Settings): AsyncGenerator<Row> {
  for (const name of ["u1060", "rl1323"]) {
    const file = `facility/${name}.tsp`;
    const [results, excesses]: [Result[], number[]] = [[], []];
    for (const k of [10, 20, 50, 100]) {
      const result = await solve(await problemIn(settings, file, { k }, { metric: "euclidean" }), "max");
      const known = (await readOptima(settings))[file][`p-center, p=${k}, unrounded distances`].value as number;
      assert((result.lowerBound as number) <= known + 0.01);
      results.push(result);
      excesses.push(Math.max(0, (result.value as number) / known - 1));
    }
    yield {
      work: `${name}, unrounded, \`max\`, k = 10, 20, 50, 100`,
      target: "1% above the best known on average, 2% at worst; k = 10 proved",
      measured: `${excesses.map(percent).join(", ")} above; ${shown(results)}`,
      met: excesses.reduce((a, b) => a + b) <= 0.04 && Math.max(...excesses) <= 0.02 && isOptimal(results[0]),
    };
  }
}

async function* medianRows(settings: Settings): AsyncGenerator<Row> {
  const [harmonic, leximax]: Result[][] = [[], []];
  for (const number of [1, 2, 4, 5]) {
    const problem = await problemIn(settings, `p-median/pmed${number}.txt`);
    harmonic.push(await solve(problem, "harmonic"));
    leximax.push(await solve(problem, "leximax"));
  }
  yield gapRow("pmed1, 2, 4 and 5, `harmonic`", harmonic, 0.01);
  yield {
    work: "the same, `leximax`",
    target: "the order proved",
    measured: shown(leximax),
    met: leximax.every(isOptimal),
  };
}

function* countryRows({ data = "" }: Settings): Generator<Row> {
  for (const [name, file] of [
    ["usa13509", "points/usa13509.tsp.gz"],
    ["29,353 ZIP codes by population", "facility/us-zips-pop.csv.gz"],
  ]) {
    for (const k of [10, 50]) {
      const runs = PLANNING_NORMS.map((norm) => largeRun(`sites-${k}`, join(data, file), norm));
      const [first, memory] = (["firstPickSeconds", "mebibytes"] as const).map((field) =>
        Math.max(...runs.map((run) => run[field])),
      );
      const gaps = runs.map(({ isOptimal, seconds, gap }) => (isOptimal ? showTime(seconds) : `gap ${showGap(gap)}`));
      yield {
        work: `${name}, k = ${k}: ${listed(PLANNING_NORMS)}`,
        target: "gap ≤ 3% in 60 s, 1 GiB; a pick in 2 s",
        measured: `${gaps.join(", ")}; ${memory.toFixed(0)} MiB; a pick in ${showTime(first)}`,
        met: runs.every(({ gap }) => gap <= 0.03) && memory <= 1024 && first <= 2,
      };
    }
  }
}

async function* publishedRows(settings: Settings): AsyncGenerator<Row> {
  const all = Object.entries(await readOptima(settings));
  for (const [file, optima] of all.filter(([name]) => name.startsWith("capacitated-p-median/"))) {
    const [result, known] = [await solve(await problemIn(settings, file)), optima["min-sum"].value as number];
    assert((result.lowerBound as number) <= known);
    yield {
      work: `capacitated p-median, ${file.replace(/.*\/|\.txt/g, "")}`,
      target: `within 1% of ${known}`,
      measured: `${result.value}, ${showOutcome(result)}`,
      met: (result.value ?? Infinity) <= 1.01 * known,
    };
  }
  for (const [file, optima] of all.filter(([name]) => name.startsWith("ordered-median/"))) {
    const theirs = Object.entries(optima).filter(([name]) => name.includes("branch and bound"));
    const norms = theirs.map(([name]) => name.split(" ")[0]);
    const results = await solveEach(await problemIn(settings, file), norms);
    assert(results.every(({ value }, at) => (value as number) <= (theirs[at][1].value as number)));
    const published = theirs.map(
      ([, { value, seconds = 0, status }]) =>
        `${value} ${status === "optimal" ? "in" : "unproved after"} ${showTime(seconds)}`,
    );
    yield {
      work: `${file.replace(/.*\/|v1\.domp/g, "")}: ${listed(norms)}`,
      target: "proved",
      measured: `${results.map((result) => `${result.value} in ${showOutcome(result)}`).join(", ")}; published: ${published.join(", ")}`,
      met: results.every(isOptimal),
    };
  }
}

export const sitesSuite: Suite = {
  name: "sites",
  needsData: true,
  async *run(settings: Settings): AsyncGenerator<Row> {
    yield await sanFranciscoRow(settings);
    yield* fewSiteRows(settings);
    yield* centerRows(settings);
    const drills = await problemIn(settings, "points/pr2392.tsp", { k: 10 });
    yield gapRow("pr2392, k = 10: `max`, `top:10%`", await solveEach(drills, ["max", "top:10%"]), 0.02);
    yield* medianRows(settings);
    const cities = await problemIn(settings, "facility/us-cities-2014.csv", { k: 10 }, { weightColumn: "pop" });
    const work = `3,228 US cities by population, k = 10: ${listed(PLANNING_NORMS)}`;
    yield gapRow(work, await solveEach(cities, PLANNING_NORMS), 0.02);
    yield* publishedRows(settings);
    yield* countryRows(settings);
  },
};
