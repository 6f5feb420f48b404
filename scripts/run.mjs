// Runs the root npm scripts for someone who has only Node and npm: fetches the pinned pnpm, installs when the
// lock file has changed, and builds. Plain JavaScript, because it runs before there is a compiler.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { checkNodeVersion } from "./node-version.mjs";

const root = fileURLToPath(new URL("..", import.meta.url));
const { packageManager } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
const env = { ...process.env, TURBO_TELEMETRY_DISABLED: "1" };

/**
 * Runs the pinned pnpm and exits if it fails. A quiet run shows its output only then.
 * @param {string[]} args
 * @param {{ quiet?: boolean }} [options]
 * @returns {void}
 */
function pnpm(args, { quiet = false } = {}) {
  const run = spawnSync("npx", ["--yes", packageManager, ...args], {
    cwd: root,
    env,
    // Standard input may hold an instance that is meant for the command line.
    stdio: quiet ? ["ignore", "pipe", "pipe"] : "inherit",
    encoding: "utf8",
    shell: process.platform === "win32",
  });
  if (run.status === 0) return;
  process.stderr.write(`${run.stdout ?? ""}${run.stderr ?? ""}${run.error?.message ?? ""}`);
  process.exit(run.status ?? 1);
}

/** @returns {void} */
function install() {
  const stamp = join(root, "node_modules", ".installed-lock");
  const lock = createHash("sha256")
    .update(readFileSync(join(root, "pnpm-lock.yaml")))
    .digest("hex");
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === lock) return;
  process.stderr.write("Installing dependencies...\n");
  pnpm(["install", "--frozen-lockfile", "--config.confirmModulesPurge=false"], { quiet: true });
  writeFileSync(stamp, lock);
}

const build = ["exec", "turbo", "run", "build"];
const demo = ["compare", join(root, "examples", "commutes.csv"), "--norm", "sum", "--norm", "top:3", "--norm", "max"];

/**
 * Builds an app and runs it where the user is: npm has moved to the root, and left their folder in INIT_CWD.
 * @param {string} app
 * @param {string[]} args
 * @returns {void}
 */
function runApp(app, args) {
  pnpm([...build, `--filter=@minnorm/${app}`], { quiet: true });
  // Ctrl-C reaches the child too, which decides what to print.
  process.on("SIGINT", () => {});
  const main = join(root, "apps", app, "dist", "main.js");
  const { status } = spawnSync(process.execPath, [main, ...args], { cwd: process.env.INIT_CWD, stdio: "inherit" });
  process.exitCode = status ?? 1;
}

/**
 * Builds everything and runs one of the repository's checks.
 * @param {string} tool
 * @param {string[]} args
 * @returns {void}
 */
function runTool(tool, args) {
  pnpm(build, { quiet: true });
  const main = join(root, "tools", "dist", `${tool}.js`);
  process.exitCode = spawnSync(process.execPath, [main, ...args], { stdio: "inherit" }).status ?? 1;
}

/**
 * @param {string[]} args
 * @returns {{ seconds: number, seed?: number }}
 */
function soakSettings(args) {
  const [, name, value] = /^(?:--(seconds|seed)[ =](\d+))?$/.exec(args.join(" ")) ?? [];
  if (name) return { seconds: 0, [name]: Number(value) };
  if (args.length === 0) return { seconds: 60 };
  process.stderr.write("Give --seconds N to draw fresh seeds for that long, or --seed N to repeat one.\n");
  return process.exit(2);
}

/** @type {Record<string, (args: string[]) => void>} */
const tasks = {
  api: (args) => runTool("api-reports", args),
  bench: (args) => runApp("bench", args),
  build: (args) => pnpm([...build, ...args]),
  changeset: (args) => pnpm(["exec", "changeset", ...args]),
  "check:imports": (args) => runTool("check-imports", args),
  "check:install": (args) => runTool("check-install", args),
  docs: (args) => runTool("build-site", args),
  lint: (args) => pnpm(["exec", "biome", "check", "--error-on-warnings", ...args]),
  playground() {
    process.stderr.write("Building the playground and the manual...\n");
    runTool("build-site", ["--serve", "--playground"]);
  },
  soak(args) {
    Object.assign(env, { MINNORM_SOAK: JSON.stringify(soakSettings(args)) });
    pnpm([...build, "--filter=@minnorm/graphs"], { quiet: true });
    pnpm(["exec", "vitest", "run", "--config", "tools/soak/vitest.config.ts"]);
  },
  start: (args) => runApp("cli", args.length > 0 ? args : demo),
  tarballs() {
    pnpm(build, { quiet: true });
    pnpm(["--filter=./packages/*", "pack", "--pack-destination", join(root, "dist", "tarballs")], { quiet: true });
  },
  test(args) {
    pnpm(build, { quiet: true });
    pnpm(["exec", "vitest", "run", ...args]);
  },
  typecheck() {
    pnpm(build);
    pnpm(["exec", "tsc", "--project", "scripts"]);
  },
};

const [task, ...args] = process.argv.slice(2);
checkNodeVersion();
install();
tasks[task](args);
