// The root's `prepare`: makes dist/, a command line that needs no workspace, for `npm install git+…`.
// Every module keeps its place, so any file can be a worker, and `new URL(…, import.meta.url)` holds.
// Other people's packages stay outside, as the root's dependencies, so that the solvers find their .wasm files.
import { execSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { checkNodeVersion } from "./node-version.mjs";

// pnpm runs `prepare` on every install of the workspace, which has no use for it.
// biome-ignore lint/suspicious/noUndeclaredEnvVars: turbo does not run this script
if (/pnpm\.c?js$|pnpm(\.exe)?$/.test(process.env.npm_execpath ?? "")) process.exit(0);
checkNodeVersion();

const root = fileURLToPath(new URL("..", import.meta.url));
const packages = ["packages", "apps"]
  .flatMap((parent) => readdirSync(join(root, parent)).map((child) => `${parent}/${child}`))
  .filter((folder) => existsSync(join(root, folder, "package.json")))
  .map((folder) => ({ folder, manifest: JSON.parse(readFileSync(join(root, folder, "package.json"), "utf8")) }))
  .filter(({ manifest }) => !manifest.private);

/** @type {Map<string, string>} The source of each entry point, such as `@minnorm/lp/highs`. */
const sources = new Map();
for (const { folder, manifest } of packages) {
  for (const [subpath, target] of Object.entries(manifest.exports ?? {})) {
    const source = target.default?.replace(/^\.\/dist\/(.*)\.js$/, "src/$1.ts");
    if (source) sources.set(manifest.name + subpath.slice(1), join(root, folder, source));
  }
}

// Under `npm install --global`, npm's install for this clone is global too, and leaves the clone without its tools.
if (!existsSync(join(root, "node_modules", "tsdown"))) {
  const local = "--global=false --location=project --prefix=. --include=dev --ignore-scripts --no-save --no-audit";
  execSync(`npm install ${local}`, { cwd: root, stdio: ["ignore", "ignore", "inherit"] });
}

await import("./build-kernel.mjs");
const { build } = await import("tsdown");
await build({
  config: false,
  cwd: root,
  root,
  entry: packages.map(({ folder }) => `${folder}/src/**/*.ts`),
  unbundle: true,
  tsconfig: "tsconfig.base.json",
  fixedExtension: false,
  dts: false,
  logLevel: "warn",
  deps: { neverBundle: (id) => /^[@#\w][^:]*$/.test(id) && !sources.has(id) },
  plugins: [{ name: "workspace", resolveId: (id) => sources.get(id) }],
});

for (const { folder, manifest } of packages) {
  const { name, version, type, imports } = manifest;
  writeFileSync(join(root, "dist", folder, "package.json"), JSON.stringify({ name, version, type, imports }));
}
