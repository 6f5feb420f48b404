// The submitter's side. It never reconnects: a reply that was on its way would be lost, so the batch fails instead,
// and its owner runs the unanswered jobs again in a new one.
import { randomUUID } from "node:crypto";
import { type JobsOptions, Queue } from "bullmq";
import type { Redis } from "ioredis";
import { LostJobError, QueueError } from "./errors.js";
import { filesKey, LEASE_SECONDS, OPEN, PREFIX, QUEUE, type Reply, type Request, repliesKey } from "./protocol.js";
import { resultsOf, Server } from "./server.js";
import { type JobFile, StoredFiles } from "./stored-files.js";

/** Jobs whose answers come back to this process alone. */
export interface Batch {
  /** Redis's host and port. */
  readonly address: string;
  /**
   * Resolves to a worker's answer; both it and `data` travel as JSON. Rejects with a `LostJobError` for this job alone,
   * with a `QueueError` once the batch cannot go on, or with what `file.read` throws.
   */
  run(data: unknown, file?: JobFile): Promise<unknown>;
  /** Gives up the unanswered jobs, and removes the batch from Redis. */
  close(): Promise<void>;
}

interface Pending {
  readonly resolve: (answer: unknown) => void;
  readonly reject: (error: Error) => void;
  queued: boolean;
}

const STORED_BYTES = 512 * 2 ** 20;
const RENEW_MILLISECONDS = 5000;
const SILENCE_MILLISECONDS = 30_000;
const CLEANUP_MILLISECONDS = 3000;
/** An attempt fails only if Redis refuses one of the worker's commands. */
const JOB_OPTIONS: JobsOptions = { removeOnComplete: true, removeOnFail: true, attempts: 3, backoff: 1000 };

class RedisBatch implements Batch {
  readonly address: string;
  private readonly queue: Queue<Request>;
  private readonly files: StoredFiles;
  private readonly pending: Map<number, Pending> = new Map();
  private lastJob = 0;
  private failure: QueueError | undefined;

  constructor(
    private readonly name: string,
    private readonly server: Server,
    private readonly sender: Redis,
    private readonly listener: Redis,
  ) {
    this.address = server.address;
    // Nothing reads BullMQ's log of events.
    this.queue = new Queue(QUEUE, { connection: sender, prefix: PREFIX, streams: { events: { maxLen: 10 } } });
    this.queue.on("error", (error) => this.fail(error));
    const key = filesKey(name);
    const put = (field: string, { buffer, byteOffset, length }: Uint8Array): Promise<unknown> =>
      this.send(() =>
        resultsOf(
          sender
            .multi()
            .hset(key, field, Buffer.from(buffer, byteOffset, length))
            .expire(key, LEASE_SECONDS),
        ),
      );
    this.files = new StoredFiles({ put, remove: (field) => this.send(() => sender.hdel(key, field)) }, STORED_BYTES);
    this.listen().catch((error) => this.fail(error));
  }

  run(data: unknown, file?: JobFile): Promise<unknown> {
    if (!file) return this.submit(data);
    const read = (): Promise<Uint8Array> => (this.failure ? Promise.reject(this.failure) : file.read());
    return this.files.holding({ key: file.key, read }, (field) => this.submit(data, field));
  }

  async close(): Promise<void> {
    const unanswered = [...this.pending.keys()];
    this.fail(new QueueError("the batch is closed"));
    this.listener.disconnect();
    // What cannot be removed now expires, or is dropped by the worker that takes it.
    const removals = [
      this.sender.del(filesKey(this.name), repliesKey(this.name)),
      ...unanswered.map((job) => this.queue.remove(this.jobId(job))),
    ];
    const timer = setTimeout(() => this.sender.disconnect(), CLEANUP_MILLISECONDS);
    await Promise.allSettled(removals);
    await this.queue.close().catch(() => undefined);
    clearTimeout(timer);
    this.sender.disconnect();
  }

  private jobId(job: number): string {
    return `${this.name}-${job}`;
  }

  private fail(cause: unknown): QueueError {
    this.failure ??= this.server.failure("cannot go on with", cause);
    for (const { reject } of this.pending.values()) reject(this.failure);
    return this.failure;
  }

  private async send(command: () => Promise<unknown>): Promise<void> {
    if (this.failure) throw this.failure;
    await command().catch((error) => Promise.reject(this.fail(error)));
  }

  private submit(data: unknown, file?: string): Promise<unknown> {
    const job = ++this.lastJob;
    return new Promise((resolve, reject) => {
      const entry: Pending = { resolve, reject, queued: false };
      this.pending.set(job, entry);
      this.send(async () => {
        await this.queue.add("job", { batch: this.name, job, data, file }, { ...JOB_OPTIONS, jobId: this.jobId(job) });
        entry.queued = true;
      }).catch(reject);
    }).finally(() => this.pending.delete(job));
  }

  /** A job that ran twice replies twice; only the first reply finds it pending. */
  private receive({ job, answer, lost }: Reply): void {
    if (lost === undefined) this.pending.get(job)?.resolve(answer);
    else this.pending.get(job)?.reject(new LostJobError(lost));
  }

  private async listen(): Promise<void> {
    let renewedAt = Date.now();
    let vanished: number[] = [];
    while (!this.failure) {
      const popped = await this.listener.blpop(repliesKey(this.name), 1);
      if (popped) this.receive(JSON.parse(popped[1]));
      // A worker replies before its job is removed, so with the list empty these have no reply on the way.
      else if (vanished.splice(0).some((job) => this.pending.has(job))) {
        throw new Error("a job left the queue without an answer; see the workers' messages");
      }
      if (Math.abs(Date.now() - renewedAt) < RENEW_MILLISECONDS) continue;
      renewedAt = Date.now();
      await this.renew();
      vanished = await this.vanishedJobs();
    }
  }

  private async renew(): Promise<void> {
    const key = filesKey(this.name);
    const [open] = await resultsOf(
      this.listener.multi().hexists(key, OPEN).expire(key, LEASE_SECONDS).expire(repliesKey(this.name), LEASE_SECONDS),
    );
    if (!open) throw new Error(`the batch was deleted, or this process was paused for ${LEASE_SECONDS} s`);
  }

  private async vanishedJobs(): Promise<number[]> {
    const jobs = [...this.pending].flatMap(([job, { queued }]) => (queued ? [job] : []));
    const present = await Promise.all(jobs.map((job) => this.listener.exists(this.queue.toKey(this.jobId(job)))));
    return jobs.filter((_, index) => !present[index]);
  }
}

/** Starts a batch on the Redis at `url`. Rejects with a `QueueError` within seconds if that cannot be reached. */
export async function openBatch(url: string): Promise<Batch> {
  const server = new Server(url);
  const name = randomUUID();
  // Not socketTimeout, whose timer outlives the connection and holds the process open.
  const listener = await server.connect(false, { commandTimeout: SILENCE_MILLISECONDS });
  try {
    await resultsOf(listener.multi().hset(filesKey(name), OPEN, 1).expire(filesKey(name), LEASE_SECONDS));
    return new RedisBatch(name, server, await server.connect(false), listener);
  } catch (error) {
    listener.disconnect();
    throw server.failure("cannot write to", error);
  }
}
