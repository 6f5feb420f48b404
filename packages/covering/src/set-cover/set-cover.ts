import type { Infeasibility, Problem } from "@minnorm/reduction";
import { checkFields, listNames, NameTable, readId, readList } from "@minnorm/reduction/authoring";
import { Elements } from "../elements.js";
import type { SetCoverInstance } from "../instances.js";
import { coverProblem } from "../program/cover-rules.js";
import { programOf } from "../program/program.js";
import type { SetCoverSolution } from "../solutions.js";
import { greedySets } from "./greedy-sets.js";
import { randomRounding } from "./random-rounding.js";

/** Sets that together hold every item of the universe. The elements are the sets. */
export function setCover(instance: SetCoverInstance): Problem<SetCoverSolution> {
  checkFields(instance, "set-cover", ["sets", "universe"]);
  const { sets, universe } = instance;
  const elements = new Elements(sets, "sets", "set", "{ covers, cost }");
  const items = new NameTable();
  if (universe !== undefined) {
    for (let i = 0; i < readList(universe, "universe").length; i++) items.add(readId(universe[i], "universe", i));
  }

  const columns: number[] = [];
  const rows: number[] = [];
  const lastSetWith: number[] = [];
  const covers = sets.map((set, e) => Array.from(readList(set.covers, "sets", e, "covers")));
  for (const [e, names] of covers.entries()) {
    for (const given of names) {
      const name = readId(given, "sets", e, "covers");
      const item = universe === undefined ? items.add(name) : items.find(name);
      if (item < 0 || lastSetWith[item] === e) continue;
      lastSetWith[item] = e;
      columns.push(e);
      rows.push(item);
    }
  }
  const program = programOf(elements.count, { columns, rows }, new Float64Array(items.size).fill(1));

  const explain = (): Infeasibility => {
    const uncovered = items.names.filter((_, item) => lastSetWith[item] === undefined);
    const reason = `${listNames("item", uncovered)} ${uncovered.length === 1 ? "is" : "are"} in no set`;
    return { reason, witness: { uncovered } };
  };
  return {
    name: "set-cover",
    ...coverProblem({ elements, program, explain, approximate: () => greedySets(program) }),
    methods: [randomRounding(program)],
    describe: (selected) => ({ sets: selected.map((e) => ({ ...elements.describe(e), covers: [...covers[e]] })) }),
  };
}
