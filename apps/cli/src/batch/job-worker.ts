// A thread of the pool. It opens no file: it asks for the bytes of one that it has not read yet.
import { once } from "node:events";
import type { MessagePort } from "node:worker_threads";
import { type AnyInstance, type Reading, readInstance } from "@minnorm/formats";
import { InputError } from "@minnorm/norms";
import { DEFAULT_TIME_LIMIT, solve } from "@minnorm/reduction";
import { build, sourceOf, withWarnings } from "../input/load.js";
import { prefixed } from "../input/prefixed.js";
import { type OpenTable, withImpliedProblem } from "../input/settings.js";
import { checkMethodFlags, checkMethods, withMethodFlag } from "../methods.js";
import { readNorm } from "../norms.js";
import { inheritedRegistry } from "../plugins/install.js";
import { JobFields, type JobFlags } from "./options.js";
import { readingOf } from "./readings.js";
import { failureOf, type Outcome, type Task } from "./task.js";

export interface Order {
  readonly task: Task;
  readonly fileKey: string | undefined;
  readonly port: MessagePort;
}

/** `fetch` is answered with the file's bytes. */
export type Notice = { readonly kind: "begin" | "fetch" } | { readonly kind: "search"; readonly timeLimit: number };

const registry = await inheritedRegistry();
const fields = new JobFields(registry);

async function read({ task: { name, text }, fileKey, port }: Order, flags: JobFlags): Promise<Reading<AnyInstance>> {
  const { problems } = registry;
  const options = Object.fromEntries(Object.entries(flags).filter(([option]) => fields.isReadOption(option)));
  async function fetch(): Promise<Uint8Array> {
    port.postMessage({ kind: "fetch" } satisfies Notice);
    const [bytes] = await once(port, "message");
    if (!bytes) throw new InputError("cannot be read");
    return bytes;
  }

  try {
    if (fileKey !== undefined) return await readingOf(fileKey, options, problems, fetch);
    return { ...(await readInstance(text ?? "", { ...options, problems })), lineOf: () => undefined };
  } catch (error) {
    // An inline instance is all on its line 1, which is not the job's.
    const isInline = fileKey === undefined && error instanceof InputError;
    throw prefixed(name, isInline ? new InputError(error.message.replace(/^line 1: /, "")) : error);
  }
}

async function answer(order: Order): Promise<Outcome> {
  const flags = withImpliedProblem(registry.problems, fields.parse(order.task.options));
  const { method = "auto", timeLimit = DEFAULT_TIME_LIMIT, gap, seed, epsilon, alpha, unmatched, guesses } = flags;
  const norm = readNorm(flags.norm ?? "sum");
  checkMethodFlags(registry, [method], flags);
  const reading = await read(order, flags);
  const openTable: OpenTable = async (name) => Buffer.from(order.task.tables?.[name] ?? "", "base64");
  const source = await sourceOf(registry, order.task.name, reading, flags, openTable, (changes) =>
    read(order, { ...flags, ...changes }),
  );
  const { problem, notes, locate } = withWarnings(await build(source, flags), [norm]);
  checkMethods([method], problem);
  const backend = await registry.backends[flags.backend ?? "highs"]();
  // As in `solve`, a solver that is named must be there, needed or not.
  if (flags.backend) (await backend.open()).dispose?.();
  order.port.postMessage({ kind: "search", timeLimit } satisfies Notice);
  try {
    const options = { method, backend, timeLimit, gap, seed, epsilon, alpha, unmatched, guesses };
    const result = await solve(problem, norm, options);
    return notes.length > 0 ? { ...result, notes } : result;
  } catch (error) {
    throw locate(withMethodFlag(error));
  }
}

export default async function runOrder(order: Order): Promise<Outcome> {
  order.port.postMessage({ kind: "begin" } satisfies Notice);
  return answer(order).catch(failureOf);
}
