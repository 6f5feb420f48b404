import { FORMATS } from "@minnorm/formats";
import { defineConfig, type Rolldown } from "vite";
import { licensePlugins } from "./licenses.ts";

const licenses = licensePlugins();

/** The file that is under the GPL says so by its name. */
function chunkFileNames({ moduleIds }: Rolldown.PreRenderedChunk): string {
  const isGlpk = moduleIds.some((id) => id.includes("/node_modules/glpk.js/"));
  return `assets/${isGlpk ? "glpk.js-GPL" : "[name]"}-[hash].js`;
}

export default defineConfig({
  base: "./",
  define: { FORMAT_NAMES: JSON.stringify(FORMATS) },
  plugins: [licenses.collect(), licenses.emit()],
  worker: { format: "es", plugins: () => [licenses.collect()], rolldownOptions: { output: { chunkFileNames } } },
});
