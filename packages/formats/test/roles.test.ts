import { InputError, readInstance } from "@minnorm/formats";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { between, listOf, runs } from "../../reduction/test/brute-force.js";
import { instanceOf, read } from "./samples.js";

const csv = (rows) => rows.map((row) => row.join(",")).join("\n");
const triples = ({ edges }) => edges.map(({ from, to, cost }) => `${from} ${to} ${cost}`);

describe("a decoy among the columns", () => {
  const word = fc
    .stringMatching(/^[B-W][a-z]{4,8}$/)
    .filter((text) => !/^(Total|Limit|Seats|Start|Price|Value|Items?)$/.test(text));
  const tables = fc
    .tuple(
      between(4, 9),
      between(3, 6),
      fc.boolean(),
      fc.constantFrom(
        between(10, 99),
        between(100, 9999).map((n) => n / 100),
      ),
    )
    .chain(([height, width, isNumbered, cost]) =>
      fc.record({
        words: fc.uniqueArray(word, { minLength: 20, maxLength: 20 }),
        costs: listOf(listOf(cost, width), height),
        isNumbered: fc.constant(isNumbered),
      }),
    )
    .map(({ words, costs, isNumbered }) => {
      const columns = costs[0].map((_, at) => (isNumbered ? `Task ${at + 1}` : words[at]));
      return {
        heading: words[19],
        costs,
        table: [[words[18], ...columns], ...costs.map((row, at) => [words[at + 6], ...row])],
      };
    });
  const total = (row) => row.reduce((a, b) => a + b);
  const DECOYS = {
    index: (_, at, first) => at + (first % 2),
    id: (_, at, first) => 1000 + ((first + at * 3571) % 9000),
    "running id": (_, at, first) => 11 + (first % 50) + at,
    mean: (row) => (total(row) / row.length).toFixed(2),
    sum: (row) => total(row).toFixed(2),
    weight: (_, at, first) => 500 + ((first * (at + 1) * 7919) % 90_000),
  };

  it("is left out or named, and a clean table is read as it stands", () =>
    fc.assert(
      fc.asyncProperty(
        tables,
        fc.constantFrom(...Object.keys(DECOYS)),
        fc.nat(9999),
        fc.nat(7),
        async (given, kind, first, place) => {
          const { heading, costs, table } = given;
          const clean = await instanceOf(csv(table));
          expect(clean.costs).toEqual(costs);
          const at = Math.min(place, table[0].length);
          const text = csv(
            table.map((row, r) => row.toSpliced(at, 0, r === 0 ? heading : DECOYS[kind](costs[r - 1], r - 1, first))),
          );
          const outcome = await instanceOf(text).catch((error) => error);
          if (!(outcome instanceof InputError)) return expect(outcome).toEqual(clean);
          expect(outcome.message).toContain(`--ignore "${heading}"`);
          expect(await instanceOf(text, { ignore: heading })).toEqual(clean);
        },
      ),
      runs(600),
    ));
});

/** Each set of options that a message offers. */
function adviceIn(message) {
  const offers = message
    .replace(/" --to-column/g, '" +to-column')
    .matchAll(/--([a-z-]+) ("[^"]*"|[\w-]+)(?: \+to-column ("[^"]*"))?/g);
  const unquoted = (text) => (text.startsWith('"') ? JSON.parse(text) : text);
  return Array.from(offers, ([, flag, value, to]) => ({
    [flag.replace(/-(.)/g, (_, letter) => letter.toUpperCase())]: unquoted(value),
    ...(to && { toColumn: unquoted(to) }),
  }));
}

