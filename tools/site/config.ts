// The manual's order and look. `tools/src/build-site.ts` puts the pages and this file in place.
import { defineConfig } from "vitepress";

const group = (
  text: string,
  pages: Record<string, string>,
): { text: string; items: { text: string; link: string }[] } => ({
  text,
  items: Object.entries(pages).map(([page, title]) => ({ text: title, link: `/${page}` })),
});

/** As GitHub names headings, so that one link works in both places. */
const slugify = (heading: string): string =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, "")
    .replaceAll(" ", "-");

export default defineConfig({
  title: "minnorm",
  description: "Fair paths, assignments, workloads, sites and covers, with proof",
  base: process.env.MINNORM_SITE_BASE ?? "/",
  outDir: "../dist",
  head: [["link", { rel: "icon", href: "data:," }]],
  markdown: { html: false, attrs: { disable: true }, anchor: { slugify } },
  themeConfig: {
    search: { provider: "local" },
    // `target` takes these out of the hands of the manual's own router.
    nav: [
      { text: "Playground", link: "/playground/index.html", target: "_self" },
      { text: "API", link: "/api/index.html", target: "_self" },
    ],
    sidebar: [
      group("Start", { "": "Overview", install: "Install", tutorial: "Tutorial", recipes: "Recipes" }),
      group("State a problem", {
        norms: "Norms",
        problems: "Graphs and covers",
        allocation: "Allocation and workloads",
        sites: "Sites",
        rules: "Rules and the frontier",
        model: "Your own model",
        formats: "File formats",
        "benchmark-formats": "Benchmark formats",
      }),
      group("Solve it", {
        "command-line": "Command line",
        results: "Options and results",
        playground: "Playground",
        batch: "Batches",
        backends: "Backends",
      }),
      group("Background", {
        performance: "Performance",
        glossary: "Glossary",
        paper: "The paper",
        architecture: "Architecture",
        contributing: "Contributing",
      }),
    ],
  },
});
