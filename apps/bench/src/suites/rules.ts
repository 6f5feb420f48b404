import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { allocation } from "@minnorm/allocation";
import { assignment, path, type RouteInstance } from "@minnorm/graphs";
import { frontier, type Problem, type Result, type SolvedResult, solve, withRules } from "@minnorm/reduction";
import { seededRandom } from "@minnorm/reduction/authoring";
import { againstMilp } from "../against-milp.js";
import { assertClose, checkAgreement, checkAssignment, checkPath } from "../checks.js";
import { FAMILIES } from "../families.js";
import { median, showOutcome, showRatio, showTime, timed } from "../figures.js";
import { problemIn, type Row, readData, readOptima, type Settings, type Suite, seedsOf } from "../suite.js";
import { farPair } from "./networks.js";

const isOptimal = ({ status }: Pick<Result, "status">): boolean => status === "optimal";
const shown = (results: readonly Result[]): string => results.map(showOutcome).join(", ");
const totalOver = (amounts: ArrayLike<number>, { selected }: Result): number =>
  selected.reduce((sum, e) => sum + amounts[e], 0);

async function nearCheapest(
  size: number,
  seed: number,
): Promise<{ problem: Problem; check(result: Result): SolvedResult }> {
  const costs = FAMILIES.towns(size, seededRandom(seed));
  const plain = assignment({ costs });
  const budget = 1.01 * ((await solve(plain)).value as number);
  return {
    problem: withRules(plain, [{ norm: "sum", within: 0.01 }]),
    check(result) {
      assert(totalOver(plain.costs, result) <= budget * (1 + 1e-11));
      return checkAssignment(costs, result);
    },
  };
}

async function* townRows(settings: Settings): AsyncGenerator<Row> {
  for (const norm of ["max", "top:10%"]) {
    const [ours, milp]: Result[][] = [[], []];
    for (const seed of seedsOf(settings)) {
      const { problem, check } = await nearCheapest(300, seed);
      ours.push(check(await solve(problem, norm)));
      milp.push(await solve(problem, norm, { method: "milp" }));
      checkAgreement(ours[seed - 1] as SolvedResult, milp[seed - 1]);
    }
    const rule = `\`${norm}\` with \`sum<=best+1%\``;
    yield {
      work: `300×300 towns, ${rule}`,
      target: "optimal",
      measured: `${shown(ours)}; \`milp\` ${shown(milp)}`,
      met: ours.every(isOptimal),
    };
    const small = await nearCheapest(50, 1);
    yield await againstMilp(settings, { work: `50×50 towns, ${rule}`, norm, times: 20 }, small);
  }
}

/** The limit lies halfway between the shortest length and that of the best route without it. */
async function routeRow(settings: Settings): Promise<Row> {
  const file = "road/ChicagoRegional_net.tntp.gz";
  const network = await readData<RouteInstance>(settings, file);
  const { edges } = await readData<RouteInstance>(settings, file, { cost: "length" });
  const amounts = edges.map(({ cost }) => cost);
  const runs: { ratio: number; ours: Result; milp: Result }[] = [];
  for (const seed of seedsOf(settings)) {
    const instance = await farPair(network, seed);
    const plain = path(instance);
    const free = await timed(() => solve(plain, "top:10"), 7);
    const max = (totalOver(amounts, free.outcome) + ((await solve(path({ ...instance, edges }))).value as number)) / 2;
    const problem = withRules(plain, [{ amounts, max }]);
    const { seconds, outcome } = await timed(() => solve(problem, "top:10"));
    assert(totalOver(amounts, checkPath(instance, outcome)) <= max * (1 + 1e-11));
    runs.push({
      ratio: seconds / free.seconds,
      ours: outcome,
      milp: await solve(problem, "top:10", { method: "milp" }),
    });
  }
  const ratios = runs.map(({ ratio }) => ratio);
  return {
    work: "ChicagoRegional, far pairs, `top:10` with a limit on length",
    target: "optimal, ≤ 20× the time without it",
    measured: `${shown(runs.map(({ ours }) => ours))}: ${ratios.map(showRatio).join(", ")}; \`milp\` ${shown(runs.map(({ milp }) => milp))}`,
    met: median(ratios) <= 20 && runs.every(({ ours }) => isOptimal(ours)),
  };
}

