import { execFile } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import ts from "typescript";
import { afterAll, beforeAll, expect, test } from "vitest";
import { publishedPackages, ROOT } from "../src/workspace.js";
import { expectedOutput, pages, snippetsOf } from "./snippets.js";

const snippets = pages().flatMap(snippetsOf);
const squeezed = (text: string) => text.trim().replace(/\s+/g, " ");
let project: string;
let program: ts.Program;

// A reader's project: it sees the built packages through their exports maps.
beforeAll(() => {
  project = mkdtempSync(join(tmpdir(), "minnorm-docs-"));
  writeFileSync(join(project, "package.json"), '{ "type": "module" }');
  mkdirSync(join(project, "node_modules", "@minnorm"), { recursive: true });
  for (const { folder, manifest } of publishedPackages()) {
    symlinkSync(join(ROOT, folder), join(project, "node_modules", manifest.name), "junction");
  }
  for (const { file, code } of snippets) {
    mkdirSync(dirname(join(project, file)), { recursive: true });
    writeFileSync(join(project, file), code, { flag: "wx" });
  }
  program = ts.createProgram(
    snippets.map(({ file }) => join(project, file)),
    {
      strict: true,
      skipLibCheck: true,
      target: ts.ScriptTarget.ES2023,
      module: ts.ModuleKind.NodeNext,
      types: ["node"],
      typeRoots: [join(ROOT, "node_modules", "@types")],
    },
  );
  program.emit();
}, 120_000);

afterAll(() => rmSync(project, { recursive: true }));

test("each library's README has a snippet", () => {
  const libraries = publishedPackages().filter(({ folder }) => folder.startsWith("packages/"));
  expect(libraries.filter(({ folder }) => snippetsOf(`${folder}/README.md`).length === 0)).toEqual([]);
});

test.concurrent.for(snippets.map((snippet) => [snippet.place, snippet] as const))(
  "%s",
  async ([, snippet], { expect }) => {
    const path = join(project, snippet.file);
    const faults = ts.getPreEmitDiagnostics(program, program.getSourceFile(path));
    expect(faults.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n"))).toEqual([]);
    if (!snippet.runs) return;
    const env = { ...process.env, FORCE_COLOR: "0" };
    const script = path.replace(/\.ts$/, ".js");
    const { stdout } = await promisify(execFile)(process.execPath, [script], { cwd: ROOT, env, timeout: 100_000 });
    expect(squeezed(stdout)).toBe(squeezed(expectedOutput(snippet.code)));
  },
);
