// Before the tests: joins the built command line into a few files. Loading its 400 modules one by one is most of what
// each of the tests' hundreds of processes would do. `binary.ts` says which tests run the build as it is.
import { copyFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "tsdown";

const CLI = fileURLToPath(new URL("..", import.meta.url));
const BUNDLE = join(CLI, "node_modules/.bundle");

/** Other people's packages stay where they are, so that the solvers find their .wasm files. */
const leaveOthersOut = {
  name: "leave-others-out",
  async resolveId(id, importer, { kind }) {
    if (!importer || /^(\.|\/|node:|@minnorm\/)/.test(id)) return null;
    const found = await this.resolve(id, importer, { kind });
    return found && { id: found.id, external: "absolute" };
  },
};

export default async function setup() {
  const entry = { main: "dist/main.js", worker: "dist/backends/worker.js", "job-worker": "dist/batch/job-worker.js" };
  await build({
    config: false,
    cwd: CLI,
    entry,
    outDir: join(BUNDLE, "dist"),
    tsconfig: false,
    dts: false,
    fixedExtension: false,
    logLevel: "error",
    deps: { alwaysBundle: () => true, onlyBundle: false },
    plugins: [leaveOthersOut],
  });
  copyFileSync(join(CLI, "package.json"), join(BUNDLE, "package.json"));
}
