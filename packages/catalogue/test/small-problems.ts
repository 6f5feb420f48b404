// Every problem at a size at which all subsets can be listed, and random rules with a check that is written afresh.
import { toNorm } from "@minnorm/norms";
import { numbers, subsetsOf } from "../../reduction/test/brute-force.js";
import { CATALOGUE } from "../src/index.js";

export function drawing(random) {
  const whole = (low, high) => low + Math.floor(random() * (high - low + 1));
  const oneOf = (list) => list[whole(0, list.length - 1)];
  const some = (count, share) => numbers(count).filter(() => random() < share);
  const cost = oneOf([() => whole(0, 3), () => whole(1, 30), () => whole(1, 9000) / 70]);
  const isSigned = random() < 0.25;
  const signed = () => cost() - (isSigned ? 2 : 0);
  const many = (count, make) => numbers(count).map(make);
  const matrix = (rows, columns, entry = signed) =>
    many(rows, () => many(columns, () => (random() < 0.08 ? null : entry())));
  const edges = (nodes, count) =>
    many(count, () => ({ from: whole(0, nodes - 1), to: whole(0, nodes - 1), cost: cost() }));
  return { random, whole, oneOf, some, cost, many, matrix, edges, maximize: random() < 0.25 };
}

const route = ({ edges, random }) => ({
  nodes: numbers(5),
  edges: edges(5, 10),
  source: 0,
  target: 1,
  directed: random() < 0.4,
});

const INSTANCES = {
  path: route,
  cut: (draw) => ({ ...route(draw), edges: draw.edges(5, 8) }),
  "spanning-tree": ({ edges, maximize }) => ({ edges: edges(4, 9), maximize }),
  assignment: ({ matrix, oneOf, maximize, random }) => ({
    costs: matrix(3, oneOf([3, 4])),
    maximize,
    partial: random() < 0.2,
  }),
  pairing: ({ cost, maximize, random }) => ({
    edges: numbers(6)
      .flatMap((from) => numbers(from).map((to) => ({ from, to, cost: cost() })))
      .filter(() => random() < 0.7)
      .slice(0, 11),
    maximize,
    partial: random() < 0.3,
  }),
  allocation: ({ matrix, oneOf, cost }) => ({
    costs: matrix(3, 3, cost),
    perRow: { max: 2 },
    perColumn: oneOf([1, { min: 1, max: 2 }]),
  }),
  "allocation on totals": ({ matrix, oneOf, maximize }) => ({
    costs: matrix(3, 4),
    perColumn: oneOf([1, { min: 1, max: 2 }]),
    totals: "rows",
    maximize,
  }),
  "steiner-tree": ({ edges, oneOf }) => ({
    nodes: numbers(6),
    edges: edges(6, 10),
    terminals: numbers(oneOf([1, 2, 2, 3, 3])),
  }),
  "set-cover": ({ many, some, cost }) => ({ sets: many(8, () => ({ covers: some(5, 0.4), cost: cost() })) }),
  "vertex-cover": ({ many, cost, edges }) => ({
    vertices: many(7, (id) => ({ id, cost: cost() })),
    edges: edges(7, 8).map(({ from, to }) => ({ from, to })),
  }),
  "interval-cover": ({ many, whole, cost }) => ({
    intervals: many(8, () => whole(-2, 6)).map((start) => ({ start, end: start + whole(2, 6), cost: cost() })),
    target: [0, 7],
  }),
  "tree-cover": ({ many, whole, cost }) => ({
    nodes: many(8, (id) => ({ id, parent: id > 1 ? whole(0, id - 1) : undefined, cost: cost() })),
  }),
  "knapsack-cover": ({ many, whole, cost }) => ({
    items: many(8, () => ({ weights: [whole(0, 9), whole(0, 9)], cost: cost() })),
    demand: [whole(5, 20), whole(5, 20)],
  }),
  clustering: ({ matrix, cost }) => ({ distances: matrix(4, 3, cost), k: 2 }),
};

/** As a plugin would state them, with no word on spare elements. Its tree model describes only minimal covers. */
const AS_PLUGINS = { "a plugin's cover": "tree-cover", "a plugin's path": "path" };

export const KINDS = [...Object.keys(INSTANCES), ...Object.keys(AS_PLUGINS)];

