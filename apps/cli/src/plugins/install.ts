// Adds plugins' problems and backends to the built-in ones. Only `--plugin` leads here, never the content of a file.

import { statSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { getEnvironmentData, setEnvironmentData } from "node:worker_threads";
import { InputError } from "@minnorm/norms";
import { prefixed } from "../input/prefixed.js";
import { BUILT_IN, type Registry } from "../registry.js";
import { bareDefinition, guarded, messageOf } from "./definitions.js";
import { checkPlugin } from "./shape.js";

const INHERITED = "minnorm plugins";

/** This list never grows: a plugin may have had a newer name first, so it takes the place of that built-in problem. */
const RESERVED_PROBLEMS =
  "path cut spanning-tree assignment set-cover vertex-cover interval-cover knapsack-cover clustering steiner-tree";

/** From the URL of each plugin to what the user called it. */
type Plugins = ReadonlyMap<string, string>;

/** As an `import` in the user's folder would find it, and not one in minnorm's own. */
async function urlOf(specifier: string): Promise<string> {
  const { moduleResolve } = await import("import-meta-resolve");
  const find = (name: string, folder: string): string =>
    moduleResolve(name, pathToFileURL(join(folder, "package.json")), new Set(["node", "import"])).href;
  try {
    const entry = statSync(specifier, { throwIfNoEntry: false });
    if (entry?.isFile()) return find(pathToFileURL(specifier).href, process.cwd());
    if (entry && /^\.|^\/|\\/.test(specifier)) throw new Error("it is a folder");
    if (!specifier.includes(":")) return find(specifier, process.cwd());
    throw new Error("there is no such file");
  } catch (error) {
    const isAbsent = (error as NodeJS.ErrnoException).code === "ERR_MODULE_NOT_FOUND";
    const fix = "give the name of a package installed for this folder, or the path of a JavaScript file";
    throw new InputError(`${isAbsent ? "not found" : messageOf(error)}; ${fix}`);
  }
}

async function registryOf(plugins: Plugins): Promise<Registry> {
  const problems = new Map(BUILT_IN.problems.map((problem) => [problem.name, problem]));
  const backends = { ...BUILT_IN.backends };
  const owners = new Map<string, string>();
  for (const name of RESERVED_PROBLEMS.split(" ")) owners.set(`problem ${name}`, "built in");
  for (const name in backends) owners.set(`backend ${name}`, "built in");

  for (const [url, specifier] of plugins) {
    const claim = (what: string): void => {
      if (owners.has(what)) throw new InputError(`the ${what} is already ${owners.get(what)}; rename it`);
      owners.set(what, `defined by ${specifier}`);
    };
    try {
      const module = await import(url).catch((error) => {
        throw new InputError(`cannot be loaded: ${messageOf(error)}`);
      });
      const plugin = checkPlugin(module.default);
      const bare = Object.entries(plugin.problems).map(([name, factory]) => bareDefinition(name, factory, specifier));
      for (const definition of [...plugin.definitions, ...bare]) {
        claim(`problem ${definition.name}`);
        problems.set(definition.name, guarded(definition, specifier));
      }
      for (const backend of plugin.backends) {
        claim(`backend ${backend.name}`);
        backends[backend.name] = async () => backend;
      }
    } catch (error) {
      throw prefixed(`--plugin ${specifier}`, error);
    }
  }
  return { problems: [...problems.values()], backends };
}

export async function registryWith(specifiers: readonly string[]): Promise<Registry> {
  const plugins = new Map<string, string>();
  for (const specifier of specifiers) {
    const url = await urlOf(specifier).catch((error) => Promise.reject(prefixed(`--plugin ${specifier}`, error)));
    if (!plugins.has(url)) plugins.set(url, specifier);
  }
  setEnvironmentData(INHERITED, plugins);
  return registryOf(plugins);
}

/** For a worker thread: with the plugins of the thread that started it. */
export function inheritedRegistry(): Promise<Registry> {
  return registryOf((getEnvironmentData(INHERITED) as Plugins | undefined) ?? new Map());
}