/** A file holds the sizes, the costs, what each job takes of each agent, and the agents' capacities. */
async function* generalisedRows(settings: Settings): AsyncGenerator<Row> {
  for (const [file, optima] of Object.entries(await readOptima(settings)).filter(([name]) => name.startsWith("gap/"))) {
    const [agents, jobs, ...rest] = (await readFile(join(settings.data ?? "", file), "utf8"))
      .trim()
      .split(/\s+/)
      .map(Number);
    const cells = agents * jobs;
    const costs = Array.from({ length: agents }, (_, agent) => rest.slice(agent * jobs, (agent + 1) * jobs));
    const rules = costs.map((_, agent) => ({
      amounts: rest.slice(cells, 2 * cells).map((amount, e) => (Math.floor(e / jobs) === agent ? amount : 0)),
      max: rest[2 * cells + agent],
    }));
    const problem = withRules(allocation({ costs, perColumn: 1 }), rules);
    const [ours, milp] = [await solve(problem), await solve(problem, "sum", { method: "milp" })];
    const optimum = optima["min-sum"].value as number;
    assert(rules.every(({ amounts, max }) => totalOver(amounts, ours) <= max) && (ours.lowerBound ?? 0) <= optimum);
    const isHard = file.includes("d05");
    yield {
      work: `generalised assignment, ${file.slice(4, -4)}`,
      target: isHard ? "gap ≤ 1%" : `${optimum}`,
      measured: `${ours.value}, ${showOutcome(ours)}; \`milp\` ${milp.value}, ${showOutcome(milp)}`,
      met: isHard ? (ours.gap ?? 1) <= 0.01 : isOptimal(ours) && ours.value === optimum,
    };
  }
}

async function modelRow(settings: Settings): Promise<Row> {
  const results: Result[] = [];
  for (const [file, optima] of Object.entries(await readOptima(settings)).filter(([name]) =>
    name.startsWith("lp-mps/"),
  )) {
    const result = await solve(await problemIn(settings, file));
    const published = Object.values(optima)[0].value as number | null;
    if (published === null) assert.equal(result.status, "infeasible");
    else assertClose(result.value as number, published, file);
    results.push(result);
  }
  return {
    work: `${results.length} LP and MPS files`,
    target: "the published objectives; galenet infeasible",
    measured: `the slowest ${showTime(Math.max(...results.map(({ stats }) => stats.seconds)))}`,
    met: results.every(({ stoppedBy }) => stoppedBy === "proof"),
  };
}

async function* frontierRows(): AsyncGenerator<Row> {
  for (const norm of ["max", "top:10%"]) {
    const curves = [];
    for (const [name, family] of Object.entries(FAMILIES))
      curves.push({ name, ...(await frontier(assignment({ costs: family(100, seededRandom(1)) }), norm)) });
    const measured = curves.map(
      ({ name, points, stats }) =>
        `${name} ${points.filter(({ proved }) => proved).length} of ${points.length} in ${showTime(stats.seconds)}`,
    );
    yield {
      work: `the frontier of 100×100, \`${norm}\`: points proved`,
      target: "ten, or all that there are",
      measured: measured.join(", "),
      met: curves.every(({ stoppedBy }) => stoppedBy === "proof"),
    };
  }
}

export const rulesSuite: Suite = {
  name: "rules",
  needsData: true,
  async *run(settings: Settings): AsyncGenerator<Row> {
    yield* townRows(settings);
    yield await routeRow(settings);
    yield* generalisedRows(settings);
    yield await modelRow(settings);
    yield* frontierRows();
  },
};
