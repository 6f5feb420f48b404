import type { Infeasibility, Problem } from "@minnorm/reduction";
import { listNames, NameTable } from "@minnorm/reduction/authoring";
import { checkInstance } from "@minnorm/reduction/definition";
import { Elements } from "../elements.js";
import { coverProblem } from "../program/cover-rules.js";
import { programOf } from "../program/program.js";
import { SET_COVER, type SetCoverInstance, type SetCoverSolution } from "./definition.js";
import { greedySets } from "./greedy-sets.js";
import { randomRounding } from "./random-rounding.js";

/** Sets that together hold every item of the universe. The elements are the sets. */
export function setCover(instance: SetCoverInstance): Problem<SetCoverSolution> {
  checkInstance("set-cover", [SET_COVER], instance);
  const { sets, universe } = instance;
  const elements = new Elements(sets, "sets", "set");
  const items = new NameTable();
  for (const name of universe ?? []) items.add(name);

  const columns: number[] = [];
  const rows: number[] = [];
  const lastSetWith: number[] = [];
  const covers = sets.map((set) => Array.from(set.covers));
  for (const [e, names] of covers.entries()) {
    for (const name of names) {
      const item = universe ? items.find(name) : items.add(name);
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
