// Adds plugins' problems and backends to the built-in ones. Only `--plugin` leads here, never the content of a file.
import { statSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { getEnvironmentData, setEnvironmentData } from "node:worker_threads";
import { InputError } from "@minnorm/norms";
import { BACKENDS } from "../backends/index.js";
import { prefixed } from "../input/prefixed.js";
import { PROBLEMS } from "../problems/index.js";
import { messageOf, pluginEntry } from "./problem.js";
import { checkPlugin } from "./shape.js";

const INHERITED = "minnorm plugins";

/** From the URL of each installed plugin to what the user called it. */
const installed = new Map<string, string>();
/** From "problem name" or "backend name" to the plugin that has it. */
const owners = new Map<string, string>();

export const PLUGIN_PROBLEMS: string[] = [];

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

function claim(kind: string, name: string, taken: object, specifier: string): void {
  const owner = owners.get(`${kind} ${name}`);
  if (Object.hasOwn(taken, name)) {
    throw new InputError(`the ${kind} ${name} is already ${owner ? `defined by ${owner}` : "built in"}; rename it`);
  }
  owners.set(`${kind} ${name}`, specifier);
}

async function install(url: string, specifier: string): Promise<void> {
  if (installed.has(url)) return;
  const module = await import(url).catch((error) => {
    throw new InputError(`cannot be loaded: ${messageOf(error)}`);
  });
  const { problems, backends } = checkPlugin(module.default);
  for (const [name, factory] of Object.entries(problems)) {
    claim("problem", name, PROBLEMS, specifier);
    PROBLEMS[name] = pluginEntry(name, factory, specifier);
    PLUGIN_PROBLEMS.push(name);
  }
  for (const backend of backends) {
    claim("backend", backend.name, BACKENDS, specifier);
    BACKENDS[backend.name] = async () => backend;
  }
  installed.set(url, specifier);
}

export async function installPlugins(specifiers: readonly string[]): Promise<void> {
  for (const specifier of specifiers) {
    try {
      await install(await urlOf(specifier), specifier);
    } catch (error) {
      throw prefixed(`--plugin ${specifier}`, error);
    }
  }
  setEnvironmentData(INHERITED, installed);
}

/** A worker thread calls this first, to have the plugins of the thread that started it. */
export async function inheritPlugins(): Promise<void> {
  const inherited = getEnvironmentData(INHERITED) as typeof installed | undefined;
  for (const [url, specifier] of inherited ?? []) await install(url, specifier);
}
