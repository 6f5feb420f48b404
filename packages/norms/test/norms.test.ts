import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  checkNorm,
  combination,
  compareLeximax,
  customNorm,
  InputError,
  majorizationFactor,
  max,
  parseNorm,
  supportingWeights,
  toNorm,
  topSums,
  weaklyMajorizes,
} from "../src/index.js";

const costs = [1, 4, 0, 3];
const values = [
  ["sum", 8],
  ["max", 4],
  ["leximax", 4],
  ["top:2", 7],
  ["top:1.5", 5.5],
  ["top:0.5", 2],
  ["top:9", 8],
  ["top:50%", 7],
  ["top:37.5%", 5.5],
  ["lp:1", 8],
  ["lp:2", Math.sqrt(26)],
  ["lp:inf", 4],
  ["ordered:3,2", 18],
  ["harmonic", 4 + 3 / 2 + 1 / 3],
  ["geometric:0.5", 5.75],
  ["linear", 27],
  ["0.5*max+0.5*sum", 6],
  ["0*max+sum", 8],
  ["2*(3*max)", 24],
  ["2*(max+lp:2)", 8 + 2 * Math.sqrt(26)],
  ["max(top:2,0.6*sum)", 7],
  ["max(ordered:1,1,3*sum)", 24],
  ["max(ordered:3,2,sum)+1e+1*max", 58],
  [" Top : 2 + MAX ", 11],
];
const specs = values.map(([spec]) => spec);

describe("specs", () => {
  test.each(values)("%s has its value, and its own spec reads back", (spec, expected) => {
    const norm = parseNorm(spec);
    expect(norm.value(costs)).toBeCloseTo(expected, 12);
    expect(parseNorm(norm.spec).value(costs)).toBeCloseTo(expected, 12);
    expect(norm.value([])).toBe(0);
  });

  test.each(specs)("%s meets the axioms, with a true subgradient", (spec) => {
    expect(checkNorm(spec)).toBeUndefined();
    expect([...parseNorm(spec).subgradient([0, 0])].every(Number.isFinite)).toBe(true);
  });

  test.each([
    ["", /character 1, expected a norm/],
    ["tpo:3", /no norm "tpo"; use sum, max, top:K/],
    ["constructor", /no norm/],
    ["top", /expected ":" and a number, as in top:3/],
    ["top:0", /above 0/],
    ["top:inf", /finite/],
    ["top:101%", /at most 100%/],
    ["lp:0.5", /at least 1/],
    ["geometric:2", /from 0 to 1/],
    ["ordered:1,2", /weight 2 \(2\) exceeds/],
    ["ordered:0", /first weight above 0/],
    ["ordered:1,-1", /weight 2 is -1/],
    ["-1*sum", /at least 0/],
    ["0*sum", /factor above 0/],
    ["sum*2", /character 4.*factor goes first/],
    ["max(sum", /expected "\)"/],
    ["leximax+sum", /cannot be combined/],
    [`${"(".repeat(100_000)}sum`, /nest more than 32/],
  ])("bad spec %# names the fault", (spec, message) => {
    expect(() => parseNorm(spec)).toThrow(InputError);
    expect(() => parseNorm(spec)).toThrow(message);
  });

  test("a combination of ordered norms is ordered", () => {
    expect([...parseNorm("0.5*max+2*top:2").weights(3)]).toEqual([2.5, 2, 0]);
    expect(parseNorm("sum+linear").needsSize).toBe(true);
  });
});

test.each([1e200, 1e-200, 1])("ℓp neither overflows nor underflows at %d", (scale) => {
  expect(parseNorm("lp:2").value([3 * scale, 4 * scale]) / scale).toBeCloseTo(5, 12);
  const steep = parseNorm("lp:300");
  expect(steep.value([70 * scale, 70 * scale, scale]) / scale).toBeCloseTo(70 * 2 ** (1 / 300), 10);
  expect(steep.subgradient([70 * scale, 70 * scale])[0]).toBeCloseTo(2 ** (1 / 300) / 2, 12);
});

describe("custom norms", () => {
  const twoWorst = (sorted) => 2 * sorted[0] + (sorted[1] ?? 0);

  test("see sorted costs, and give subgradients in the caller's order", () => {
    const norm = customNorm(twoWorst, { subgradient: () => [2, 1] });
    expect(norm.value(costs)).toBe(11);
    expect([...norm.subgradient(costs)]).toEqual([0, 2, 0, 1]);
    expect(checkNorm(norm)).toBeUndefined();
  });

  test("a mixture has a subgradient only if every part has", () => {
    const terms = [max, toNorm(twoWorst)].map((norm) => ({ factor: 1, norm }));
    expect(combination(terms).subgradient).toBeUndefined();
  });

  test.each([
    ["positive", (s) => s[s.length - 1]],
    ["homogeneous", (s) => s[0] ** 2],
    ["monotone", (s) => s[0] - 0.9 * s[1]],
    ["triangle", (s) => s[0] + 5 * s[1]],
    ["padding", (s) => s.reduce((a, b) => a + b) / s.length],
    ["subgradient", customNorm(twoWorst, { subgradient: () => [1, 1] })],
  ])("checkNorm finds a fault in %s", (axiom, norm) => {
    expect(checkNorm(norm)?.axiom).toBe(axiom);
  });

  test("reading past the end is explained", () => {
    expect(() => toNorm((s) => s[0] + s[1]).value([1])).toThrow(/NaN for 1 sorted cost;.*past the end/);
  });
});

test.each(specs.filter((spec) => spec !== "leximax"))("%s, as a black box, has weights that support it", (spec) => {
  const norm = parseNorm(spec);
  const blackBox = customNorm((sorted) => norm.value(sorted), { needsSize: true });
  const vector = fc.array(fc.nat(6), { minLength: 15, maxLength: 15 }).map((list) => list.sort((a, b) => b - a));
  const supports = (at, other) => {
    const weights = supportingWeights(blackBox, at);
    const dot = (sorted) => sorted.reduce((total, cost, rank) => total + cost * weights[rank], 0);
    expect(dot(other)).toBeLessThanOrEqual(norm.value(other));
    expect(dot(at)).toBeGreaterThanOrEqual(0.98 * norm.value(at));
  };
  fc.assert(fc.property(vector, vector, supports), { seed: 1, numRuns: 30 });
});

describe("majorization", () => {
  test("compares top-k sums", () => {
    expect([...topSums([1, 3], 3)]).toEqual([3, 4, 4]);
    expect(weaklyMajorizes([4], [2, 2])).toBe(true);
    expect(weaklyMajorizes([2, 2], [4])).toBe(false);
    expect(majorizationFactor([4], [2, 2])).toBe(2);
    expect(majorizationFactor([0], [])).toBe(0);
    expect(compareLeximax([9, 1, 7], [5, 9, 5])).toBe(1);
    expect(compareLeximax([2, 0], [2])).toBe(0);
  });

  test("the factor bounds every norm", () => {
    const vector = fc.array(fc.integer({ min: 1, max: 50 }), { minLength: 5, maxLength: 5 });
    const holds = (a, b, spec) => {
      const { value } = parseNorm(spec);
      expect(value(a)).toBeLessThanOrEqual(majorizationFactor(a, b) * value(b) * (1 + 1e-12));
    };
    fc.assert(fc.property(vector, vector, fc.constantFrom(...specs), holds), { seed: 1, numRuns: 500 });
  });
});
