import { CATALOGUE } from "@minnorm/catalogue";
import { solve } from "@minnorm/reduction";
import { seededRandom } from "@minnorm/reduction/authoring";
import { checkCover } from "../checks.js";
import { showGap, showTime } from "../figures.js";
import type { Row, Suite } from "../suite.js";

const SIZE = 200;

/** Every problem in the catalogue, on what `minnorm generate` writes. */
export const generatedSuite: Suite = {
  name: "generated",
  async *run(): AsyncGenerator<Row> {
    for (const { name, generator, load } of CATALOGUE) {
      if (!generator) continue;
      const problem = await (await load())(generator.generate(SIZE, seededRandom(1)));
      const elements = { at: (element: number) => ({ cost: problem.costs[element] }) };
      const figures: string[] = [];
      for (const norm of ["sum", "max", "top:10"]) {
        const result = await solve(problem, norm);
        const { gap, stats } = checkCover(elements, result, () => problem.isFeasible(result.selected));
        figures.push(`\`${norm}\` ${showGap(gap)}, ${showTime(stats.seconds)}`);
      }
      yield { work: `generated ${name}, size ${SIZE}`, measured: figures.join("; ") };
    }
  },
};
