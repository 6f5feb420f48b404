// Other solvers on the integer program that `minnorm export` writes, with their own default settings.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { toLpText } from "@minnorm/lp";
import { milpModel, type Problem } from "@minnorm/reduction";
import loadHighs, { type Highs } from "highs";

export interface RivalRun {
  readonly name: string;
  readonly seconds: number;
  /** Only if it was proved. */
  readonly optimum?: number;
}

/** HiGHS with its presolve, and CBC if it is installed. Both are asked to close the gap, as we do. */
export async function runOnExport(problem: Problem, norm: string, timeLimit: number): Promise<RivalRun[]> {
  const { model, factor } = milpModel(problem, norm);
  const text = toLpText(model);
  const runs = [await runHighs(text, timeLimit), ...runCbc(text, timeLimit)];
  return runs.map((run) => ({ ...run, optimum: run.optimum && run.optimum / factor }));
}

async function runHighs(text: string, timeLimit: number): Promise<RivalRun> {
  const highs = await (loadHighs as unknown as () => Promise<Highs>)();
  const start = performance.now();
  const { Status, ObjectiveValue } = highs.solve(text, { time_limit: timeLimit, mip_rel_gap: 0, output_flag: false });
  const seconds = (performance.now() - start) / 1000;
  return { name: "HiGHS with presolve", seconds, optimum: Status === "Optimal" ? ObjectiveValue : undefined };
}

function runCbc(text: string, timeLimit: number): RivalRun[] {
  const folder = mkdtempSync(join(tmpdir(), "minnorm-bench-"));
  const file = join(folder, "model.lp");
  writeFileSync(file, text);
  const start = performance.now();
  const { stdout, error } = spawnSync("cbc", [file, "seconds", String(timeLimit), "solve"], { encoding: "utf8" });
  const seconds = (performance.now() - start) / 1000;
  rmSync(folder, { recursive: true });
  if (error) {
    console.error("Skipping CBC: there is no cbc on the path. On Debian: apt-get install coinor-cbc");
    return [];
  }
  const value = /Optimal solution found\s+Objective value:\s+(\S+)/.exec(stdout)?.[1];
  return [{ name: "CBC", seconds, optimum: value === undefined ? undefined : Number(value) }];
}
