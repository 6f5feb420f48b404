import { readInstance } from "@minnorm/formats";
import { describe, expect, it } from "vitest";
import { expectRefusal, instanceOf, read, SAMPLES } from "./samples.js";

const SETS = { problem: "set-cover" };
const INTERVALS = { problem: "interval-cover" };
const VERTICES = { problem: "vertex-cover" };

describe("sets", () => {
  it.each([
    [SAMPLES.sets[0], "North 4.5: Old Town+Docks / South 3: Docks", /^$/],
    [SAMPLES.members[0], "A 4: New York+Rome / B 2.5: 007", /^$/],
    ["set,covers,cost\nA,New York,4\nA,Rome,4", "A 4: New York+Rome", /same "set" make one set/],
    ["cost,covers,mast\n4,a,A", "A 4: a", /^$/],
    ['Cost;Covers;Name\n1,5;"a, b,";A', "A 1.5: a+b", /^$/],
    ["set,items,cost\nA,1 2  3,4\nB,,1", "A 4: 1+2+3 / B 1: ", /^1 set covers nothing/],
    ["set,covers,cost\nA,oak elm,4", "A 4: oak+elm", /at spaces/],
    ['set,covers,cost\nA,"Paris, TX; Rome",4', "A 4: Paris, TX+Rome", /at ";", and not at ","/],
    [`set,covers,cost\nA,"['a', 'b']",4`, "A 4: a+b", /^$/],
    ["set,covers\n__proto__,a|b", "__proto__ 1: a+b", /every set costs 1/],
    ["Masts\nExported,today\nmast,covers,rent,owner\nA,a,7,Co", "A 7: a", /column "rent".*no use of "owner"/],
  ])("reads %j", async (text, expected, note) => {
    const { instance, notes } = await readInstance(text);
    expect(instance.sets.map(({ id, cost, covers }) => `${id} ${cost}: ${covers.join("+")}`).join(" / ")).toBe(
      expected,
    );
    expect(notes.join(" ")).toMatch(note);
  });
});

describe("intervals", () => {
  it("cost their exact length, and cover their whole span", async () => {
    const { instance, timeline, lineOf } = await read("spans");
    const intervals = [
      { start: 0.1, end: 0.3, cost: 0.2 },
      { start: -2, end: 0.1, cost: 2.1 },
    ];
    expect(instance).toEqual({ problem: "interval-cover", intervals, target: [-2, 0.3] });
    expect([timeline, lineOf(["intervals", 1, "cost"])]).toEqual([undefined, 3]);
  });

  it.each([
    ["7:30,25:00:30", 27_000, 1050.5, /in minutes/],
    ["12:15 AM,1:00pm", 900, 765, /in minutes/],
    ["2024-02-28,2024-03-01", 1_709_078_400, 2, /start of its day.*in days/],
    ["1970-01-02,1970/01/02 06:00", 86_400, 360, /in minutes/],
    ["1970-01-01T03:00+02:00,1970-01-01T00:30:00-0130", 3600, 60, /in minutes/],
  ])("reads %s as seconds", async (row, start, cost, note) => {
    const { instance, notes } = await readInstance(`from,to\n${row}`);
    expect(instance.intervals).toMatchObject([{ start, cost }]);
    expect(notes.join(" ")).toMatch(note);
  });

  it("give times back as they were written, and parse others like them", async () => {
    const { instance, timeline } = await read("shifts");
    expect(instance.intervals.map(({ id }) => id)).toEqual(["Early", "Night"]);
    expect(instance.target.map(timeline.format)).toEqual(["7:30", "30:15"]);
    expect(timeline.format(timeline.parse("26:05"))).toBe("26:05:00");
    expect(() => timeline.parse("2024-01-01")).toThrow(/give a clock time/);
  });

  it("take a cost only from a column that says so, or that is asked for", async () => {
    const text = "trip,start_time,end_time,duration,km\nT,6:00,7:30,1.5,40";
    const { instance, notes } = await readInstance(text);
    expect(instance.intervals[0].cost).toBe(90);
    expect(notes.join()).toMatch(/--cost can pick "duration" or "km"/);
    expect((await instanceOf(text, { cost: "km" })).intervals[0].cost).toBe(40);
    expect((await read("dates")).instance.intervals[0].cost).toBe(12);
  });
});

