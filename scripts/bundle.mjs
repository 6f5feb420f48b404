// The root's `prepare`: makes dist/, a command line that needs no workspace, for `npm install git+…`.
import { execSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { checkNodeVersion } from "./node-version.mjs";

// pnpm runs `prepare` on every install of the workspace, which has no use for it.
// biome-ignore lint/suspicious/noUndeclaredEnvVars: turbo does not run this script
if (/pnpm\.c?js$|pnpm(\.exe)?$/.test(process.env.npm_execpath ?? "")) process.exit(0);
checkNodeVersion();

const root = fileURLToPath(new URL("..", import.meta.url));

// Under `npm install --global`, npm's install for this clone is global too, and leaves the clone without its tools.
if (!existsSync(join(root, "node_modules", "tsdown"))) {
  const local = "--global=false --location=project --prefix=. --include=dev --ignore-scripts --no-save --no-audit";
  execSync(`npm install ${local}`, { cwd: root, stdio: ["ignore", "ignore", "inherit"] });
}

await import("./build-kernel.mjs");
const { bundleCli } = await import("./bundle-cli.mjs");
await bundleCli(join(root, "dist/apps/cli/src"), { withQueue: true });
const { name, version, type } = JSON.parse(readFileSync(join(root, "apps/cli/package.json"), "utf8"));
writeFileSync(join(root, "dist/apps/cli/package.json"), JSON.stringify({ name, version, type }));
