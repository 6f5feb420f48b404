import { expect, test } from "vitest";
import { importFaults, manifestFaults, rootFaults } from "../src/layers.js";

function owner(folder: string, ...names: string[]) {
  const id = folder.split("/")[1];
  const dependencies = Object.fromEntries(names.map((name) => [name, "^1"]));
  const imports = { "#glpk": { default: "glpk.js" } };
  return { id, folder, manifest: { name: `@minnorm/${id}`, dependencies, imports } };
}

test.each([
  ["packages/norms", "zod", "norms has none"],
  ["packages/reduction", "@minnorm/graphs", "not in a layer below"],
  ["packages/covering", "@minnorm/graphs", "not in a layer below"],
  ["packages/formats", "@minnorm/lp", "not in a layer below"],
  ["packages/formats", "highs", "is a solver"],
  ["packages/newcomer", "@minnorm/formats", "not in a layer below"],
  ["apps/playground", "@minnorm/cli", "not in a layer below"],
  ["packages/lp", "glpk.js", "optional peer"],
])("%s may not depend on %s", (folder, name, fault) => {
  expect(manifestFaults(owner(folder, name))).toEqual([expect.stringContaining(fault)]);
});

test.each([
  ["packages/steiner", "a.ts", 'import { x } from "../../reduction/src/run/clock.js";', "leaves the package"],
  ["packages/steiner", "a.ts", 'export * from "@minnorm/reduction/dist/solve.js";', "not a public export"],
  ["packages/steiner", "a.ts", 'import type { X } from "@minnorm/graphs";', "not among"],
  ["packages/reduction", "run/a.ts", 'import "../milp/norm-milp.js";', "a layer above"],
  ["packages/graphs", "a.ts", 'const fs = await import("node:fs");', "part of Node"],
  ["apps/playground", "a.tsx", 'import path from "path";', "part of Node"],
  ["packages/lp", "session.ts", 'await import("#glpk");', "belongs in packages/lp/src/glpk/"],
  ["apps/cli", "a.ts", 'import "javascript-lp-solver";', "belongs in packages/lp/src/jslp/"],
])("%s/src/%s may not say %s", (folder, file, text, fault) => {
  expect(importFaults(owner(folder, "@minnorm/reduction"), file, text)).toEqual([expect.stringContaining(fault)]);
});

test("the queue may use Node, and an adapter its solver", () => {
  expect(importFaults(owner("packages/queue"), "a.ts", 'import "node:fs";')).toEqual([]);
  expect(importFaults(owner("packages/lp", "glpk.js"), "glpk/call.ts", 'import "#glpk"; import "../a.js";')).toEqual(
    [],
  );
});

test("the root lists exactly the outside dependencies of what it bundles", () => {
  const { manifest } = owner("root/root", "highs", "unused");
  expect(rootFaults(manifest, [owner("apps/cli", "@minnorm/lp", "highs", "zod")])).toEqual([
    expect.stringContaining('add "zod": "^1"'),
    expect.stringContaining('remove "unused": "^1"'),
  ]);
});
