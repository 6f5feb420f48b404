// What submitters and workers keep in Redis. All batches share one BullMQ queue. Each also has a hash for its files
// and a list for its answers, under a random name; both expire unless the submitter renews them.

export const PREFIX = "minnorm";
/** A change to these shapes takes a new name, so that older workers leave the jobs alone. */
export const QUEUE = "jobs-v1";
export const LEASE_SECONDS = 60;
/** The field of the hash that says that someone still waits for answers. */
export const OPEN = "open";

export interface Request {
  readonly batch: string;
  readonly job: number;
  readonly data: unknown;
  /** A field of the batch's hash. */
  readonly file?: string;
}

export interface Reply {
  readonly job: number;
  readonly answer?: unknown;
  /** Why there is no answer. */
  readonly lost?: string;
}

export const filesKey = (batch: string): string => `${PREFIX}:batch:${batch}:files`;
export const repliesKey = (batch: string): string => `${PREFIX}:batch:${batch}:replies`;
