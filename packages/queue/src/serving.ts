// The worker's side. BullMQ hands the jobs of a worker that died to another. A job that kills its worker takes its
// neighbours along, so one that was lost twice gets a last try alone, and only a death then is held against it.
import { type Job, Worker } from "bullmq";
import type { Redis } from "ioredis";
import type { QueueError } from "./errors.js";
import { checkWorkerCommands } from "./permissions.js";
import { filesKey, LEASE_SECONDS, OPEN, PREFIX, QUEUE, type Reply, type Request, repliesKey } from "./protocol.js";
import { resultsOf, Server } from "./server.js";
import type { JobFile } from "./stored-files.js";
import { Turns } from "./turns.js";

/** Answers one job. `data` comes from whoever can write to Redis, so check it. If this throws, the job is lost. */
export type JobHandler = (data: unknown, file: JobFile | undefined) => Promise<unknown>;

export interface WorkerOptions {
  /** How many jobs are handled at once. Default 1. */
  readonly concurrency?: number;
  /** Seconds of silence after which this worker's jobs may go to another. Default 30. */
  readonly lockTime?: number;
  /** Hears of trouble with Redis, through which the worker keeps trying. */
  readonly onError?: (error: QueueError) => void;
}

export interface QueueWorker {
  /** Redis's host and port. */
  readonly address: string;
  /** Finishes the jobs in hand, and takes no more. */
  close(): Promise<void>;
}

const LOSSES_IN_COMPANY = 2;
/** The `progress` of a job that has begun its last try. */
const TRIED_ALONE = 1;
/** BullMQ's own count also rises for a job that only waited for its turn, so it is no more than a backstop. */
const MAX_STALLS = 1000;
/** One worker's search for lost jobs bars every other's for its whole interval, even after it has left. */
const MAX_STALL_CHECK_MILLISECONDS = 5000;
const POISONED = "three workers died while running this job, the last with no other job running";

function fileOf(redis: Redis, { batch, file }: Request): JobFile | undefined {
  if (file === undefined) return undefined;
  return {
    key: `${batch}:${file}`,
    async read() {
      const bytes = await redis.hgetBuffer(filesKey(batch), file);
      if (!bytes) throw new Error("the job's file is no longer in Redis");
      return bytes;
    },
  };
}

async function replyText(redis: Redis, job: Job<Request>, handle: JobHandler, alone: boolean): Promise<string> {
  const text = (outcome: Omit<Reply, "job">): string => JSON.stringify({ job: job.data.job, ...outcome });
  if (job.progress === TRIED_ALONE) return text({ lost: POISONED });
  if (alone) await job.updateProgress(TRIED_ALONE);
  try {
    return text({ answer: await handle(job.data.data, fileOf(redis, job.data)) });
  } catch (error) {
    return text({ lost: error instanceof Error ? error.message : String(error) });
  }
}

async function serve(redis: Redis, job: Job<Request>, handle: JobHandler, alone: boolean): Promise<void> {
  const { batch } = job.data;
  const isOpen = (): Promise<number> => redis.hexists(filesKey(batch), OPEN);
  if (!(await isOpen())) return;
  const text = await replyText(redis, job, handle, alone);
  if (!(await isOpen())) return;
  await resultsOf(redis.multi().rpush(repliesKey(batch), text).expire(repliesKey(batch), LEASE_SECONDS));
}

/**
 * Answers the jobs of every batch on the Redis at `url`. Rejects with a `QueueError` within seconds if that cannot be
 * reached, or refuses a command that workers need; once started, it outlasts Redis's restarts. `handle` must not block
 * the thread for half of `lockTime`.
 */
export async function startWorker(url: string, handle: JobHandler, options: WorkerOptions = {}): Promise<QueueWorker> {
  const { concurrency = 1, lockTime = 30, onError } = options;
  if (!(concurrency >= 1 && Number.isInteger(concurrency))) throw new RangeError("concurrency must be 1, 2, 3, …");
  if (!(lockTime >= 1 && lockTime <= 86_400)) throw new RangeError("lockTime must be from 1 to 86400 seconds");
  const server = new Server(url);
  const redis = await server.connect(true);
  await checkWorkerCommands(redis).catch((error) => {
    redis.disconnect();
    throw server.failure("a worker cannot use", error);
  });
  const turns = new Turns();
  const processJob = (job: Job<Request>): Promise<void> => {
    const alone = job.stalledCounter >= LOSSES_IN_COMPANY;
    return turns.take(alone, () => serve(redis, job, handle, alone));
  };
  const worker = new Worker<Request>(QUEUE, processJob, {
    connection: redis,
    prefix: PREFIX,
    concurrency,
    lockDuration: Math.ceil(1000 * lockTime),
    stalledInterval: Math.min(Math.ceil(500 * lockTime), MAX_STALL_CHECK_MILLISECONDS),
    maxStalledCount: MAX_STALLS,
    runRetryDelay: 1000,
  });
  const report = (error: Error): void => onError?.(server.failure("trouble with", error));
  worker.on("error", report).on("failed", (_job, error) => report(error));
  return {
    address: server.address,
    async close() {
      // Without Redis, the jobs in hand could wait for ever to reply.
      await worker.close(redis.status !== "ready");
      redis.disconnect();
    },
  };
}
