import { mkdirSync, mkdtempSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import ts from "typescript";
import { publishedPackages, ROOT } from "../src/workspace.js";

/** A user's project of these files, in a temporary folder. It sees the built packages through their exports maps. */
export function readerProject(files: readonly { file: string; code: string }[]) {
  const project = mkdtempSync(join(tmpdir(), "minnorm-reader-"));
  writeFileSync(join(project, "package.json"), '{ "type": "module" }');
  mkdirSync(join(project, "node_modules", "@minnorm"), { recursive: true });
  for (const { folder, manifest } of publishedPackages()) {
    symlinkSync(join(ROOT, folder), join(project, "node_modules", manifest.name), "junction");
  }
  for (const { file, code } of files) {
    mkdirSync(dirname(join(project, file)), { recursive: true });
    writeFileSync(join(project, file), code, { flag: "wx" });
  }
  const program = ts.createProgram(
    files.map(({ file }) => join(project, file)),
    {
      strict: true,
      skipLibCheck: true,
      target: ts.ScriptTarget.ES2023,
      module: ts.ModuleKind.NodeNext,
      types: ["node"],
      typeRoots: [join(ROOT, "node_modules", "@types")],
    },
  );
  const faultsIn = (file: string) =>
    ts
      .getPreEmitDiagnostics(program, program.getSourceFile(join(project, file)))
      .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n"));
  return { project, program, faultsIn };
}
