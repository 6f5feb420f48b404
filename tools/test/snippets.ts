import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { allPackages, ROOT } from "../src/workspace.js";

export interface Snippet {
  /** Such as `docs/norms.md:36`. */
  readonly place: string;
  /** A folder for each page, so that its snippets can import each other. */
  readonly file: string;
  readonly code: string;
  readonly runs: boolean;
}

export function pages(): string[] {
  const manual = readdirSync(join(ROOT, "docs")).filter((file) => file.endsWith(".md"));
  const readmes = allPackages().map(({ folder }) => `${folder}/README.md`);
  return ["README.md", ...manual.map((file) => `docs/${file}`), ...readmes].filter((page) =>
    existsSync(join(ROOT, page)),
  );
}

export function snippetsOf(page: string): Snippet[] {
  const text = readFileSync(join(ROOT, page), "utf8");
  return Array.from(
    text.matchAll(/^ *```(?:ts|typescript)\b(.*)\n([\s\S]*?)^ *```/gm),
    ({ 1: marks, 2: code, index }) => {
      const line = text.slice(0, index).split("\n").length;
      const name = code.match(/^\/\/ ([\w-]+\.ts)\n/)?.[1] ?? `line-${line}.ts`;
      return { place: `${page}:${line}`, file: join(page, name), code, runs: marks.trim() !== "no-run" };
    },
  );
}

/** The comments that follow the calls of `console.log`, in order. */
export function expectedOutput(code: string): string {
  const comments: string[] = [];
  const visit = (node: ts.Node): void => {
    if (ts.isExpressionStatement(node) && node.getText().startsWith("console.log(")) {
      comments.push(code.slice(node.end).match(/^ *\/\/(.*)/)?.[1] ?? "(a comment with the output is missing)");
    }
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile("snippet.ts", code, ts.ScriptTarget.Latest, true));
  return comments.join("\n");
}
