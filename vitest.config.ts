import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const packages: string = fileURLToPath(new URL("./packages", import.meta.url));

const TESTS: string[] = ["{packages,apps}/*/test/**/*.test.ts", "tools/test/*.test.ts"];
const MOCKING: string[] = ["packages/graphs/test/larger.test.ts", "packages/lp/test/solver-faults.test.ts"];

// The tests start hundreds of processes. Each would spend time reading certificates that none needs.
Reflect.deleteProperty(process.env, "NODE_EXTRA_CA_CERTS");

export default defineConfig({
  // Tests see each package's source, so only the command line's tests need a build.
  resolve: {
    alias: [
      { find: /^@minnorm\/([a-z]+)$/, replacement: `${packages}/$1/src/index.ts` },
      { find: /^@minnorm\/([a-z]+)\/([a-z-]+)$/, replacement: `${packages}/$1/src/$2/index.ts` },
    ],
  },
  test: {
    projects: [
      // Sharing a process spares each file the loading and compiling of the whole library.
      { extends: true, test: { name: "shared", include: TESTS, exclude: MOCKING, isolate: false } },
      { extends: true, test: { name: "mocking", include: MOCKING } },
    ],
    testTimeout: 120_000,
    maxWorkers: "100%",
  },
});
