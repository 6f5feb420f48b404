// Joins the command line into a few files: loading its 400 modules one by one takes several times as long as a small
// solve. As a script, it makes apps/cli/dist.
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "tsdown";

const root = fileURLToPath(new URL("..", import.meta.url));

/** These find files of their own, or are large and seldom loaded. */
const LEFT_OUT =
  /^(highs|glpk\.js|javascript-lp-solver|piscina|bullmq|ioredis|linkedom|@observablehq\/plot|@e965\/xlsx|@zip\.js\/zip\.js|import-meta-resolve|write-file-atomic)(\/|$)/;
const ENTRIES = { main: "main.ts", worker: "backends/worker.ts", "job-worker": "batch/job-worker.ts" };

/** @returns {Map<string, string>} The source of each entry point, such as `@minnorm/lp/highs`. */
function workspaceSources() {
  const sources = new Map();
  for (const name of readdirSync(join(root, "packages"))) {
    const folder = join(root, "packages", name);
    if (!existsSync(join(folder, "package.json"))) continue;
    const manifest = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    for (const [subpath, target] of Object.entries(manifest.exports ?? {})) {
      const source = target.default?.replace(/^\.\/dist\/(.*)\.js$/, "src/$1.ts");
      if (source) sources.set(manifest.name + subpath.slice(1), join(folder, source));
    }
  }
  return sources;
}

/**
 * @param {string[]} modules
 * @returns {string} The licences of other people's packages among them.
 */
function licencesOf(modules) {
  const folders = modules.map((id) => /^(.*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+)[\\/]/.exec(id)?.[1] ?? "");
  const notices = [...new Set(folders)].filter(existsSync).map((folder) => {
    const { name, version, license, author } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
    const text = file ? readFileSync(join(folder, file), "utf8") : `${license}, by ${author?.name ?? author}\n`;
    return `${name} ${version}\n\n${text}`;
  });
  return notices.sort().join("\n\n");
}

/**
 * @param {string} outDir The folder above it must hold a package.json with the version.
 * @param {{ withQueue: boolean }} options Otherwise `@minnorm/queue` is an optional install.
 * @returns {Promise<void>}
 */
export async function bundleCli(outDir, { withQueue }) {
  const sources = workspaceSources();
  /** @type {(id: string) => boolean} */
  const isLeftOut = (id) => LEFT_OUT.test(id) || (id === "@minnorm/queue" && !withQueue);
  const entries = Object.entries(ENTRIES).map(([name, file]) => [name, join(root, "apps/cli/src", file)]);
  /** @type {string[]} */
  const modules = [];
  await build({
    config: false,
    cwd: root,
    entry: Object.fromEntries(entries),
    outDir,
    tsconfig: "tsconfig.base.json",
    fixedExtension: false,
    dts: false,
    sourcemap: false,
    logLevel: "error",
    // Names stay, so that the stack of a bug report can be read.
    minify: { mangle: { keepNames: true } },
    deps: { neverBundle: isLeftOut, alwaysBundle: (id) => !isLeftOut(id), onlyBundle: false },
    inputOptions: { resolve: { mainFields: ["module", "main"] } },
    outputOptions: {
      codeSplitting: {
        groups: [{ name: "core", tags: ["$initial"], test: (id) => !entries.some(([, file]) => file === join(id)) }],
      },
    },
    plugins: [
      {
        name: "workspace",
        resolveId(id) {
          if (id === "#glpk") return { id: "glpk.js/node", external: true };
          return isLeftOut(id) ? undefined : sources.get(id);
        },
        moduleParsed: ({ id }) => void modules.push(id),
      },
    ],
  });
  writeFileSync(join(outDir, "third-party.txt"), licencesOf(modules));
}

if (process.argv[1] === fileURLToPath(import.meta.url))
  await bundleCli(join(root, "apps/cli/dist"), { withQueue: false });
