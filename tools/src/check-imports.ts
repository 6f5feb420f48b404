// Fails if a package declares or imports what its layer does not allow.
import { readdirSync, readFileSync } from "node:fs";
import { join, sep } from "node:path";
import { importFaults, manifestFaults, rootFaults } from "./layers.js";
import { allPackages, manifestIn, publishedPackages, ROOT } from "./workspace.js";

const faults: string[] = rootFaults(manifestIn("."), publishedPackages());
for (const owner of allPackages()) {
  faults.push(...manifestFaults(owner));
  const source = join(ROOT, owner.folder, "src");
  for (const file of readdirSync(source, { recursive: true, encoding: "utf8" })) {
    if (!/\.[cm]?[jt]sx?$/.test(file)) continue;
    faults.push(...importFaults(owner, file.replaceAll(sep, "/"), readFileSync(join(source, file), "utf8")));
  }
}
console.log(faults.length > 0 ? faults.join("\n") : "Every import keeps to its layer.");
process.exitCode = faults.length > 0 ? 1 : 0;
