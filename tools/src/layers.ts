// The rules on who may import what. Each function returns one line for each breach.
import { isBuiltin } from "node:module";
import { posix } from "node:path";
import ts from "typescript";
import { type Manifest, type Package, runtimeDependencies, SCOPE } from "./workspace.js";

const CORE: readonly string[] = ["norms", "lp", "reduction"];
const BELOW_CONTRIBUTED: readonly string[] = [...CORE, "graphs", "covering"];

/** The libraries that each may import. Any other is taken for a contributed problem. */
const LAYERS: Readonly<Record<string, readonly string[]>> = {
  norms: [],
  lp: [],
  reduction: ["norms", "lp"],
  graphs: CORE,
  covering: CORE,
  formats: ["norms", "reduction", "catalogue"],
  queue: [...BELOW_CONTRIBUTED, "clustering", "steiner", "formats"],
};

const ABOVE_SEARCHES: readonly string[] = ["../budgets/", "../methods/", "../rules/", "../program/"];

/** Within a package: the folders and files that each may not import, so that none import each other. */
const INNER_LAYERS: Readonly<Record<string, readonly string[]>> = {
  "packages/reduction/src/run/": ["../milp/", "../auto/", "../totals/", ...ABOVE_SEARCHES],
  "packages/reduction/src/milp/": ["../auto/", "../totals/", ...ABOVE_SEARCHES],
  "packages/reduction/src/auto/": ["../totals/", ...ABOVE_SEARCHES],
  "packages/reduction/src/totals/": ABOVE_SEARCHES,
  "packages/reduction/src/checking/": ["../algorithms/"],
  "packages/reduction/src/algorithms/": ["../checking/"],
};

const BROWSER_APPS: readonly string[] = ["playground"];
const APPS: readonly string[] = ["cli", "bench", ...BROWSER_APPS];

/** The only folder that may import each solver. */
const ADAPTERS: Readonly<Record<string, string>> = {
  highs: "packages/lp/src/highs/",
  "glpk.js": "packages/lp/src/glpk/",
  "javascript-lp-solver": "packages/lp/src/jslp/",
};
const OPTIONAL_SOLVERS: readonly string[] = ["glpk.js", "javascript-lp-solver"];

const isApp = ({ folder }: Package): boolean => folder.startsWith("apps/");
const mayUseNode = (owner: Package): boolean =>
  isApp(owner) ? !BROWSER_APPS.includes(owner.id) : owner.id === "queue";

function dependencyFault(owner: Package, name: string): string | undefined {
  if (name.startsWith(SCOPE)) {
    const id = name.slice(SCOPE.length);
    const isProblem = !APPS.includes(id) && !["formats", "queue"].includes(id);
    const allowed = isApp(owner)
      ? !APPS.includes(id)
      : owner.id === "catalogue"
        ? isProblem
        : (LAYERS[owner.id] ?? BELOW_CONTRIBUTED).includes(id);
    return allowed ? undefined : "is not in a layer below this one";
  }
  if (owner.id === "norms") return "would be a dependency, and norms has none";
  if (Object.hasOwn(ADAPTERS, name) && owner.id !== "lp" && !isApp(owner)) return "is a solver; go through @minnorm/lp";
  const isForced = !owner.manifest.private && owner.manifest.dependencies?.[name] !== undefined;
  return OPTIONAL_SOLVERS.includes(name) && isForced ? "must be an optional peer" : undefined;
}

export function manifestFaults(owner: Package): string[] {
  return runtimeDependencies(owner.manifest).flatMap((name) => {
    const fault = dependencyFault(owner, name);
    return fault ? [`${owner.folder}/package.json: ${name} ${fault}`] : [];
  });
}

function importFault(owner: Package, path: string, specifier: string): string | undefined {
  if (INNER_LAYERS[`${posix.dirname(path)}/`]?.some((folder) => specifier.startsWith(folder)))
    return "is in a layer above this folder";
  if (specifier.startsWith(".")) {
    const target = posix.join(posix.dirname(path), specifier);
    const isInPackage = /^(packages|apps)\//.test(target);
    const isAllowed = target.startsWith(`${owner.folder}/`) || (owner.manifest.private && !isInPackage);
    return isAllowed ? undefined : "leaves the package; import the other by its name";
  }
  if (isBuiltin(specifier)) return mayUseNode(owner) ? undefined : "is part of Node, and this code runs in browsers";
  const target = owner.manifest.imports?.[specifier]?.default ?? specifier;
  const parts = target.split("/");
  const name = parts.slice(0, target.startsWith("@") ? 2 : 1).join("/");
  // The benchmark runs solvers as rivals, without our adapters' settings.
  if (Object.hasOwn(ADAPTERS, name) && owner.id !== "bench" && !path.startsWith(ADAPTERS[name]))
    return `belongs in ${ADAPTERS[name]} only`;
  if (name.startsWith(SCOPE) && ["src", "dist"].includes(parts[2])) return "is not a public export";
  return runtimeDependencies(owner.manifest).includes(name) ? undefined : "is not among the package's dependencies";
}

/** `file` is the path from the package's `src`. Dynamic and type-only imports count too. */
export function importFaults(owner: Package, file: string, text: string): string[] {
  const path = `${owner.folder}/src/${file}`;
  return ts.preProcessFile(text, true, true).importedFiles.flatMap(({ fileName }) => {
    const fault = importFault(owner, path, fileName);
    return fault ? [`${path}: ${fileName} ${fault}`] : [];
  });
}

/** An install from git gets only the root's dependencies, so they must be those of the packages that it bundles. */
export function rootFaults(root: Manifest, bundled: readonly Package[]): string[] {
  const foreign = ({ dependencies = {} }: Manifest): string[] =>
    Object.entries(dependencies)
      .filter(([name]) => !name.startsWith(SCOPE))
      .map(([name, range]) => `"${name}": "${range}"`);
  const needed = new Set(bundled.flatMap(({ manifest }) => foreign(manifest)));
  const listed = Object.entries(root.dependencies ?? {}).map(([name, range]) => `"${name}": "${range}"`);
  return [
    ...[...needed].filter((line) => !listed.includes(line)).map((line) => `add ${line} to`),
    ...listed.filter((line) => !needed.has(line)).map((line) => `remove ${line} from`),
  ].map((change) => `package.json: ${change} its dependencies, which an install from git uses`);
}
