import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { afterAll, describe, expect, it } from "vitest";
import { hardMatrix, minnorm, resultOf } from "./binary.js";

const EDGES = "from,to,cost\na,b,1\nb,c,2\n";

describe.concurrent("solving", () => {
  it.each([
    ["commutes.csv --norm top:3", /Joiner +School +41.*top:3 = 92, optimal\n$/s],
    ["trails.csv --problem path --from Trailhead --to Summit --norm max", /Trailhead → Meadow → Tarn.*max = 230/s],
    ["pipes.max --norm max", /Source side: 1, 2\n.*max = 22, optimal/s],
    ["islands.json", /sum = 21.5, optimal/],
  ])("prints the pick of %s in its own names", async (args, expected) => {
    expect(await minnorm(`solve examples/${args}`)).toEqual({
      code: 0,
      stdout: expect.stringMatching(expected),
      stderr: "",
    });
  });

  it.each([
    ["--maximize", "9,1\n1,x", 2],
    ["--partial", "1,x\n2,x", 1],
    ["--row-capacity 2", "1,1,1\n5,4,6", 6],
    ["--problem path --from c --to a --undirected", gzipSync(EDGES), 3],
    ["--to 2", '{"problem":"path","source":1,"target":9,"edges":[{"from":1,"to":2,"cost":4}]}', 4],
  ])("follows %s", async (flags, input, value) => {
    expect(await resultOf(`solve - ${flags}`, input)).toMatchObject({ status: "optimal", value });
  });

  it("keeps notes off standard output under --json", async () => {
    const { stdout, stderr } = await minnorm("solve - --json", { input: ",A,B\na,1,x\nb,2,3" });
    expect(JSON.parse(stdout).value).toBe(4);
    expect(stderr).toMatch(/1 pair is forbidden/);
  });

  it("exits with 1 and a witness where there is no solution", async () => {
    const run = await minnorm("solve -", { input: ",Oven,Till\nBaker,1,x\nDriver,2,x" });
    expect(run).toMatchObject({ code: 1, stdout: expect.stringMatching(/Infeasible: .*Baker/) });
  });

  it("exits with 3 when it is stopped before any solution", async () => {
    const preload =
      'process.on("newListener", (name) => name === "SIGINT" && queueMicrotask(() => process.emit(name)))';
    const run = await minnorm("solve - --norm top:5", { input: hardMatrix(600), preload });
    expect(run).toMatchObject({ code: 3, stdout: expect.stringMatching(/No solution was found.*Ctrl-C/s) });
  });

  it("shows a long pick by its worst, with the gap and why it stopped", async () => {
    const { code, stdout } = await minnorm("solve - --norm harmonic --gap 0.5", { input: hardMatrix() });
    expect(code).toBe(0);
    expect(stdout).toMatch(/the 10 worst.*--json.*150 pairs.*gap [\d.]+%: the optimum is at least.*within the gap/s);
  });
});

describe.concurrent("bad input", () => {
  it.each([
    ["solve absent.csv", "", /absent.csv: cannot be read: no such file/],
    ["solve -", "1,2\n3,four", /standard input: line 2: "four"/],
    ["solve - --problem path --from a --to c", `${EDGES}\na,c,-9`, /line 5: .*-9/],
    ["solve - --norm lp:2", "1,2\n3,-4", /line 2: .*-4/],
    ["solve - --problem path --from q --to c", EDGES, /--from: .*q/],
    ["solve - --problem cut --from a", EDGES, /needs a target; give --to/],
    ["solve examples/islands.json --undirected", "", /--undirected applies to path and cut/],
    ["solve examples/pipes.max --norm top", "", /top:3/],
    ["solve examples/pipes.max --norm sum --norm max", "", /minnorm compare/],
    ["solve examples/pipes.max --method guess", "", /no method "guess"/],
    ["solve examples/pipes.max --method mlip", "", /Did you mean milp\?/],
    ["solve examples/pipes.max --norm leximx", "", /Did you mean leximax\?/],
    ["solve examples/pipes.max --problem cutt", "", /Did you mean cut\?/],
    ["solve examples/pipes.max --format dimax", "", /Did you mean dimacs\?/],
    ["solve examples/pipes.max --time-limit soon", "", /number of seconds/],
    ["solve examples/pipes.max --output pick.txt", "", /\.json, \.csv, \.xlsx or \.geojson/],
    ["solve examples/pipes.max --output absent/pick.csv", "", /cannot be written/],
  ])("%s gives one line and exit code 2", async (args, input, message) => {
    const run = await minnorm(args, { input });
    expect(run).toEqual({ code: 2, stdout: "", stderr: expect.stringMatching(message) });
    expect(run.stderr).toMatch(/^minnorm: [^\n]+\n$/);
  });
});

