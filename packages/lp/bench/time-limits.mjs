// Times each backend on an OR-Library set cover; a file whose name holds "rail" is read column by column.
// Usage, after a build: node packages/lp/bench/time-limits.mjs FILE SECONDS...
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { gunzipSync } from "node:zlib";
import { glpk } from "../dist/glpk/index.js";
import { highs } from "../dist/highs/index.js";
import { Model, solveModel } from "../dist/index.js";
import { jslp } from "../dist/jslp/index.js";

const [file, ...limits] = process.argv.slice(2);
const bytes = file.endsWith(".gz") ? gunzipSync(readFileSync(file)) : readFileSync(file);
const numbers = bytes.toString().trim().split(/\s+/).map(Number).values();
const next = () => numbers.next().value;
const nextList = () => Array.from({ length: next() }, () => next() - 1);

const byColumn = basename(file).includes("rail");
const rows = Array.from({ length: next() }, () => []);
const model = new Model();
for (let left = next(); left > 0; left--) {
  const column = model.addColumn({ cost: next(), upper: 1, integer: true });
  if (byColumn) for (const row of nextList()) rows[row].push(column);
}
for (const row of rows) model.addRow(byColumn ? row : nextList(), 1, { lower: 1 });

for (const backend of [highs, glpk, jslp]) {
  for (const timeLimit of limits.map(Number)) {
    const started = performance.now();
    const { status, objective, bound } = await solveModel(model, backend, { timeLimit });
    const seconds = ((performance.now() - started) / 1000).toFixed(2);
    console.log(
      `${backend.name}, limit ${timeLimit} s: ${seconds} s, ${status}, objective ${objective}, bound ${bound}`,
    );
  }
}
