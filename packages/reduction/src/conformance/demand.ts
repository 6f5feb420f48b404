/** A problem has broken the contract. The message says where and how. */
export class ConformanceError extends Error {
  override readonly name: string = "ConformanceError";
}

export function demand(holds: unknown, otherwise: string): asserts holds {
  if (!holds) throw new ConformanceError(otherwise);
}

/** Puts `place` before the message of whatever `work` throws. */
export async function within<Outcome>(place: string, work: () => Promise<Outcome>): Promise<Outcome> {
  try {
    return await work();
  } catch (error) {
    throw new ConformanceError(`${place}: ${error instanceof Error ? error.message : error}`, { cause: error });
  }
}
