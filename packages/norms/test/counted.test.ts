import fc from "fast-check";
import { expect, it } from "vitest";
import { compareCounted, compareLeximax, countedValue, countedWeights, toNorm } from "../src/index.js";

const SPECS = [
  "sum",
  "max",
  "top:7.5",
  "top:10%",
  "harmonic",
  "linear",
  "geometric:0.97",
  "geometric:0",
  "geometric:1",
];
const NORMS = [
  ...SPECS,
  "ordered:3,2,2",
  "lp:2.5",
  "2*max+sum",
  "max(top:9,lp:2+max)",
  (x) => x[0] + (x[1] ?? 0) / 2,
].map(toNorm);
const entry = fc.tuple(fc.integer({ min: 0, max: 9 }), fc.integer({ min: 1, max: 60 }));
const entries = fc.array(entry, { minLength: 1, maxLength: 6 });

function tallyOf(list) {
  const sorted = list.toSorted((a, b) => b[0] - a[0]);
  return { costs: sorted.map(([cost]) => cost), counts: sorted.map(([, count]) => count) };
}
const repeated = (list) => list.flatMap(([cost, count]) => Array(count).fill(cost));

it("a counted vector has the norm of the repeated one, and its weights support that in any order", () => {
  const property = fc.property(fc.constantFrom(...NORMS), entries, entries, (norm, list, others) => {
    const tally = tallyOf(list);
    const value = norm.value(repeated(list));
    expect(Math.abs(countedValue(norm, tally) - value)).toBeLessThanOrEqual(1e-13 * value);
    const weights = countedWeights(norm, tally);
    const under = (costs) => weights.reduce((total, weight, at) => total + weight * costs[at], 0);
    expect(under(tally.costs)).toBeGreaterThanOrEqual(value * (norm.subgradient ? 1 - 1e-12 : 0.99));
    const moved = tally.counts.map((count, at) => [others[at]?.[0] ?? 0, count]);
    expect(under(moved.map(([cost]) => cost))).toBeLessThanOrEqual(norm.value(repeated(moved)) * (1 + 1e-12));
    expect(Math.sign(compareCounted(tally, tallyOf(moved)))).toBe(compareLeximax(repeated(list), repeated(moved)));
  });
  fc.assert(property, { seed: 1, numRuns: 400 });
});

it("counts may be shares or a whole country, except under a norm that is only a function", () => {
  const tally = { costs: [9, 1], counts: [0.05, 0.95] };
  expect(["max", "top:10%", "sum"].map((spec) => countedValue(toNorm(spec), tally))).toEqual(
    [9, 0.5, 1.4].map((x) => expect.closeTo(x, 12)),
  );
  expect(countedValue(toNorm("harmonic"), { costs: [1], counts: [1e8] })).toBeCloseTo(18.997896413853898, 12);
  expect(() => countedValue(NORMS.at(-1), tally)).toThrow(/needs whole counts/);
});
