import { compareLeximax, toNorm } from "@minnorm/norms";
import { recheckPoint } from "@minnorm/reduction";
import fc from "fast-check";
import { expect, it } from "vitest";
import { BACKENDS, between, numbers, randomStream, runs } from "../../reduction/test/brute-force.js";
import { frontier, Model, model, solve, withRules } from "../src/index.js";

const check = (test, count) =>
  fc.assert(
    fc.asyncProperty(between(0, 1e9), (seed) => {
      const random = randomStream(seed);
      const whole = (low, high) => low + Math.floor(random() * (high - low + 1));
      return test({ random, whole, oneOf: (list) => list[whole(0, list.length - 1)] });
    }),
    { ...runs(count), includeErrorInReport: true },
  );
const dot = (a, b) => a.reduce((sum, entry, at) => sum + entry * b[at], 0);
const near = (list) => list.map((value) => expect.closeTo(value, 6));

/** Four integers from 0 to 3. Its outcomes are rows, or continuous variables that equations define. */
function integerModel({ random, whole, oneOf }) {
  const [isSigned, maximize, asVariables] = [random() < 0.3, random() < 0.3, random() < 0.5];
  const names = ["a", "b", "c", "d"];
  const unit = oneOf([1, 0.5, Math.SQRT2]);
  const rows = numbers(2).map(() => ({
    coefficients: names.map(() => whole(-1, 4)),
    [oneOf(["min", "min", "max"])]: whole(2, 12),
  }));
  const outcomes = numbers(4).map((i) => names.map(() => whole(isSigned ? -2 : 0, 3) * (i > 0 ? unit : 1)));
  const [costs, sense] = [names.map(() => whole(-2, 5)), oneOf(["min", "max"])];
  const instance = {
    variables: [
      ...names.map((name, j) => ({ name, max: 3, integer: true, cost: costs[j] })),
      ...(asVariables ? outcomes.map((_, i) => ({ name: `y${i}`, min: null })) : []),
    ],
    constraints: [
      ...rows.map((row) => ({ ...row, variables: names })),
      ...outcomes.map((coefficients, i) =>
        asVariables
          ? { variables: [...names, `y${i}`], coefficients: [...coefficients, -1], min: 0, max: 0 }
          : { name: `y${i}`, variables: names, coefficients },
      ),
    ],
    sense,
    constant: 7,
    outcomes: ["y*"],
    maximize,
  };
  const sign = maximize ? -1 : 1;
  const points = numbers(256)
    .map((code) => names.map((_, j) => (code >> (2 * j)) & 3))
    .filter((x) =>
      rows.every(({ coefficients, min = -99, max = 99 }) => dot(coefficients, x) >= min && dot(coefficients, x) <= max),
    )
    .map((x) => ({
      x,
      objective: dot(costs, x) + 7,
      sorted: outcomes.map((row) => Number((sign * dot(row, x)).toFixed(10))).sort((p, q) => q - p),
    }));
  const norms = [
    "sum",
    "max",
    "top:2",
    "harmonic",
    ...(isSigned || maximize ? [] : ["lp:2", "max(top:2,0.6*sum)", "lp:3+max"]),
  ];
  return {
    problem: model(instance),
    points,
    norms,
    sign,
    costSign: sense === "max" ? -1 : 1,
    count: instance.variables.length,
  };
}

function scoreOf(spec, { sorted }) {
  const norm = toNorm(spec === "leximax" ? "max" : spec);
  return norm.kind === "ordered" ? dot(norm.weights(4), sorted) : norm.value(sorted);
}

function leastOf(points, score) {
  const least = Math.min(...points.map(score));
  return points.filter((point) => score(point) <= least + 1e-8);
}

it("an integer model under any norm and rule matches brute force, and its objective breaks ties", () =>
  check(async (draw) => {
    const { problem, points, norms, sign, costSign, count } = integerModel(draw);
    const capped = draw.oneOf(norms);
    const cap = points.length > 0 ? scoreOf(capped, draw.oneOf(points)) + 0.01 : 0;
    const best = Math.min(...points.map(({ objective }) => costSign * objective));
    const [rules, keeps] = draw.oneOf([
      [[], () => true],
      [[{ require: [0] }, { forbid: [1] }], ({ x }) => x[0] >= 1 && x[1] === 0],
      [
        [{ amounts: numbers(count).map((j) => [1, 2, 0, -1][j] ?? 0), min: 2, max: 4 }],
        ({ x }) => Math.abs(dot([1, 2, 0, -1], x) - 3) <= 1,
      ],
      [[{ norm: capped, [sign > 0 ? "max" : "min"]: sign * cap }], (point) => scoreOf(capped, point) <= cap],
      [[{ norm: "objective", within: 0.5 }], ({ objective }) => costSign * objective <= best + 0.5 * Math.abs(best)],
    ]);
    const left = points.filter(keeps);
    const norm = draw.oneOf([...norms, "leximax", "leximax"]);
    const backend = draw.oneOf([BACKENDS[0], ...BACKENDS]);
    const result = await solve(withRules(problem, rules), norm, { timeLimit: 60, backend });
    const place = `${norm} on ${backend.name} with ${JSON.stringify(rules)}`;
    if (left.length === 0) return void expect(result.status, place).toBe("infeasible");
    const optimum = Math.min(...left.map((point) => scoreOf(norm, point)));
    expect(sign * (result.upperBound ?? result.lowerBound), place).toBeLessThanOrEqual(optimum + 1e-8);
    expect(recheckPoint(problem, result.solution).fault).toBeUndefined();
    // The other solvers are not precise enough to prove every optimum.
    if (backend !== BACKENDS[0] && result.status === "feasible") return;
    expect([result.status, sign * result.value], place).toEqual(["optimal", expect.closeTo(optimum, 7)]);
    let ties = leastOf(left, (point) => scoreOf(norm, point));
    for (const rank of norm === "leximax" ? [1, 2, 3] : []) ties = leastOf(ties, ({ sorted }) => sorted[rank]);
    if (norm === "leximax")
      expect(
        result.costs.map((cost) => sign * cost),
        place,
      ).toEqual(near(ties[0].sorted));
    if (norm.includes("lp"))
      ties = ties.filter(({ sorted }) => sorted.every((entry, rank) => Math.abs(entry - result.costs[rank]) < 1e-7));
    expect(result.solution.objective, place).toBe(leastOf(ties, ({ objective }) => costSign * objective)[0].objective);
  }, 120));

