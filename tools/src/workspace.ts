import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export type Ranges = Readonly<Record<string, string>>;

export interface Manifest {
  readonly name: string;
  readonly version?: string;
  readonly private?: boolean;
  readonly packageManager?: string;
  readonly exports?: Readonly<Record<string, string | { readonly types: string }>>;
  readonly imports?: Readonly<Record<string, Readonly<Record<string, string>>>>;
  readonly dependencies?: Ranges;
  readonly peerDependencies?: Ranges;
}

export interface Package {
  /** Its name without the scope, such as `norms`. */
  readonly id: string;
  /** From the root, such as `packages/norms`. */
  readonly folder: string;
  readonly manifest: Manifest;
}

export const ROOT: string = fileURLToPath(new URL("../..", import.meta.url));
export const SCOPE = "@minnorm/";

export function manifestIn(folder: string): Manifest {
  return JSON.parse(readFileSync(join(ROOT, folder, "package.json"), "utf8"));
}

export function allPackages(): Package[] {
  return ["packages", "apps"]
    .flatMap((parent) => readdirSync(join(ROOT, parent)).map((child) => `${parent}/${child}`))
    .filter((folder) => existsSync(join(ROOT, folder, "package.json")))
    .map((folder) => {
      const manifest = manifestIn(folder);
      return { id: manifest.name.slice(SCOPE.length), folder, manifest };
    });
}

export function publishedPackages(): Package[] {
  return allPackages().filter(({ manifest }) => !manifest.private);
}

/** What a user of the package may have installed with it. */
export function runtimeDependencies({ dependencies, peerDependencies }: Manifest): string[] {
  return Object.keys({ ...dependencies, ...peerDependencies });
}
