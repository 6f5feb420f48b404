// The result file, which is also the only record of what is done. Each answer is appended whole, so a kill can tear
// no line but the last.
import { appendFileSync, closeSync, createReadStream, fstatSync, ftruncateSync, openSync } from "node:fs";
import { InputError } from "@minnorm/norms";
import { systemMessage } from "../input/file.js";
import { printable } from "../output/terminal.js";
import { isJobId, type Job, type JobId } from "./jobs.js";
import { type Line, linesOf } from "./lines.js";
import { type Failure, isOutcome, type Outcome } from "./task.js";

type Identity = { readonly id: JobId | null; readonly line?: number } & Partial<Failure>;

const LINE_START = '{"id":';

/** A line without an id is known by its number. */
function keyOf({ id, line }: Identity): string {
  return id === null ? `line ${line}` : `id ${id}`;
}

function parseLine(line: Line): unknown {
  try {
    return JSON.parse(line.text());
  } catch {
    return undefined;
  }
}

function isAnswer(value: unknown): value is Identity {
  return isOutcome(value) && "id" in value && (value.id === null || isJobId(value.id));
}

/** After a power cut, some file systems leave zero bytes in place of the data. */
function isTorn({ ended, head }: Line): boolean {
  return !ended && LINE_START.startsWith(head.toString("latin1", 0, LINE_START.length).replace(/\0+$/, ""));
}

export class ResultFile {
  /** Whether each earlier answer is an error. */
  private readonly earlier: Map<string, boolean> = new Map();
  private readonly descriptor: number;
  private size = 0;

  private constructor(
    private readonly path: string,
    resume: boolean,
  ) {
    this.descriptor = this.attempt(() => openSync(path, resume ? "a+" : "ax"));
  }

  static async open(path: string, resume: boolean): Promise<ResultFile> {
    const results = new ResultFile(path, resume);
    if (resume) await results.recover();
    return results;
  }

  /** How an earlier run answered the job, if it did. */
  recall(job: Job): "result" | "error" | undefined {
    const failed = this.earlier.get(keyOf(job));
    this.earlier.delete(keyOf(job));
    return failed === undefined ? undefined : failed ? "error" : "result";
  }

  append({ id, line }: Job, outcome: Outcome): void {
    const answer = "error" in outcome ? { id, line, error: outcome.error } : Object.assign({ id }, outcome, { id });
    this.write(`${printable(JSON.stringify(answer))}\n`);
  }

  close(): void {
    closeSync(this.descriptor);
  }

  private attempt<Value>(action: () => Value): Value {
    try {
      return action();
    } catch (error) {
      throw new InputError(`--output ${this.path}: cannot be written: ${systemMessage(error)}`);
    }
  }

  private checkSize(expected: number): void {
    if (fstatSync(this.descriptor).size !== expected) throw new Error("another process is changing it");
  }

  private write(text: string): void {
    this.attempt(() => {
      this.checkSize(this.size);
      appendFileSync(this.descriptor, text);
    });
    this.size += Buffer.byteLength(text);
  }

  /** Changes nothing unless every whole line is an answer. */
  private async recover(): Promise<void> {
    for await (const line of linesOf(createReadStream(this.path))) {
      const answer = parseLine(line);
      if (answer === undefined && isTorn(line)) {
        return this.attempt(() => {
          this.checkSize(this.size + line.size);
          ftruncateSync(this.descriptor, this.size);
        });
      }
      if (isAnswer(answer)) this.earlier.set(keyOf(answer), answer.error !== undefined);
      else if (line.size > 2 || line.head.toString().trim() !== "") {
        const fix = "remove the line, or choose another name";
        throw new InputError(`--output ${this.path}: line ${line.number} is not an answer of minnorm batch; ${fix}`);
      }
      this.size += line.size;
      if (!line.ended) return this.write("\n");
    }
  }
}
