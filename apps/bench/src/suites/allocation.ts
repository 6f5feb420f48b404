import assert from "node:assert/strict";
import { readdir, readFile } from "node:fs/promises";
import { join } from "node:path";
import { type AllocationInstance, allocation, InputError, type Result, solve } from "@minnorm/allocation";
import { definitions } from "@minnorm/allocation/definitions";
import { readCells } from "@minnorm/formats";
import type { SolvedResult } from "@minnorm/reduction";
import { checkAllocation, studentsOf } from "../allocations.js";
import { assertClose, checkAgreement } from "../checks.js";
import { showGap, showOutcome, showTime } from "../figures.js";
import { type Optima, type Row, readData, readOptima, type Settings, type Suite } from "../suite.js";
import { largeRun, memoryRow } from "./large.js";

interface Contest {
  readonly ours: SolvedResult;
  /** Absent if `milp` refuses an instance of this size. */
  readonly milp: Result | undefined;
}

const TOTALS_NORMS = ["max", "top:10", "lp:2", "leximax"];

async function milpOn(instance: AllocationInstance, norm: string): Promise<Result | undefined> {
  try {
    const result = await solve(allocation(instance), norm, { method: "milp" });
    return result.solution ? checkAllocation(instance, result) : result;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

async function contest(instance: AllocationInstance, norm: string): Promise<Contest> {
  const ours = checkAllocation(instance, await solve(allocation(instance), norm));
  const milp = await milpOn(instance, norm);
  if (milp && !instance.maximize) checkAgreement(ours, milp);
  return { ours, milp };
}

function rowOf(work: string, target: string, contests: readonly Contest[], met: boolean): Row {
  const [ours, milp] = (["ours", "milp"] as const).map((side) =>
    contests.map((each) => showOutcome(each[side])).join(", "),
  );
  return { work, target, measured: `${ours}; \`milp\` ${milp}`, met };
}

async function contestsOf(instance: AllocationInstance, norms: readonly string[]): Promise<Contest[]> {
  const contests: Contest[] = [];
  for (const norm of norms) contests.push(await contest(instance, norm));
  return contests;
}

const named = (norms: readonly string[]): string => norms.map((norm) => `\`${norm}\``).join(", ");
const isOptimal = ({ ours }: Contest): boolean => ours.status === "optimal";
const read = (settings: Settings, file: string): Promise<AllocationInstance> =>
  readData(settings, file, { problem: "allocation" });

async function* projectRows(settings: Settings, optima: Optima): AsyncGenerator<Row> {
  const norms = ["sum", "max", "leximax"];
  for (const year of [1, 4, 7]) {
    const name = `preflib-projects/00038-0000000${year}`;
    const ranks = await read(settings, `${name}.soi`);
    const limits = year > 1 && (await readCells(await readFile(join(settings.data ?? "", `${name}.dat`))));
    const groups = limits
      ? definitions[0].settings?.find(({ name }) => name === "groups")?.parseTable?.(limits, ranks as never)
      : [];
    const contests = await contestsOf(
      { ...ranks, perRow: 1, perColumn: { max: 1 }, groups } as AllocationInstance,
      norms,
    );
    const [sum, max, counts] = Object.values(optima[`${name}.soi`]).map(({ value }) => value);
    const atRank = (counts as number[]).map(
      (_, rank) => contests[2].ours.costs.filter((cost) => cost === rank + 1).length,
    );
    assert.deepEqual([contests[0].ours.value, contests[1].ours.value, atRank], [sum, max, counts]);
    const met = contests.every((each) => isOptimal(each) && each.ours.stats.seconds < 0.1);
    yield rowOf(`Glasgow projects, year ${year}: ${named(norms)}`, "the optima, each in 0.1 s", contests, met);
  }
}

async function* bidRows(settings: Settings, optima: Optima): AsyncGenerator<Row> {
  for (const file of ["00039-00000001.cat", "00039-00000002.cat", "00037-00000001.cat.gz", "00037-00000003.cat.gz"]) {
    const bids = await read(settings, `preflib-bids/${file}`);
    const [reviewers, papers] = [bids.rows?.length ?? 0, bids.columns?.length ?? 0];
    const perRow = { max: Math.ceil((3 * papers) / reviewers) };
    const contests = await contestsOf({ ...bids, perRow, perColumn: 3, totals: "columns" }, TOTALS_NORMS);
    const [, ...known] = Object.values(optima[`preflib-bids/${file}`] ?? {});
    for (const [at, { value }] of known.entries())
      assertClose(contests[at].ours.value ** (at === 2 ? 2 : 1), value as number, file);
    const [source, target] = known.length > 0 ? ["CS conference", "optimal"] : ["AAMAS", "optimal, but for the order"];
    const met = contests.every((each) =>
      known.length > 0 || each.ours.norm !== "leximax" ? isOptimal(each) : each.ours.gap === 0,
    );
    yield rowOf(`${source} bids, ${reviewers}×${papers}: ${named(TOTALS_NORMS)}`, target, contests, met);
  }
}

async function* midlRows(settings: Settings): AsyncGenerator<Row> {
  const scores = await read(settings, "reviewers/midl-scores.csv.gz");
  for (const [norm, min, least, seconds] of [
    ["max", 0, 0.944839, 1],
    ["max", 2, 0.944839, 1],
    ["top:12", 0, 13.4709036, 10],
    ["top:12", 2, 11.87, undefined],
  ] as const) {
    const { ours, milp } = await contest(
      { ...scores, perRow: { min, max: 4 }, perColumn: 3, totals: "columns", maximize: true },
      norm,
    );
    yield {
      work: `MIDL, loads ${min}..4, \`${norm}\``,
      target: seconds ? `${least.toFixed(6)}, proved in ${seconds} s` : `≥ ${least}`,
      measured: `${ours.value.toFixed(6)}, ${showOutcome(ours)}; \`milp\` ${milp?.value?.toFixed(6)}, ${showOutcome(milp)}`,
      met: ours.value >= least && (!seconds || (ours.status === "optimal" && ours.stats.seconds <= seconds)),
    };
  }
}

async function* machineRows(settings: Settings, optima: Optima): AsyncGenerator<Row> {
  const files = (await readdir(join(settings.data ?? "", "load-balancing"))).filter((file) => file.startsWith("u_"));
  const excesses: [ours: number, milp: number][] = [];
  for (const file of files) {
    const { ours, milp } = await contest(await read(settings, `load-balancing/${file}`), "max");
    const bound = optima[`load-balancing/${file}`]["makespan, LP bound"].value as number;
    excesses.push([ours.value / bound - 1, (milp?.value ?? Infinity) / bound - 1]);
  }
  const [ours, milp] = [0, 1].map((side) => excesses.reduce((sum, pair) => sum + pair[side], 0) / files.length);
  const losses = excesses.filter(([own, other]) => own > other).length;
  yield {
    work: `${files.length} Braun instances, 512×16, \`max\``,
    target: "≤ 0.45% above the LP bound, never worse than `milp`",
    measured: `${showGap(ours)}; \`milp\` ${showGap(milp)}, and better on ${losses}`,
    met: ours <= 0.0045 && losses === 0,
  };
  const norms = ["max", "top:8", "lp:2"];
  const contests = await contestsOf(await read(settings, "load-balancing/2048x64-A.u_s_hilo.gz"), norms);
  yield rowOf(
    `2048×64: ${named(norms)}`,
    "gap ≤ 2%",
    contests,
    contests.every(({ ours }) => ours.gap <= 0.02),
  );
}

export const allocationSuite: Suite = {
  name: "allocation",
  needsData: true,
  async *run(settings: Settings): AsyncGenerator<Row> {
    const folder = settings.data ?? "";
    const optima = await readOptima(settings);
    yield* projectRows(settings, optima);
    yield* bidRows(settings, optima);
    yield* midlRows(settings);
    yield* machineRows(settings, optima);
    const students = memoryRow("20,000 students, 500 courses", "students", 20_000, "leximax");
    yield {
      ...students,
      measured: `${students.measured}; \`milp\` ${showOutcome(await milpOn(studentsOf(20_000, 1), "leximax"))}`,
    };
    const { gap, firstPickSeconds, mebibytes } = largeRun(
      "reviews",
      join(folder, "reviewers/cvpr2018-limits.json"),
      "top:10%",
    );
    yield {
      work: "generated affinities, 2,840×5,062, `top:10%`",
      target: "a pick in 30 s, gap ≤ 2% in 120 s, 2 GiB",
      measured: `${showTime(firstPickSeconds)}, ${showGap(gap)}, ${mebibytes.toFixed(0)} MiB; \`milp\` too large`,
      met: firstPickSeconds <= 30 && gap <= 0.02 && mebibytes <= 2048,
    };
  },
};
