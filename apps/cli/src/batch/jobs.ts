// The job file's format: from one line to a task, or to the reason why it is none.
import { readFileSync, statSync } from "node:fs";
import { stat } from "node:fs/promises";
import { resolve } from "node:path";
import { InputError } from "@minnorm/norms";
import { readFileAs, systemMessage } from "../input/file.js";
import { isRecord } from "../plugins/shape.js";
import type { Line } from "./lines.js";
import type { JobFields, JobOptions } from "./options.js";
import { type Failure, failureOf, type Task, type TaskFile } from "./task.js";

export type JobId = string | number;

interface Work {
  readonly task: Task;
  readonly file?: TaskFile;
}

/** The id is null where the line has none of its own. */
export type Job = { readonly id: JobId | null; readonly line: number } & (Work | Failure);

const MAX_ID_LENGTH = 1000;
const MAX_TABLE_MIB = 4;

export function isJobId(id: unknown): id is JobId {
  return typeof id === "string" ? id !== "" && id.length <= MAX_ID_LENGTH : Number.isSafeInteger(id);
}

function parseObject(text: string): Record<string, unknown> {
  let fields: unknown;
  try {
    fields = JSON.parse(text);
  } catch (error) {
    throw new InputError(`not valid JSON (${(error as Error).message}); write each job on one line`);
  }
  if (isRecord(fields)) return fields;
  throw new InputError('a job is an object, such as {"id": 1, "file": "costs.csv", "norm": "max"}');
}

function inlineText(instance: object): string {
  try {
    return JSON.stringify(instance, (_key, value) => {
      // It would be written as null, which forbids a pair.
      if (value === Infinity || value === -Infinity) throw new InputError("instance: a number is beyond 1.8e308");
      return value;
    });
  } catch (error) {
    throw error instanceof RangeError ? new InputError("instance: brackets nest too deep") : error;
  }
}

function fileAt(path: string): TaskFile {
  return {
    key: path,
    async read() {
      const found = await stat(path).catch((error) => {
        throw new InputError(`${path}: cannot be read: ${systemMessage(error)}`);
      });
      // A pipe could block for ever, and gives its bytes only once.
      if (!found.isFile()) throw new InputError(`${path}: cannot be read: it is not a regular file`);
      return readFileAs(path, (bytes) => bytes);
    },
  };
}

function tableAt(path: string): string {
  try {
    const found = statSync(path);
    if (!found.isFile()) throw new Error("it is not a regular file");
    if (found.size > MAX_TABLE_MIB * 2 ** 20)
      throw new Error(`a job's second file may have ${MAX_TABLE_MIB} MiB at most`);
    return readFileSync(path, "base64");
  } catch (error) {
    throw new InputError(`${path}: cannot be read: ${systemMessage(error)}`);
  }
}

export class JobReader {
  /** The line of each id so far: all that grows with the number of jobs. */
  private readonly lines: Map<string, number> = new Map();

  constructor(
    private readonly folder: string,
    private readonly defaults: JobOptions,
    private readonly known: JobFields,
  ) {}

  /** A blank line is no job. */
  read(line: Line): Job | undefined {
    let id: JobId | null = null;
    try {
      const text = line.text();
      if (text.trim() === "") return undefined;
      const { id: given, ...fields } = parseObject(text);
      id = this.claim(given, line.number);
      return { id, line: line.number, ...this.workOf(fields) };
    } catch (error) {
      if (error instanceof InputError) return { id, line: line.number, ...failureOf(error) };
      throw error;
    }
  }

  private claim(id: unknown, line: number): JobId {
    if (!isJobId(id)) {
      throw new InputError(`a job needs an "id": an integer below 2^53, or 1 to ${MAX_ID_LENGTH} characters of text`);
    }
    const first = this.lines.get(String(id));
    if (first) throw new InputError(`the id ${JSON.stringify(id)} is taken by line ${first}; give each job its own`);
    this.lines.set(String(id), line);
    return id;
  }

  private workOf({ file = null, ...fields }: Record<string, unknown>): Work {
    const { instance, ...others } = fields;
    if (isRecord(instance) === (file !== null)) {
      if (file === null) this.known.parse(others);
      throw new InputError('a job needs either a "file" or an "instance" object, and not both');
    }
    if (isRecord(instance)) {
      this.known.parse(others);
      const inherited = Object.entries(this.defaults).filter(
        ([name]) => name === "problem" || !this.known.isReadOption(name),
      );
      const options = this.known.among({ ...Object.fromEntries(inherited), ...others });
      return { task: { name: "instance", options, text: inlineText(instance), ...this.tablesOf(options, others) } };
    }
    if (typeof file !== "string" || file === "") throw new InputError('"file" must be a path, as a string');
    this.known.parse(fields);
    const options = this.known.among({ ...this.defaults, ...fields });
    return {
      task: { name: file, options, ...this.tablesOf(options, fields) },
      file: fileAt(resolve(this.folder, file)),
    };
  }

  /** A path in a job is relative to the job file, and one on the command line to the working folder. */
  private tablesOf(options: JobOptions, own: object): Pick<Task, "tables"> {
    const names = this.known.tables.filter((name) => name in options);
    const read = (name: string): string => tableAt(resolve(name in own ? this.folder : ".", String(options[name])));
    return names.length > 0 ? { tables: Object.fromEntries(names.map((name) => [name, read(name)])) } : {};
  }
}
