// The built page, in Chromium. Run `npm run build` first; `npm test` does.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { readCells } from "@minnorm/formats";
import type { BrowserContext, Page } from "playwright-core";
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from "vitest";
import { workbook } from "../../../packages/formats/test/workbooks.ts";
import { nameOf, VIEWS } from "../src/problems/index.ts";
import { enter, executablePath, hardSetCover, launch, root, settled, showExample, upload } from "./browser.ts";
import { FIXED_LINK, linkTo } from "./links.ts";

const MISSING = "no Chromium was found: put it on PATH, or name it in MINNORM_CHROMIUM";
const NORM = "Or type any norm";

if (!executablePath) {
  test("the playground in a browser", ({ skip }) => {
    if (process.env.CI === "true") throw new Error(MISSING);
    process.stderr.write(`Skipping the playground's browser tests: ${MISSING}\n`);
    skip(MISSING);
  });
}

describe.skipIf(!executablePath)("the playground", () => {
  let site: Awaited<ReturnType<typeof launch>>;
  let context: BrowserContext;
  let page: Page;
  let faults: string[];
  let requests: string[];

  beforeAll(async () => {
    site = await launch();
  }, 120_000);
  afterAll(() => site?.close(), 60_000);

  beforeEach(async () => {
    [faults, requests] = [[], []];
    context = await site.browser.newContext({ permissions: ["clipboard-read", "clipboard-write"] });
    context.on("console", (message) => ["error", "warning"].includes(message.type()) && faults.push(message.text()));
    context.on("weberror", (error) => faults.push(error.error().message));
    context.on("request", (request) => requests.push(request.url()));
    await open();
  }, 60_000);

  afterEach(async () => {
    await context.close();
    expect(faults).toEqual([]);
    expect(requests.filter((url) => !url.startsWith(site.url) && !/^(blob|data):/.test(url))).toEqual([]);
  }, 60_000);

  async function open(url = site.url) {
    page = await context.newPage();
    await page.goto(url);
    await settled(page);
  }

  const textOf = async (selector) => (await page.locator(selector).innerText()).replace(/\s+/g, " ");
  const shows = (selector, text) => expect.poll(() => textOf(selector), { timeout: 30_000 }).toMatch(text);
  const fact = (term) => textOf(`dt:text-is("${term}") + dd`);
  const press = (name) => page.getByRole("button", { name, exact: true }).click();
  const loaded = (pattern) => requests.some((url) => pattern.test(url));
  const clipboard = () => page.evaluate(() => navigator.clipboard.readText());

  async function saved(button) {
    const [download] = await Promise.all([page.waitForEvent("download"), press(button)]);
    return readFileSync(await download.path());
  }
  const downloaded = async (button) => JSON.parse(String(await saved(button)));

  test("takes a form's export with a row of capacities from upload to a downloaded pick", async () => {
    const form = readFileSync(join(root, "../../examples/project-choices.csv"), "utf8");
    await upload(page, "form.csv", form.replace("Amara", "=Amara"));
    await shows(".verdict", "the total is 10");
    const roleOf = (name) => page.getByLabel(`Role of ${name}`).evaluate((select) => select.selectedOptions[0].text);
    const roles = await Promise.all(["Timestamp", "Name", "Robots", "Capacity"].map(roleOf));
    expect(roles).toEqual(["not used", "names", "costs", "limits"]);
    expect(await page.getByLabel(NORM).inputValue()).toBe("max");

    await page.getByLabel("Role of Hana").selectOption("unused");
    await shows(".costs .note", "7 chosen, of 28");
    await page.getByLabel("Search by name").fill("dor");
    await shows(".costs tbody", "Dora – Drones");
    expect(await page.locator(".costs tbody tr").count()).toBe(1);
    await press("forbid Dora – Drones");
    await shows(".costs tbody", "Dora – Fossils");
    await settled(page);

    const [header, ...rows] = String(await saved("Download CSV"))
      .trimEnd()
      .split("\n")
      .map((line) => line.split(","));
    expect(header).toEqual(["row", "column", "cost", "element"]);
    expect(rows.map(([name]) => name)).toEqual([`"'=Amara"`, "Bilal", "Chen", "Dora", "Emil", "Farah", "Goran"]);
    const seated = (project) => rows.filter(([, own]) => own === project).length;
    expect(Math.max(...["Bridges", "Drones", "Fossils"].map(seated))).toBe(2);
    const sheet = await readCells(await saved("Download xlsx"));
    expect(sheet.map(({ cells }) => cells.slice(1))).toEqual([header, ...rows].map((cells) => cells.slice(1)));
  });

  test("shows a point of the frontier, and makes a rule of a click", async () => {
    await press("Trace the frontier");
    await page.locator(".points circle").nth(1).click();
    await shows(".verdict", "from 85 min to 71 min");
    expect((await downloaded("Download result")).value).toBe(125);
    await page.locator(".baseline .tag", { hasText: "85" }).click();
    await page.locator(".clicked").getByText("require").click();
    await shows(".verdict", /stays at 85|worst commute is 85/);
    await press("Drop the rule require Roofer – Depot");
    await shows(".verdict", "from 85 min to 39 min");
  });

  test("maps a thousand places over an outline, with labels apart, details and zoom", async () => {
    await enter(page, "Time limit (s)", "1");
    const place = (i) => `Town ${i},${(44 + 8 * ((i * 0.618) % 1)).toFixed(4)},${(i / 80).toFixed(4)}`;
    await upload(page, "towns.csv", ["name,lat,lon", ...Array.from({ length: 1000 }, (_, i) => place(i))].join("\n"));
    await enter(page, "Sites to choose (k)", "2");
    await page.locator(".fair .land").waitFor();
    await settled(page);
    const map = page.locator(".fair .map");
    const boxes = await map
      .locator("text:not(.start)")
      .evaluateAll((all) => all.map((text) => text.getBoundingClientRect().toJSON()));
    const meet = (a, b) =>
      a !== b && a.left < b.right && b.left < a.right && a.top < b.bottom - 2 && b.top < a.bottom - 2;
    expect(boxes.length).toBeGreaterThan(4);
    expect(boxes.filter((box) => boxes.some((other) => meet(box, other)))).toEqual([]);
    await map.locator("svg").hover();
    await shows(".fair .details", /Town \d+: /);
    const scale = await map.locator("text.start").textContent();
    for (let step = 0; step < 2; step++) await map.getByLabel("Zoom in").click();
    await expect
      .poll(async () => Number.parseFloat(await map.locator("text.start").textContent()))
      .toBeLessThan(Number.parseFloat(scale));
  });

  test("opens solved, with no solver loaded, and follows the slider and typed norms", async () => {
    expect(await textOf(".verdict")).toBe("The worst commute falls from 85 min to 39 min, for 5.4% more in total.");
    expect(loaded(/highs|glpk|jslp/)).toBe(false);
    const lines = (side) =>
      page
        .locator(`.${side} .link line`)
        .evaluateAll((all) => all.map((line) => ["x1", "y1", "x2", "y2"].map((end) => line.getAttribute(end))));
    expect(await lines("fair")).not.toEqual(await lines("baseline"));
    for (const [key, norm, value] of [
      ["Home", "max", "39"],
      ["ArrowRight", "top:2", "78"],
      ["End", "sum", "222"],
    ]) {
      await page.getByRole("slider").press(key);
      await shows(".fair h3", norm);
      await settled(page);
      expect(await fact("Value")).toBe(value);
    }
    expect(await lines("fair")).toEqual(await lines("baseline"));
    await enter(page, NORM, "top:");
    await shows(".norm [role=alert]", "top");
    await enter(page, NORM, "2*max");
    await shows(".solver dl", "Value 78");
    expect(await page.getByRole("alert").count()).toBe(0);
  });

  test("solves and draws every example, within the width of a phone", async () => {
    await page.setViewportSize({ width: 360, height: 740 });
    for (const name of VIEWS.map(nameOf)) {
      await showExample(page, name);
      expect(await page.locator(".status").allTextContents(), name).toEqual(["optimal", "optimal"]);
      expect(await textOf(".verdict"), name).toMatch(
        name === "Spanning tree" ? /the same costs/ : /falls.* more in total/,
      );
      expect(await page.locator(".drawing:has(.chosen)").count(), name).toBe(2);
      await expect.poll(() => page.locator(".chart svg").count()).toBe(2);
      expect(await page.evaluate(() => document.documentElement.scrollWidth), name).toBe(360);
    }
  });

  test("runs each backend, loading it only then, and a paper method with its groups", async () => {
    await showExample(page, "Path");
    await page.getByLabel("Method").selectOption("milp");
    for (const [backend, chunk] of [
      ["highs", /highs.*\.wasm/],
      ["jslp", /jslp/],
      ["glpk", /glpk\.js-GPL/],
    ]) {
      if (backend !== "highs") expect(loaded(chunk), backend).toBe(false);
      await page.getByLabel("Backend").selectOption(backend);
      await settled(page);
      const result = await downloaded("Download result");
      expect(result).toMatchObject({ status: "optimal", value: 12, method: "milp" });
      expect(result.stats.lpSolves).toBeGreaterThan(0);
      expect(loaded(chunk), backend).toBe(true);
    }
    await page.getByLabel("Method").selectOption("doubling");
    await settled(page);
    expect(await fact("Proved guarantee")).toBe("within 8.5×");
    await shows("[aria-label='Budget groups']", "Group");
    expect(await page.locator(".fair .link.chosen line").first().getAttribute("stroke")).toMatch(/--group-\d/);
    const licences = await (await context.request.get(`${site.url}licenses.txt`)).text();
    for (const part of [
      "GNU GENERAL PUBLIC LICENSE",
      "github.com/jvail/glpk.js",
      "\nhighs ",
      "\npreact ",
      "\nzod ",
      "\npako ",
    ]) {
      expect(licences).toContain(part);
    }
  });

  test("reads a file, asks for what it leaves open, and keeps its names as text", async () => {
    const name = "<b id=bold>";
    await upload(page, "roads.csv.gz", gzipSync(`from,to,cost\ns,t,9\ns,${name},5\n${name},t,5\n`));
    await shows(".importer [role=alert]", "which problem");
    expect(await page.locator(".workbench, details[open]").count()).toBe(0);
    await press("Path");
    await shows(".stage [role=alert]", "“Source”");
    await enter(page, "Source", "s");
    await enter(page, "Target", "t");
    await shows(".verdict", "falls from 9 to 5");
    expect(await page.locator(".fair .name").allTextContents()).toContain(name);
    expect(await page.locator("#bold").count()).toBe(0);
    await page.getByLabel("Also those not chosen").check();
    await enter(page, "Cost of s – t", "-1");
    await shows(".stage [role=alert]", "-1");
    await enter(page, "Cost of s – t", "4");
    await shows(".verdict", "the worst cost is 4");
    await enter(page, "Source", "t");
    await enter(page, "Target", "s");
    await shows(".fair .status", "infeasible");
    await showExample(page, "Cut");
    await press("Your data");
    await shows("h2", "roads.csv.gz");
  });

  test("takes pasted text and dropped files, and a bad one loses nothing", async () => {
    await press("Your data");
    await page.getByLabel("Text to read").fill("worker,a,b\nx,1,6\ny,6,9\n");
    await press("Read the text");
    await shows(".verdict", "falls from 9 to 6, for 20% more");
    await page.getByLabel("Maximize scores").check();
    await shows(".verdict", "the worst score is 6");
    const drop = (text) =>
      page.evaluate((content) => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([content], "dropped"));
        document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
      }, text);
    await drop('{"costs": [[1, 2],\n[3, oops]]}');
    await shows(".importer [role=alert]", "line 2");
    await press("Back to Pasted text");
    await shows("h2", "Pasted text");
    await drop(readFileSync(join(root, "../../examples/shifts.csv"), "utf8"));
    await shows(".verdict", "from 720 to 420");
    expect(await page.locator(".fair .name").allTextContents()).toContain("6:00");
  });

  test("evens out workloads, whose quotas are fields", async () => {
    await upload(page, "jobs.json", '{"costs": [[1, 2, 3], [2, 3, 4]], "perColumn": 1, "totals": "rows"}');
    await shows(".verdict", "falls from 6 to 4");
    expect(await page.locator(".fair .part").count()).toBe(3);
    await enter(page, "Pairs for each row", "0..1");
    await shows(".fair .blank", "with room for 2");
  });

  test("reads a workbook, and clusters points once it is told how many sites to choose", async () => {
    await upload(
      page,
      "costs.xlsx",
      await workbook([
        ["worker", "a", "b"],
        ["x", 1, 6],
        ["y", 6, 9],
      ]),
    );
    await shows(".verdict", "falls from 9 to 6");
    await upload(page, "points.json", '{"problem": "clustering", "points": [[0, 0], [0, 1], [0, 2], [0, 4], [0, 10]]}');
    await shows(".stage [role=alert]", "Sites to choose");
    await enter(page, "Sites to choose (k)", "1");
    await shows(".verdict", "falls from 8 to 6");
    await shows(".costs tbody tr:first-child", "4 – 3 6");
    const points = [0, 1, 2, 4, 10].map((y) => [0, y]);
    await upload(page, "people.json", JSON.stringify({ k: 1, points, weights: [1, 1, 1, 1, 9] }));
    await shows(".verdict", "falls from 10 to 6, for 91% more in total");
    await upload(page, "rota.lp", readFileSync(join(root, "../../examples/rota.lp"), "utf8"));
    await shows(".stage", "needs a vector");
  });

  test("stops a long run and keeps its best solution, as a table", async () => {
    await enter(page, "Time limit (s)", "3600");
    await upload(page, "hard.json", hardSetCover());
    await shows("h2", "hard.json");
    await enter(page, NORM, "lp:2");
    await shows(".fair h3", "lp:2");
    await shows(".running", "gap");
    await press("Stop");
    await settled(page);
    expect(await textOf(".fair .status")).toBe("feasible");
    await shows(".fair caption", "Too large to draw");
    const result = await downloaded("Download result");
    expect(result.stoppedBy).toBe("abort");
    expect(new Set(result.solution.sets.flatMap(({ covers }) => covers)).size).toBe(500);
    await showExample(page, "Cut");
    expect(await textOf(".fair .status")).toBe("optimal");
  });

  test("shares a link that restores an edited state, and code that repeats the run", async () => {
    await showExample(page, "Path");
    await enter(page, "Cost of Village – Mill", "11.5");
    await page.getByLabel("Also those not chosen").check();
    await press("forbid Village – Saddle");
    await enter(page, NORM, "lp:2");
    await page.getByLabel("Method").selectOption("milp");
    await page.getByLabel("Backend").selectOption("jslp");
    await settled(page);
    await press("Copy TypeScript");
    await shows(".export [role=status]", "Code copied");
    const code = await clipboard();
    const printed = execFileSync(process.execPath, ["--input-type=module"], {
      cwd: root,
      input: code,
      encoding: "utf8",
      env: { ...process.env, FORCE_COLOR: "0" },
    });
    const { status, value } = await downloaded("Download result");
    expect(printed).toContain(`${status} ${value} `);
    const drawing = await page.locator(".fair .drawing").innerHTML();
    await press("Share link");
    await shows(".export [role=status]", "Link copied");
    await open(await clipboard());
    expect(await page.getByLabel("TypeScript").inputValue()).toBe(code);
    expect(await page.locator(".fair .drawing").innerHTML()).toBe(drawing);
  });

  test("opens a stored link, shows a link's text as text, and reports a damaged one", async () => {
    await open(site.url + FIXED_LINK);
    expect(await textOf(".verdict")).toBe("The worst cost falls from 9 min to 6 min, for 20% more in total.");
    const markup = "<b id=bold>x</b>";
    await page.goto(site.url + linkTo({ title: markup, unit: markup, instance: { costs: [[1]], rows: [markup] } }));
    await shows("h2", markup);
    await shows(".verdict", markup);
    expect(await page.locator("#bold").count()).toBe(0);
    await open(site.url + FIXED_LINK.slice(0, -20));
    await shows("[role=alert]", "damaged or cut short");
    expect(await textOf(".fair .status")).toBe("optimal");
  });
});