const TASKS = "who,Task 1,Task 2,Task 3";
it.each([
  [`${TASKS},Sitze\na,5,9,2,2\nb,4,1,7,1`, {}, /"Sitze" may not hold costs/],
  [`${TASKS}\nS1,1,2,3\nS2,2,1,3\nS3,1,3,2\nmiejsca,2,1,1`, {}, /row "miejsca" may not hold costs/],
  [`${TASKS},Total\na,5,9,2,17\nb,4,1,7,12`, {}, /"Total" may not hold costs/],
  [`${TASKS}\na,5,9,2\nb,4,1,7\n\nplan,Task 1,Task 2,Task 3\na,0,0,1\nb,0,1,0`, {}, /a second table/],
  [`${TASKS},Supply\na,5,9,2,20\nb,4,1,7,30\nDemand,10,25,15,`, {}, /transportation problem/],
  [`${TASKS}\na,5,9,2\nCapacity,1,2,1`, { problem: "assignment" }, /holds limits/],
  [`${TASKS}\na,5,closed,2\nb,4,1,7`, {}, /is not a cost/],
  ['who,picks\na,"2,3"\nb,"1,2"', {}, /may be lists of choices/],
  ["km,shop,area\n7,A,x\n5,A,y\n3,B,x\n9,B,y", { problem: "assignment" }, /together list every pair/],
  ["from,to,km\nA,B,1\nB,C,2\nC,D,3\nD,E,4", { problem: "clustering" }, /looks like a network/],
  ["who,Art,Law,Gym\nAl,1,2,3\nBo,2,1,3\nCy,1,3,2\nmiejsca,2,2,1", {}, /all the others are rankings/],
  ["who,A,B,Yhteensä\nAl,4,6,10\nBo,5,3,8", {}, /sum of the others/],
  ["who,Art,Law,Output\nAl,4,6,1\nBo,5,3,1\nIntake,1,1,", {}, /have one sum/],
  ["who,Priority 1,Priority 2\nAl,12,7\nBo,7,3", {}, /may be choices/],
  ["source,target,year\nA,B,2019", { problem: "path" }, /"year" may not hold costs/],
  ["Art,Law,Gym,who\n1,2,3,Al\n2,1,3,Bo\n1,3,2,Cy", {}, /"who" holds text/],
  ["who,Art,Law,Output\nAl,4,6,1\nBo,5,3,1\nNeed,1,1,", {}, /"Output" may not hold costs, as "Need" has no value/],
  ["who,Art,Law,Supply\nAl,4,6,1\nBo,5,3,1\nIntake,1,0,", {}, /"Intake" may not hold costs, as "Supply" has no/],
  ["id,from,to,cost\n1,a,b,2\nTotal,1,1,2", { problem: "path" }, /looks like totals/],
  ["who,S1,S2\na,1,0\nb,1,1", { problem: "set-cover" }, /rows or the columns/],
  ["date,start,end\n03/04/2025,8:00,9:00\n04/04/2025,8:00,9:00", {}, /days under "date"/],
  ["from,to,cost,oneway\na,b,1,maybe", { problem: "path" }, /is no direction/],
])("every flag that the refusal of %j offers then works", async (text, options, cause) => {
  const { message } = await readInstance(text, options).catch((error) => error);
  expect(message).toMatch(cause);
  const advice = adviceIn(message);
  expect(advice.length).toBeGreaterThan(0);
  for (const flags of advice)
    expect((await readInstance(text, { ...options, ...flags })).instance.problem).toBeDefined();
});

describe("margins", () => {
  it("give quotas, and the notes and roles say what was used", async () => {
    const { instance, notes, roles } = await read("margins");
    expect(instance).toEqual({
      problem: "allocation",
      costs: [
        [4, 9, 2],
        [7, 3, 8],
        [5, 6, 1],
      ],
      rows: ["Ann", "Bo", "Cy"],
      columns: ["Art", "Law", "Gym"],
      perRow: 1,
      perColumn: [{ max: 2 }, { max: 1 }, { max: 1 }],
    });
    expect(roles.map(({ role }) => role).join()).toBe("unused,names,costs,costs,costs,derived,capacity");
    expect(notes.at(-1)).toMatch(/names from "Student".*limits from the row "Seats".*nothing from "No"/);
  });

  it.each([
    ["who,A,B,Kapazität\nx,1,2,2\ny,3,4,1", { perRow: [{ max: 2 }, { max: 1 }], perColumn: 1 }],
    ["who,A,B\nx,1,2\ny,3,4\nNeeded,2,0", { perRow: { max: 1 }, perColumn: [2, 0] }],
    ["who,A,B,Notes\n,min,min,\nx,1,2,late\ny,3,4,", { problem: "assignment", columns: ["A", "B"], rows: ["x", "y"] }],
    [
      "Student ID,Name,A,B\n4711,p,1,2\n815,q,3,4",
      {
        rows: ["p", "q"],
        costs: [
          [1, 2],
          [3, 4],
        ],
      },
    ],
    ["who,A,B\nAnn,1,2\nMax,2,1", { rows: ["Ann", "Max"] }],
    ["task,Ida,Max,Tom\nCook,5,3,4\nWash,2,6,7", { columns: ["Ida", "Max", "Tom"] }],
    [
      "who,A,B\nx,€1,2 €\ny,NA,0",
      {
        costs: [
          [1, 2],
          [null, 0],
        ],
      },
    ],
    [
      "who,A,B\nx,10%,25.5%\ny,NaN,1%",
      {
        costs: [
          [10, 25.5],
          [null, 1],
        ],
      },
    ],
    [
      "who,9:00,10:00\nx,1:02:03,0:30\ny,59.5,1:00.25",
      {
        columns: ["9:00", "10:00"],
        costs: [
          [3723, 30],
          [59.5, 60.25],
        ],
      },
    ],
    [
      "who,Mon,Tue\nx,✓,x\ny,,✓",
      {
        costs: [
          [1, null],
          [null, 1],
        ],
      },
    ],
    ["who,Art,Law\nAl,1,2\nMin size,1,0\nMax size,2,3", { perColumn: [{ min: 1, max: 2 }, { max: 3 }] }],
    ["Name,Age,Art,Law,Std Dev\nAl,34,24,16,5.66", { columns: ["Art", "Law"] }],
    ["who,Art,Law\nAl,1h 5m,50 min", { costs: [[3900, 3000]] }],
    ["van,Leeds,York,London\nAl,20,25,200\nBo,35,10,210\nCy,15,30,190", { columns: ["Leeds", "York", "London"] }],
    [
      ",A,B\nB,5,\nC,9,3",
      {
        costs: [
          [0, 5, 9],
          [5, 0, 3],
          [9, 3, 0],
        ],
        rows: ["A", "B", "C"],
      },
    ],
  ])("and cells of %j", async (text, expected) => expect(await instanceOf(text)).toMatchObject(expected));

  it("may be told where the names are", async () => {
    const instance = await instanceOf("A,B,who\n1,2,x\n3,4,y", { nameColumn: "who" });
    expect(instance).toMatchObject({ rows: ["x", "y"], columns: ["A", "B"] });
  });

  it("must have one unit", () => expect(instanceOf("who,A,B\nx,$1,€2")).rejects.toThrow(/use one unit/));
});