export async function smallProblem(kind, draw) {
  const own = AS_PLUGINS[kind] ?? kind;
  const factory = await CATALOGUE.find(({ name }) => name === own.split(" ")[0]).load();
  const built = factory(
    own === "path" && own !== kind ? { ...route(draw), edges: draw.edges(5, 7) } : INSTANCES[own](draw),
  );
  const problem = own === kind ? built : { ...built, spare: undefined, formulate: (model) => built.formulate(model) };
  const { costs } = problem;
  const feasible = subsetsOf(
    costs.length,
    (subset) => subset.every((e) => costs[e] < Infinity) && problem.isFeasible(subset),
  );
  return { problem, feasible };
}

export function normsFor({ maximize, costs, solutionSize, owners, counts }) {
  const isSigned = maximize || Array.from(costs).some((cost) => cost < 0);
  return [
    ...["sum", "max", "top:2", "ordered:3,2,1", "harmonic"],
    ...((solutionSize !== undefined && !counts) || owners ? ["top:50%"] : []),
    ...(isSigned ? [] : ["lp:2", "max(top:2,0.6*sum)", "lp:2+0.5*max"]),
  ];
}

/** In the user's units. */
export function normOf({ costs, owners, maximize, counts }, spec, subset) {
  const totalOf = (owner) => subset.reduce((sum, e) => sum + (owners.of[e] === owner ? costs[e] : 0), 0);
  const entries = owners
    ? owners.names.map((_, owner) => totalOf(owner))
    : subset.flatMap((e) => Array(counts?.values[e] ?? 1).fill(costs[e]));
  entries.sort((a, b) => (maximize ? a - b : b - a));
  const norm = toNorm(spec);
  if (norm.kind !== "ordered") return norm.value(entries);
  return norm.weights(entries.length).reduce((sum, weight, rank) => sum + weight * entries[rank], 0);
}

/** Limits lie at or near what some solution has, so that they bind, and often exactly. */
export function randomRule(problem, feasible, { whole, oneOf, some, many, random }) {
  const count = problem.costs.length;
  const witness = oneOf(feasible) ?? [];
  const around = (value) =>
    oneOf([{ max: value }, { min: value }, { max: value - 1 }, { min: value + 1 }, { min: value, max: value }]);
  const norm = oneOf(normsFor(problem));
  return oneOf([
    () => ({ require: [oneOf(witness) ?? 0, ...some(count, 0.04)] }),
    () => ({ require: [whole(0, count - 1)] }),
    () => ({ forbid: some(count, 0.2) }),
    (elements = some(count, 0.6)) => ({ elements, ...around(witness.filter((e) => elements.includes(e)).length) }),
    () => around(witness.length),
    (unit = oneOf([1, 0.1]), least = oneOf([0, 0, -4])) => {
      const amounts = many(count, () => unit * whole(least, 9));
      return { amounts, ...around(Number(witness.reduce((sum, e) => sum + amounts[e], 0).toFixed(1))) };
    },
    () => ({ norm, [problem.maximize ? "min" : "max"]: normOf(problem, norm, witness) * (random() < 0.6 ? 1 : 0.9) }),
    () => ({ norm, within: oneOf([0, 0.1, 0.5]) }),
  ])();
}

export function keeping(problem, feasible, rules) {
  const isBetween = (value, { min = -Infinity, max = Infinity }) => value >= min - 1e-10 && value <= max + 1e-10;
  let left = feasible;
  for (const rule of [
    ...rules.filter(({ within }) => within === undefined),
    ...rules.filter(({ within }) => within >= 0),
  ]) {
    const { require, forbid, elements, amounts, norm, within } = rule;
    const values = norm ? left.map((subset) => normOf(problem, norm, subset)) : [];
    const best = problem.maximize ? Math.max(...values) : Math.min(...values);
    const range =
      within === undefined ? rule : { min: best - within * Math.abs(best), max: best + within * Math.abs(best) };
    left = left.filter((subset, at) => {
      if (require) return require.every((e) => subset.includes(e));
      if (forbid) return !forbid.some((e) => subset.includes(e));
      const amountOf = (e) => amounts?.[e] ?? +(elements?.includes(e) ?? true);
      return isBetween(norm ? values[at] : subset.reduce((sum, e) => sum + amountOf(e), 0), range);
    });
  }
  return left;
}
