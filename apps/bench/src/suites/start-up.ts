import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { median, showRatio, showTime } from "../figures.js";
import type { Row, Suite } from "../suite.js";

const inRepository = (path: string): string => fileURLToPath(new URL(`../../../../${path}`, import.meta.url));
const SOLVE = [inRepository("apps/cli/dist/main.js"), "solve", inRepository("examples/commutes.csv")];
const RUNS = 31;
const MAX_TIMES_NODE = 2.5;

function secondsOf(words: readonly string[]): number {
  // Node reads these at every start, which would flatter the ratio.
  const { NODE_EXTRA_CA_CERTS: _, ...env } = process.env;
  const start = performance.now();
  execFileSync(process.execPath, words, { env });
  return (performance.now() - start) / 1000;
}

export const startUpSuite: Suite = {
  name: "start-up",
  async *run(): AsyncGenerator<Row> {
    const runs = Array.from({ length: RUNS }, () => ({ bare: secondsOf(["-e", "1"]), ours: secondsOf(SOLVE) }));
    const ratio = median(runs.map(({ bare, ours }) => ours / bare));
    yield {
      work: "`minnorm solve examples/commutes.csv`, whole process",
      target: `≤ ${MAX_TIMES_NODE}× \`node -e 1\``,
      measured: `${showTime(median(runs.map(({ ours }) => ours)))}, ${showRatio(ratio)}`,
      met: ratio <= MAX_TIMES_NODE,
    };
  },
};