describe.concurrent("the terminal", () => {
  const name = "a\x1b[2J\x9b\u202e";

  it("gets no control characters from names", async () => {
    const input = `,A\n${name},1`;
    const runs = [minnorm("solve -", { input }), minnorm("solve - --json", { input }), minnorm(["solve", name])];
    const outputs = (await Promise.all(runs)).map(({ stdout, stderr }) => stdout + stderr);
    for (const output of outputs) expect(output).toContain("a\\u001b[2J\\u009b\\u202e");
    expect(JSON.parse(outputs[1]).solution.pairs[0].row).toBe(name);
  });

  it("may close the pipe early", async () => {
    expect(await minnorm("solve examples/commutes.csv", { closeOutput: true })).toMatchObject({ code: 0, stderr: "" });
  });

  it.skipIf(process.platform === "win32")("shows progress, and the best so far after Ctrl-C", async () => {
    // Poses as a terminal, and presses Ctrl-C at the first sign of progress.
    const preload = `
      process.env.TERM = "xterm";
      process.stderr.isTTY = true;
      const write = process.stderr.write.bind(process.stderr);
      let pressed = false;
      process.stderr.write = (text) => {
        if (!pressed && text.includes("gap")) pressed = process.kill(process.pid, "SIGINT");
        return write(text);
      };`;
    const run = await minnorm("solve - --norm harmonic --time-limit 60 --json", { input: hardMatrix(), preload });
    expect(JSON.parse(run.stdout)).toMatchObject({ status: "feasible", stoppedBy: "abort" });
    expect(run).toMatchObject({ code: 0, stderr: expect.stringMatching(/harmonic = [\d.]+, bound/) });
  });
});

describe.concurrent("--output", () => {
  const parent = mkdtempSync(join(tmpdir(), "minnorm-"));
  const newFolder = () => mkdtempSync(join(parent, "run-"));
  afterAll(() => rmSync(parent, { recursive: true }));

  it("writes CSV in which a formula stays text", async () => {
    const folder = newFolder();
    await minnorm(["solve", "-", "--output", join(folder, "pick.csv")], { input: ',"B, upper"\n=A1,-3' });
    expect(readdirSync(folder)).toEqual(["pick.csv"]);
    expect(readFileSync(join(folder, "pick.csv"), "utf8")).toBe(`row,column,cost,element\n"'=A1","B, upper",-3,0\n`);
  });

  it("writes the JSON that --json prints", async () => {
    const file = join(newFolder(), "pick.json");
    const { stdout } = await minnorm(["solve", "examples/pipes.max", "--json", "--output", file]);
    expect(readFileSync(file, "utf8")).toBe(stdout);
  });

  it("does not overwrite the input", async () => {
    const file = join(newFolder(), "costs.csv");
    writeFileSync(file, "1,2\n3,4");
    expect((await minnorm(["solve", file, "--output", file])).code).toBe(2);
    expect(readFileSync(file, "utf8")).toBe("1,2\n3,4");
  });
});