it.each([
  ["Name,Zweitwahl,Erstwahl\nx,B,A\ny,,B", ["x A 1", "x B 2", "y B 1"]],
  ["Name,Choice 1,Choice 2,Choice 3\nAl,A,,B", ["Al A 1", "Al B 3"]],
  ["kto,pierwszy,drugi\nx,A,B\ny,B,C", ["x A 1", "x B 2", "y B 1", "y C 2"]],
  ['Name,Choices\nx,"2,3"\ny,3', ["x 2 1", "x 3 2", "y 3 1"]],
  ["Name,Preferences\nx,Fine Art; Law", ["x Fine Art 1", "x Law 2"]],
])("the choices in %j make an allocation", async (text, expected) => {
  const instance = await instanceOf(text);
  expect(triples(instance)).toEqual(expected);
  expect(instance).toMatchObject({ problem: "allocation", perRow: 1, perColumn: { max: 1 } });
});

it.each([
  ["from,to,cost,oneway\na,b,1,no\nb,c,2,yes\nc,d,3,-1", ["a b 1", "b c 2", "d c 3", "b a 1"], undefined],
  ["u,v,length,oneway\na,b,1,False\nb,a,1,False", ["a b 1", "b a 1"], undefined],
  ["u,v,length,oneway\na,b,1,False\nb,a,2,False", ["a b 1", "b a 2"], undefined],
  ["source,target,cost_s,reverse_cost_s\na,b,1,2", ["a b 1", "b a 2"], undefined],
  ["from,to,way,minutes\na,b,forward,1\nb,c,backward,2", ["a b 1", "c b 2"], undefined],
  ["from,to,cost,kind\na,b,1,Undirected", ["a b 1"], false],
  ["source,target,cost,reverse_cost\na,b,1,2\nb,c,-1,3", ["a b 1", "c b 3", "b a 2"], undefined],
  [",a,b\na,0,2\nb,0,0", ["a b 2"], true],
])("the directions in %j", async (text, expected, directed) => {
  const instance = await instanceOf(text, { problem: "path" });
  expect([triples(instance), instance.directed]).toEqual([expected, directed]);
});

it("a list of distances may give each pair once", async () => {
  const { distances } = await instanceOf("from,to,km\nA,B,1\nA,C,2\nB,C,3", { problem: "clustering" });
  expect(distances).toEqual([
    [0, 1, 2],
    [1, 0, 3],
    [2, 3, 0],
  ]);
});

it("weekdays keep the days of a rota apart, and a shift may pass midnight", async () => {
  const { instance, timeline } = await read("rota");
  expect(instance.intervals.map(({ start, end }) => [start / 3600, end / 3600])).toEqual([
    [22, 30],
    [30, 38],
  ]);
  expect(timeline.format(38 * 3600)).toBe("Tue 14:00");
});

it.each([
  ["week,day,start,end\n1,Mon,8:00,9:00\n2,Mon,8:00,9:00", 7 * 24 + 1],
  ["Datum,start,end\n03.04.2025,8:00,9:00\n04.04.2025,8:00,9:00", 25],
  ["Start Date,Start Time,End Date,End Time\n2025-03-03,08:00,2025-03-04,10:00", 26],
])("the rota %j spans %i hours", async (text, hours) => {
  const [start, end] = (await instanceOf(text)).target;
  expect((end - start) / 3600).toBe(hours);
});

it("x is the longitude under the geographic metric", async () => {
  expect((await instanceOf("x,y\n8.5,50", { problem: "clustering", metric: "geographic" })).points).toEqual([
    [50, 8.5],
  ]);
});

it("an incidence matrix may have a cost for each set", async () => {
  const { sets } = await instanceOf("team,a,b,cost\nS,1,0,4\nT,1,1,9", { problem: "set-cover" });
  expect(sets).toEqual([
    { id: "S", covers: ["a"], cost: 4 },
    { id: "T", covers: ["a", "b"], cost: 9 },
  ]);
});
