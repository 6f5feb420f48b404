// The solvers that people feed our LP and MPS text to, run as they would run them.
import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const absent = ["cbc", "glpsol"].filter((program) => spawnSync(program, ["--version"], { input: "" }).error);
export const skipSolvers = !process.env.CI && absent.length > 0;

if (skipSolvers) console.warn(`Skipping the tests that need cbc and glpsol: ${absent.join(", ")} not on the PATH.`);

/** Returns the program's log and the file `answer` that it wrote. Throws if it wrote none. */
function run(program, args, format, text) {
  const cwd = mkdtempSync(join(tmpdir(), "minnorm-"));
  try {
    writeFileSync(join(cwd, `model.${format}`), text);
    const { error, status, stdout } = spawnSync(program, args, { cwd, encoding: "utf8", timeout: 60_000 });
    if (error) throw error;
    if (status !== 0 || !existsSync(join(cwd, "answer"))) throw new Error(`${program} failed:\n${stdout}`);
    return { log: stdout, lines: readFileSync(join(cwd, "answer"), "utf8").trim().split("\n") };
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

/** Each gives the `optimum`, which is `Infinity` for an infeasible model, and the columns' `values`. */
export const SOLVERS = {
  cbc(format, text) {
    const { log, lines } = run("cbc", [`model.${format}`, "solve", "solution", "answer"], format, text);
    // It carries on after a line that it cannot read, and drops every name if it dislikes one.
    if (/[1-9]\d* errors|###/.test(log)) throw new Error(`cbc complained:\n${log}`);
    if (/infeasible/i.test(lines[0])) return { optimum: Infinity };
    if (!lines[0].startsWith("Optimal")) throw new Error(`cbc says: ${lines[0]}`);
    const values = [];
    for (const [column, , value] of lines.slice(1).map((line) => line.replace("**", "").trim().split(/ +/))) {
      values[column] = Number(value);
    }
    return { optimum: Number(lines[0].split(" ").at(-1)), values: Array.from(values, (value) => value ?? 0) };
  },
  glpsol(format, text) {
    const args = [format === "lp" ? "--lp" : "--freemps", `model.${format}`, "--write", "answer"];
    const { log, lines } = run("glpsol", args, format, text);
    if (/HAS NO (\w+ )?FEASIBLE/.test(log)) return { optimum: Infinity };
    const fields = (kind) => lines.filter((line) => line.startsWith(kind)).map((line) => line.split(" "));
    const [[, kind, , , ...verdict]] = fields("s ");
    if (!/^(o|f f) /.test(verdict.join(" "))) throw new Error(`glpsol found no optimum:\n${log}`);
    return {
      optimum: Number(verdict.at(-1)),
      values: fields("j ").map((line) => Number(line[kind === "mip" ? 2 : 3])),
    };
  },
};
