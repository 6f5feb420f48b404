export { type Batch, openBatch } from "./batch.js";
export { LostJobError, QueueError } from "./errors.js";
export { type JobHandler, type QueueWorker, startWorker, type WorkerOptions } from "./serving.js";
export type { JobFile } from "./stored-files.js";
