import { spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, test } from "vitest";
import { satisfies } from "../../scripts/node-version.mjs";
import { manifestIn, ROOT } from "../src/workspace.js";

const range = manifestIn(".").engines.node;

test("the range has its ends where it says", () => {
  const versions = ["18.20.0", "20.9.0", "20.19.0", "21.7.0", "22.11.0", "22.12.0", "23.11.0", "24.0.0", "26.1.0"];
  expect(versions.filter((version) => satisfies(version, range))).toEqual(["20.19.0", "22.12.0", "24.0.0", "26.1.0"]);
});

test("every locked package accepts the oldest versions in the range", () => {
  // Never loaded: the parser with which tsdown would write types, and the fallback for systems with no native build.
  const unused = /^(@babel\/.*@8|ast-kit@)|wasm/;
  const lock = readFileSync(join(ROOT, "pnpm-lock.yaml"), "utf8");
  const entries = [...lock.matchAll(/^ {2}'?(\S+?)'?:\n.*\n {4}engines: \{node: '?([^',}]+)/gm)];
  expect(entries.length).toBeGreaterThan(100);
  const refusing = entries.filter(
    ([, name, needs]) => !unused.test(name) && !range.match(/[\d.]+/g).every((version) => satisfies(version, needs)),
  );
  expect(refusing.map(([, name, needs]) => `${name}: ${needs}`)).toEqual([]);
});

test.for(["run.mjs", "bundle.mjs"])("%s stops on an old Node before it installs", (script, { onTestFinished }) => {
  const clone = mkdtempSync(join(tmpdir(), "minnorm-"));
  onTestFinished(() => rmSync(clone, { recursive: true }));
  for (const name of ["scripts", "package.json"]) cpSync(join(ROOT, name), join(clone, name), { recursive: true });
  const old = 'data:text/javascript,Object.defineProperty(process.versions, "node", { value: "20.9.0" })';
  const args = ["--import", old, join(clone, "scripts", script), "build"];
  const { status, stderr } = spawnSync(process.execPath, args, { encoding: "utf8", env: {} });
  expect([status, stderr]).toEqual([1, expect.stringMatching(/^minnorm: this is Node 20\.9\.0, .* Install .*\n$/)]);
});
