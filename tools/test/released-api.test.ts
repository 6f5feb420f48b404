// released-api/ holds the declarations of the release e08f3c7. Never change them to make this test pass.
import { readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { ROOT } from "../src/workspace.js";
import { readerProject } from "./reader-project.js";

const FOLDER = join(ROOT, "tools/test/released-api");
const ENTRIES = readdirSync(FOLDER).map((file) => file.replace(".txt", ""));

/** A reading may be of a problem that was added later, so only those of the released problems are compared. */
const SPECIAL = {
  readInstance: `declare const bytes: Uint8Array, options: Released.ReadOptions;
    const { instance, ...rest } = await Now.readInstance(bytes, options);
    export const reading: Released.Reading = {
      ...rest,
      instance: instance as Extract<typeof instance, { problem: Released.Instance["problem"] }>,
    };
    export const stored: Now.Instance = reading.instance;`,
};

/** Every name is still exported, and every value can stand in for the released one. */
function filesFor(entry) {
  const module = `"@minnorm/${entry.replace("-", "/")}"`;
  const released = readFileSync(join(FOLDER, `${entry}.txt`), "utf8");
  const names = [...released.matchAll(/^export (?:(\w+) |\{ (?:\w+ as )?)(\w+)/gm)];
  // A class with private members equals only itself, so the released signatures must mention today's.
  const declarations = released.replace(/^export class (\w+)/gm, `import { $1 } from ${module};\nexport class Old$1`);
  const checks = names.map(([, kind, name]) => {
    if (!["function", "const", "class", undefined].includes(kind) || (!kind && /^[A-Z]/.test(name))) return "";
    const old = kind === "class" ? `Old${name}` : name;
    return SPECIAL[name] ?? `export const now_${name}: typeof Released.${old} = Now.${name};`;
  });
  const code = [
    `import type * as Released from "./${entry}-released.js";`,
    `import * as Now from ${module};`,
    `export type { ${[...new Set(names.map(([, , name]) => name))]} } from ${module};`,
    ...new Set(checks),
  ].join("\n");
  return [
    { file: `${entry}-released.d.ts`, code: `${declarations}\nexport {};` },
    { file: `${entry}.ts`, code },
  ];
}

const { project, faultsIn } = readerProject(ENTRIES.flatMap(filesFor));
afterAll(() => rmSync(project, { recursive: true }));

test.each(ENTRIES)("a program written against the released %s still compiles", (entry) => {
  expect(faultsIn(`${entry}.ts`)).toEqual([]);
});
