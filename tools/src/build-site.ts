// `npm run docs`: the manual from the Markdown in docs/, with the API reference and the playground inside it.
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Application } from "typedoc";
import { preview } from "vite";
import { build } from "vitepress";
import { deadLinks } from "./site-links.js";
import { publishedPackages, ROOT } from "./workspace.js";

const SITE = join(ROOT, "tools", "site");
const [PAGES, OUT] = [join(SITE, "pages"), join(SITE, "dist")];
const BASE = process.env.MINNORM_SITE_BASE ?? "/";

async function buildManual(): Promise<void> {
  rmSync(PAGES, { recursive: true, force: true });
  cpSync(join(ROOT, "docs"), PAGES, { recursive: true });
  writeFileSync(join(PAGES, "index.md"), readFileSync(join(ROOT, "README.md"), "utf8").replaceAll("](docs/", "]("));
  mkdirSync(join(PAGES, ".vitepress"));
  cpSync(join(SITE, "config.ts"), join(PAGES, ".vitepress", "config.mts"));
  await build(PAGES);
}

async function buildReference(): Promise<void> {
  const libraries = publishedPackages().filter(({ folder }) => folder.startsWith("packages/"));
  const typedoc = await Application.bootstrap({
    name: "minnorm API",
    entryPointStrategy: "packages",
    entryPoints: libraries.map(({ folder }) => join(ROOT, folder)),
    packageOptions: { skipErrorChecking: true, disableSources: true, excludePrivate: true },
    validation: false,
    readme: "none",
    includeHierarchySummary: false,
    navigationLinks: { Manual: `${BASE}index.html` },
    logLevel: "Error",
  });
  const project = await typedoc.convert();
  if (!project) throw new Error("the API reference could not be made");
  await typedoc.generateDocs(project, join(OUT, "api"));
}

await buildManual();
await buildReference();
cpSync(join(ROOT, "apps", "playground", "dist"), join(OUT, "playground"), { recursive: true });

const faults = deadLinks(OUT, BASE);
console.log(
  faults.length > 0 ? faults.join("\n") : "The site is in tools/site/dist, and every link in it leads somewhere.",
);
process.exitCode = faults.length > 0 ? 1 : 0;
if (process.argv.includes("--serve")) {
  const open = process.argv.includes("--playground") ? `${BASE}playground/` : BASE;
  const server = await preview({ root: SITE, configFile: false, appType: "mpa", base: BASE, preview: { open } });
  console.log(`Serving ${new URL(open, server.resolvedUrls?.local[0])}`);
}
