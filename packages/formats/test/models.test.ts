import { readInstance } from "@minnorm/formats";
import { Model, toLpText, toMpsText } from "@minnorm/lp";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { between, listOf, runs } from "../../reduction/test/brute-force.js";

const read = async (text) => (await readInstance(text)).instance;
const row = (name, terms, range) => ({
  name,
  variables: Object.keys(terms),
  coefficients: Object.values(terms),
  ...range,
});

it("what is written as LP or MPS is read back the same", async () => {
  const number = fc.oneof(
    between(-9, 9),
    between(-1e6, 1e6).map((n) => n / 7e3),
  );
  const range = fc
    .tuple(number, between(0, 5), between(0, 3))
    .map(([low, width, kind]) => [
      kind & 1 ? -Infinity : Math.floor(low),
      kind & 2 ? Infinity : Math.floor(low) + width,
    ]);
  const models = fc.tuple(
    listOf(fc.tuple(number, range, fc.boolean()), 4),
    listOf(fc.tuple(listOf(number, 4), range), 3),
  );
  const property = fc.asyncProperty(models, fc.constantFrom(toLpText, toMpsText), async ([columns, rows], write) => {
    const linear = new Model();
    for (const [cost, [lower, upper], integer] of columns) linear.addColumn({ cost, lower, upper, integer });
    for (const [coefficients, [lower, upper]] of rows) linear.addRow([0, 1, 2, 3], coefficients, { lower, upper });
    const { variables, constraints } = await read(write(linear));
    expect(
      variables.map(({ cost = 0, min = 0, max = Infinity, integer = false }) => [
        cost,
        [min ?? -Infinity, max],
        integer,
      ]),
    ).toEqual(columns.map(([cost, ends, integer]) => [cost + 0, ends.map((end) => end + 0), integer]));
    for (const [at, [coefficients, [lower, upper]]] of rows.entries()) {
      const parts = constraints.filter(({ name }) => name.split("_")[0] === `r${at}`);
      const ends = [
        Math.max(...parts.map(({ min = -Infinity }) => min)),
        Math.min(...parts.map(({ max = Infinity }) => max)),
      ];
      expect(ends).toEqual([lower + 0, upper + 0]);
      for (const part of parts) expect(part.coefficients.filter(Boolean)).toEqual(coefficients.filter(Boolean));
    }
  });
  await fc.assert(property, runs(100));
});

describe("LP text", () => {
  it("may put one term on a line, and brackets in names, as Pyomo and Gurobi do", async () => {
    const text =
      "\\* Source *\\\n\nmax \nobj:\n+2 x(1_a)\n-1.5e1 y[2,b]\n+3\n\ns.t.\n\nc_u_cap_:\n+1 x(1_a)\n+1 y[2,b]\n<= 4\n\n" +
      "bounds\n   -inf <= x(1_a) <= +inf\n   0 <= y[2,b] <= 1\nbinary\n  y[2,b]\nend\n";
    expect(await read(text)).toEqual({
      problem: "model",
      sense: "max",
      constant: 3,
      variables: [
        { name: "x(1_a)", min: null, cost: 2 },
        { name: "y[2,b]", max: 1, integer: true, cost: -15 },
      ],
      constraints: [row("c_u_cap_", { "x(1_a)": 1, "y[2,b]": 1 }, { max: 4 })],
    });
  });

  it.each([
    ["c: -1 <= 2x + -y <= 5", [row("c", { x: 2, y: -1 }, { min: -1, max: 5 })]],
    ["c: 3 >= x", [row("c", { x: 1 }, { max: 3 })]],
    ["c: x + 2 =< 5 d: 3 * y => 1e-2", [row("c", { x: 1 }, { max: 3 }), row("d", { y: 3 }, { min: 0.01 })]],
    [
      "x\n - y\n >\n -2\n y = 1",
      [row(undefined, { x: 1, y: -1 }, { min: -2 }), row(undefined, { y: 1 }, { min: 1, max: 1 })],
    ],
    ["none: >= 0\n - x <= 1e30", [row("none", {}, { min: 0 }), row(undefined, { x: -1 }, {})]],
    ["end: max + bin >= 1", [row("end", { max: 1, bin: 1 }, { min: 1 })]],
    ["c: x >= 1\nLazy Constraints\n d: x <= 2", [row("c", { x: 1 }, { min: 1 }), row("d", { x: 1 }, { max: 2 })]],
  ])("%j holds its rows", async (text, constraints) => {
    expect((await read(`Minimize\n obj:\nSubject To\n ${text}\nEnd`)).constraints).toEqual(constraints);
  });

  it.each([
    ["c: x + [ x ^ 2 ] <= 4\nEnd", /line 4: quadratic terms cannot be solved/],
    ["c: x * y <= 4\nEnd", /line 4: quadratic terms/],
    ["c: x >= 1\nSOS\n s1: S1:: x:1 y:2\nEnd", /line 5: special ordered sets/],
    ["c: x >= 1\nSemi-Continuous\n x\nEnd", /line 5: semi-continuous/],
    ["c: y = 1 -> x >= 1\nEnd", /line 4: indicator/],
    ["c: x >= 2 y\nEnd", /line 4: .*variables belong on the left/],
    ["c: x >= y\nEnd", /line 4: .*variables belong on the left/],
    ["c: x y >= 2\nEnd", /line 4: expected a sign/],
    ["c: x >= 2", /no "End".*cut short/],
    ["c: x >= 2\nEnd\nd: x <= 1", /line 6: the model goes on/],
  ])("%j is refused", async (text, message) => {
    await expect(read(`Minimize\n obj: x\nSubject To\n ${text}`)).rejects.toThrow(message);
  });

  it("is told from a table, and from lp_solve's format", async () => {
    expect((await readInstance("Min Ann Bo\nCook 1 2\nWash 3 1")).format).toBe("csv");
    await expect(read("/* plan */\nmax: 3x + 2y;\nc1: x + y <= 4;")).rejects.toThrow(/lp_solve/);
  });
});

