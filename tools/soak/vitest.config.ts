import { defineConfig } from "vitest/config";
import tests from "../../vitest.config.js";

export default defineConfig({
  resolve: tests.resolve,
  test: { include: ["tools/soak/soak.ts"], testTimeout: 0, disableConsoleIntercept: true },
});
