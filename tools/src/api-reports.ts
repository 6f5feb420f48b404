// Writes a report of each entry point's public API to api/. With --check, shows how they differ instead, and fails.
import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { CompilerState, Extractor, ExtractorConfig, ExtractorLogLevel } from "@microsoft/api-extractor";
import { type Package, publishedPackages, ROOT } from "./workspace.js";

const { values } = parseArgs({ options: { check: { type: "boolean" } } });
const checkedIn = join(ROOT, "api");
const scratch = mkdtempSync(join(tmpdir(), "minnorm-api-"));
const fresh = join(scratch, "api");

function configsOf({ id, folder, manifest }: Package): ExtractorConfig[] {
  const projectFolder = join(ROOT, folder);
  const silent = { default: { logLevel: ExtractorLogLevel.None } };
  return Object.entries(manifest.exports ?? {}).flatMap(([subpath, target]) =>
    typeof target === "string"
      ? []
      : ExtractorConfig.prepare({
          configObjectFullPath: undefined,
          packageJsonFullPath: join(projectFolder, "package.json"),
          configObject: {
            projectFolder,
            mainEntryPointFilePath: join(projectFolder, target.types),
            compiler: { tsconfigFilePath: join(projectFolder, "tsconfig.json") },
            newlineKind: "lf",
            apiReport: {
              enabled: true,
              reportFileName: id + subpath.slice(1).replaceAll("/", "-"),
              reportFolder: fresh,
              reportTempFolder: join(scratch, "drafts"),
              // A type that a signature mentions is a promise too, whether or not it can be imported.
              includeForgottenExports: true,
            },
            messages: { extractorMessageReporting: silent, tsdocMessageReporting: silent },
          },
        }),
  );
}

function writeReports(configs: readonly ExtractorConfig[]): void {
  if (configs.length === 0) return;
  const additionalEntryPoints = configs.map((config) => config.mainEntryPointFilePath);
  const compilerState = CompilerState.create(configs[0], { additionalEntryPoints });
  for (const config of configs) {
    const { succeeded } = Extractor.invoke(config, {
      compilerState,
      localBuild: true,
      messageCallback(message) {
        message.handled = message.logLevel !== ExtractorLogLevel.Error;
      },
    });
    if (!succeeded) throw new Error(`cannot report on ${config.mainEntryPointFilePath}`);
  }
}

try {
  mkdirSync(fresh);
  for (const owner of publishedPackages()) writeReports(configsOf(owner));
  if (values.check) {
    const { status } = spawnSync("git", ["--no-pager", "diff", "--no-index", checkedIn, fresh], { stdio: "inherit" });
    console.log(status === 0 ? "The public API is as reported." : "The public API changed. If meant: npm run api");
    process.exitCode = status === 0 ? 0 : 1;
  } else {
    rmSync(checkedIn, { recursive: true, force: true });
    cpSync(fresh, checkedIn, { recursive: true });
  }
} finally {
  rmSync(scratch, { recursive: true });
}
