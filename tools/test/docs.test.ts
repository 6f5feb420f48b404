import { execFile } from "node:child_process";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { afterAll, expect, test } from "vitest";
import { publishedPackages, ROOT } from "../src/workspace.js";
import { readerProject } from "./reader-project.js";
import { expectedOutput, pages, snippetsOf } from "./snippets.js";

const snippets = pages().flatMap(snippetsOf);
const squeezed = (text: string) => text.trim().replace(/\s+/g, " ");
const { project, program, faultsIn } = readerProject(snippets);
program.emit();

afterAll(() => rmSync(project, { recursive: true }));

test("each library's README has a snippet", () => {
  const libraries = publishedPackages().filter(({ folder }) => folder.startsWith("packages/"));
  expect(libraries.filter(({ folder }) => snippetsOf(`${folder}/README.md`).length === 0)).toEqual([]);
});

test.concurrent.for(snippets.map((snippet) => [snippet.place, snippet] as const))(
  "%s",
  async ([, snippet], { expect }) => {
    const path = join(project, snippet.file);
    expect(faultsIn(snippet.file)).toEqual([]);
    if (!snippet.runs) return;
    const env = { ...process.env, FORCE_COLOR: "0" };
    const script = path.replace(/\.ts$/, ".js");
    const { stdout } = await promisify(execFile)(process.execPath, ["--liftoff-only", script], {
      cwd: ROOT,
      env,
      timeout: 100_000,
    });
    expect(squeezed(stdout)).toBe(squeezed(expectedOutput(snippet.code)));
  },
);
