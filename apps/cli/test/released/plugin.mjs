// A third party's plugin: a bare factory with an oracle of its own, and a backend. It uses released exports only.
import { jslp } from "@minnorm/lp/jslp";
import { checkFields, fieldError, readList, readNumber } from "@minnorm/reduction/authoring";

/** The cheapest `size` elements. */
export const cheapestOracle = (size) => ({
  minimize(costs, { reducedCosts }) {
    const order = [...costs.keys()].sort((a, b) => costs[a] - costs[b] || a - b);
    const selected = order.slice(0, size);
    const lowerBound = selected.reduce((total, e) => total + costs[e], 0);
    if (selected.length < size || lowerBound === Infinity) {
      return { infeasible: true, explain: () => ({ reason: "too few people" }) };
    }
    reducedCosts?.set(costs.map((cost) => Math.max(0, cost - costs[order[size - 1]])));
    return { selected, lowerBound, hasReducedCosts: true };
  },
  restrict: () => cheapestOracle(size),
});

export function team(instance) {
  checkFields(instance, "team", ["wages", "size"]);
  const { size } = instance;
  if (!(size >= 1)) throw fieldError(["size"], size, "give 1 or more");
  const costs = readList(instance.wages, "wages").map((wage, e) => readNumber(wage, "wages", e));
  return {
    name: "team",
    costs,
    solutionSize: size,
    isFeasible: (selected) => selected.length === size,
    describe: (selected) => ({ members: selected }),
    createOracle: () => cheapestOracle(size),
    formulate(model) {
      model.addRow([...costs.keys()], 1, { lower: size, upper: size });
      return {};
    },
  };
}

const acme = { name: "acme", capabilities: jslp.capabilities, open: () => jslp.open() };

export default { problems: { team }, backends: [acme] };