describe("items", () => {
  it("have a dimension for each column of weights", async () => {
    const { instance, lineOf } = await read("items");
    const items = [
      { id: "Oats", cost: 2, weights: [0.7, 0] },
      { id: "Beans", cost: 3.5, weights: [0.1, 4] },
    ];
    expect(instance).toEqual({ problem: "knapsack-cover", items, demand: [0.8, 1], dimensions: ["iron", "salt"] });
    expect([lineOf(["items", 1, "weights", 0]), lineOf(["demand", 0])]).toEqual([3, 4]);
  });

  it.each([
    ["item,weight,cost\n7,2,3", { items: [{ id: "7", cost: 3, weights: [2] }], dimensions: ["weight"] }, /^$/],
    ["price,a,b\n3,1,2", { items: [{ cost: 3, weights: [1, 2] }] }, /^$/],
    ["sku;a;b;cost\nDemand;1,5;;\n7;1;2;3", { items: [{ id: "7" }], demand: [1.5, 0] }, /asks for no "b"/],
    ["name,cost,shop,a\nOats,3,Mill,1\ndemand,,any,1", { dimensions: ["a"] }, /no use of "shop"/],
  ])("are read from %j", async (text, expected, note) => {
    const { instance, notes } = await readInstance(text);
    expect(instance).toMatchObject(expected);
    expect(notes.join()).toMatch(note);
  });

  it("leave a matrix with a row called demand alone", async () => {
    expect((await instanceOf(",A,B\nSupply,1,2\nDemand,3,4")).problem).toBe("assignment");
  });
});

it.each([SAMPLES.links[0], "a,b\nb,c", "target,km,source\nb,5,a\nc,6,b"])(
  "gives the vertices of %j unit costs",
  async (text) => {
    const { instance, notes } = await readInstance(text, VERTICES);
    expect(instance.vertices).toEqual(["a", "b", "c"].map((id) => ({ id, cost: 1 })));
    expect(instance.edges[1]).toEqual({ from: "b", to: "c" });
    expect(notes.join()).toMatch(/each costs 1/);
  },
);

it.each([
  ["set,item,cost\nA,a,1\nA,b,2", {}, /"A" costs 1 on line 2/, 3],
  ["set,item,cost\nA,a,1\n,b,2", {}, /under "set" is empty/, 3],
  ["set,covers,cost\nA,a,", {}, /under "cost" is empty/, 2],
  ["set,covers,cost\nA,a,b,1", {}, /4 cells/, 2],
  ["set,covers,rent,tax\nA,a,1,2", {}, /--cost "rent" or "tax"/, 1],
  ["set,covers,cost\nA,a,1\nTotal,,1", {}, /looks like totals/, 3],
  ["1,0\n0,1", SETS, /set,covers,cost/, 1],
  [SAMPLES.sets[0], { ...SETS, layout: "named-matrix" }, /leave out --layout/, 1],
  ["start,end,cost\n1,2,3", {}, /--problem path, .*interval-cover/, undefined],
  ["start,end\n26:00,1:00", {}, /before the start.*25:30/, 2],
  ["start,end\n7:00,8:00\n7:60,9:00", {}, /"7:60" must be like the first start/, 3],
  ["start,end\n2023-02-01,2023-02-29", {}, /"2023-02-29"/, 2],
  ["start,end\n2023-02-01T08:00Z,2023-02-01T09:00", {}, /with a zone/, 2],
  ["start,end\n01/02/2024,03/02/2024", {}, /"01\/02\/2024" is not a number.*2025-03-31/, 2],
  ["start,end\n1,\n", INTERVALS, /under "end" is empty/, 2],
  ["item,cost,iron\nOats,2,\nRye,1,1", {}, /under "iron" is empty/, 2],
  ["item,cost,iron\nOats,2,3 g\ndemand,,1", {}, /"3 g" in column 3 is not a number/, 2],
  ["item,cost,iron\nOats,2,3\ndemand,1,", {}, /demand has no cost/, 3],
  ["item,cost,iron\ndemand,,1\nOats,2,3\ndemand,,2", {}, /line 2 already gives the demand/, 4],
  ["food,iron,cost\nOats,2,3", {}, /--problem .*knapsack-cover/, undefined],
  ["left side,right side\na,b", VERTICES, /"from" and "to"/, 1],
  ["from,to,km\na,b,1", { ...VERTICES, cost: "km" }, /costs on the vertices/, 1],
])("refuses %j with %j", expectRefusal);