it("the frontier of an integer model is that of brute force", () =>
  check(async (draw) => {
    const { problem, points, norms, sign } = integerModel(draw);
    const norm = draw.oneOf(norms.slice(1, 4));
    const curve = points
      .map((point) => [scoreOf("sum", point), scoreOf(norm, point)].map((figure) => Number(figure.toFixed(8))))
      .sort((a, b) => a[0] - b[0] || a[1] - b[1])
      .filter(([, value], at, all) => all.slice(0, at).every(([, other]) => value < other));
    const found = await frontier(problem, norm, { points: 50, timeLimit: 600 });
    expect(found.points.map(({ total, value }) => [sign * total, sign * value])).toEqual(curve.map(near));
    expect(found.complete).toBe(true);
  }, 12));

/** Max-min fair rates: all rise together, and a link that fills up stops those that use it. */
function filled(links, capacities, count) {
  const rates = numbers(count).map(() => undefined);
  while (rates.includes(undefined)) {
    const shares = links.map((users, link) => {
      const open = users.filter((flow) => rates[flow] === undefined).length;
      return open > 0 ? (capacities[link] - users.reduce((sum, flow) => sum + (rates[flow] ?? 0), 0)) / open : Infinity;
    });
    const share = Math.min(...shares);
    for (const flow of links[shares.indexOf(share)]) rates[flow] ??= share;
  }
  return rates;
}

it("leximax on continuous variables gives the max-min fair rates, also where an integer chooses a link to widen", () =>
  check(async ({ random, whole, oneOf }) => {
    const [count, scale, isMixed] = [whole(3, 8), oneOf([1, 1e-3, 1e5]), random() < 0.5];
    const links = [numbers(count), ...numbers(4).map(() => numbers(count).filter(() => random() < 0.4))];
    const capacities = links.map((_, link) => scale * (link > 0 ? whole(1, 12) : 40));
    const linear = new Model();
    const rates = numbers(count).map(() => linear.addColumn());
    const widened = links.map(() => linear.addColumn({ upper: +isMixed, integer: isMixed }));
    linear.addRow(widened, 1, { upper: 1 });
    for (const [link, users] of links.entries())
      linear.addRow([widened[link], ...users], [-3 * scale, ...users.map(() => 1)], { upper: capacities[link] });
    const [best] = (isMixed ? numbers(5) : [-1])
      .map((wide) =>
        filled(
          links,
          capacities.map((most, link) => most / scale + 3 * +(link === wide)),
          count,
        ),
      )
      .map((each) => each.map((rate) => 100 - Number(rate.toFixed(10))))
      .sort(compareLeximax);
    const result = await solve(model({ model: linear, outcomes: rates, maximize: true }), "leximax", { timeLimit: 60 });
    expect(result.status).toBe("optimal");
    expect(result.costs.map((rate) => rate / scale)).toEqual(
      best.sort((a, b) => b - a).map((entry) => expect.closeTo(100 - entry, 8)),
    );
  }, 30));

it("lp:P on continuous variables meets Hölder's bound", () =>
  check(async ({ whole, oneOf }) => {
    const weights = numbers(whole(2, 12)).map(() => whole(1, 9));
    const p = oneOf([1.5, 2, 4]);
    const linear = new Model();
    const outcomes = weights.map(() => linear.addColumn());
    linear.addRow(outcomes, weights, { lower: 100 });
    const optimum = 100 / toNorm(`lp:${p / (p - 1)}`).value(weights);
    const { gap, value, lowerBound } = await solve(model({ model: linear, outcomes }), `lp:${p}`);
    expect([gap < 1e-7, value / optimum]).toEqual([true, expect.closeTo(1, 7)]);
    expect(lowerBound).toBeLessThanOrEqual(optimum * (1 + 2e-9));
  }, 10));
