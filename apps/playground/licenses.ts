// Writes licenses.txt from the modules that were bundled, those of the workers included.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Plugin } from "vite";

const PACKAGE_FOLDER = /^[^\0].*\/node_modules\/(?:@[^/]+\/)?[^/]+/;

const GLPK_NOTICE = `assets/glpk.js-GPL-*.js is glpk.js, a WebAssembly build of the GNU Linear Programming Kit, under the
GNU General Public License, version 3, whose text is below. It is loaded only if you choose GLPK, and has no warranty.
Its source, at the version given below, is at https://github.com/jvail/glpk.js and in the npm package glpk.js.
The source of GLPK itself is at https://ftp.gnu.org/gnu/glpk/.`;

function section(folder: string): string {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const texts = readdirSync(folder)
    .filter((file) => /^(licen[cs]e|copying|notice)/i.test(file))
    .map((file) => readFileSync(join(folder, file), "utf8").trim());
  if (texts.length === 0 && !license) throw new Error(`${name} states no licence, so it cannot be shipped`);
  return [`${name} ${version}${license ? ` (${license})` : ""}`, ...texts].join("\n\n");
}

export function licensePlugins(): Record<"collect" | "emit", () => Plugin> {
  const folders = new Set<string>();
  return {
    collect: () => ({
      name: "collect-licenses",
      renderChunk(_code, { moduleIds }): void {
        for (const id of moduleIds) {
          const folder = PACKAGE_FOLDER.exec(id)?.[0];
          if (folder) folders.add(folder);
          // glpk.js is published with pako already inside it.
          if (folder?.endsWith("/glpk.js")) folders.add(join(folder, "..", "pako"));
        }
      },
    }),
    emit: () => ({
      name: "emit-licenses",
      generateBundle(): void {
        const own = `minnorm\n\n${readFileSync(new URL("../../LICENSE", import.meta.url), "utf8").trim()}`;
        const sections = [GLPK_NOTICE, own, ...[...folders].map(section).sort()];
        // The byte-order mark tells a browser the encoding where the server does not.
        const source = `\uFEFF${sections.join(`\n\n${"=".repeat(80)}\n\n`)}\n`;
        this.emitFile({ type: "asset", fileName: "licenses.txt", source });
      },
    }),
  };
}