describe("MPS", () => {
  const mps = ({ head = "", columns = " x obj 1 r 1", type = "E", tail = "" }) =>
    `NAME t\n${head}ROWS\n N obj\n ${type} r\nCOLUMNS\n${columns}\nRHS\n rhs r 10\n${tail}\nENDATA\n`;

  it.each([
    ["E", 4, 10, 14],
    ["E", -4, 6, 10],
    ["L", -4, 6, 10],
    ["G", -4, 10, 14],
  ])("a row of type %s with the range %d", async (type, range, min, max) => {
    expect((await read(mps({ type, tail: `RANGES\n rng r ${range}` }))).constraints).toEqual([
      row("r", { x: 1 }, { min, max }),
    ]);
  });

  it.each([
    ["UP b x 4", { max: 4 }],
    ["UP x -4", { min: null, max: -4 }],
    ["LO b x -9\n UP b x -4", { min: -9, max: -4 }],
    ["FX b x 2", { min: 2, max: 2 }],
    ["FR b x", { min: null }],
    ["MI x", { min: null }],
    ["PL b x", {}],
    ["BV b x 1", { max: 1, integer: true }],
    ["LI b x 2\n UI b x 5", { min: 2, max: 5, integer: true }],
  ])("the bound %j", async (bound, fields) => {
    expect((await read(mps({ tail: `BOUNDS\n ${bound}` }))).variables).toEqual([{ name: "x", cost: 1, ...fields }]);
  });

  it.each(["OBJSENSE MAX\n", "OBJSENSE\n    MAXIMIZE\n", "*SENSE:Maximize\n"])("%j maximises", async (head) => {
    expect((await read(mps({ head }))).sense).toBe("max");
  });

  it("says how it reads what solvers disagree on", async () => {
    const columns = " m 'MARKER' 'INTORG'\n x obj 1 r 1\n m 'MARKER' 'INTEND'\n y r 1";
    const { instance, notes } = await readInstance(mps({ columns, tail: " rhs obj -2.5" }));
    expect(instance).toMatchObject({ constant: 2.5, variables: [{ integer: true, max: 1 }, { name: "y" }] });
    expect(notes).toEqual([expect.stringMatching(/constant 2.5/), expect.stringMatching(/read as 0 or 1.*: x\.$/)]);
  });

  it("in fixed columns may have spaces in names, and leave a name out", async () => {
    const text =
      "NAME\nROWS\n N  COST\n G  DAY 1\nCOLUMNS\n    OVEN A    COST                 2\n              DAY 1              1.5\nENDATA";
    expect((await read(text)).constraints).toEqual([row("DAY 1", { "OVEN A": 1.5 }, { min: 0 })]);
  });

  it.each([
    [{ tail: "QUADOBJ\n x x 2" }, /line 10: quadratic terms/],
    [{ tail: "SOS\n S1 SOS s 1" }, /special ordered sets/],
    [{ tail: "BOUNDS\n SC b x 4" }, /semi-continuous/],
    [{ tail: "BOUNDS\n UP b z 4" }, /line 10: there is no column "z"/],
    [{ tail: " other r 3" }, /two sets "rhs" and "other"/],
    [{ columns: " x r 1 r 2" }, /two values in one row/],
    [{ columns: " x s 1" }, /line 6: there is no row "s"/],
  ])("%j is refused", async (parts, message) => {
    await expect(read(mps(parts))).rejects.toThrow(message);
  });
});

describe("what other solvers read in their own way", () => {
  const head = "Maximize\n obj: bin + y\nSubject To\n c1: bin + y <= 2.5\n";
  const kinds = async (rest) => (await read(`${head}${rest}\nEnd`)).variables.map(({ integer, max }) => [integer, max]);

  it("a variable may be named like a section, and a section may go on along its line", async () => {
    expect(await kinds("Generals\n bin\n y")).toEqual([
      [true, undefined],
      [true, undefined],
    ]);
    expect(await kinds("Generals bin\nBinaries y")).toEqual([
      [true, undefined],
      [true, 1],
    ]);
  });

  it.each([
    ["Generals\nbin\ny", /"bin" could be a variable or a section/],
    [" c2: y + inf >= 2", /"inf" stands for infinity/],
    [" c2: inf + y >= 2", /"inf" stands for infinity/],
    [" c2: 2 <= y >= 5", /must point one way/],
  ])("%j is refused", (rest, message) => expect(kinds(rest)).rejects.toThrow(message));

  it("MPS may have a comment after the fields, but not two sides for one row", async () => {
    const text = (sides) => `NAME\nROWS\n N obj\n L c1\nCOLUMNS\n y c1 0 $ empty column\nRHS\n${sides}\nENDATA`;
    expect((await read(text(" b c1 4"))).constraints).toMatchObject([{ max: 4 }]);
    await expect(read(text(" b c1 4\n b c1 5"))).rejects.toThrow(/line 9: a row has two values under RHS/);
  });
});
