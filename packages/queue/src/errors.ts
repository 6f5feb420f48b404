/** Redis cannot be used. The message never holds its password. */
export class QueueError extends Error {
  override readonly name: string = "QueueError";
}

/** One job will get no answer; the rest of its batch goes on. */
export class LostJobError extends Error {
  override readonly name: string = "LostJobError";
}
