/** Lets tasks run side by side, except those that ask to run alone. They start in the order of asking. */
export class Turns {
  private readonly unfinished: Set<Promise<unknown>> = new Set();
  private lastAlone: Promise<unknown> = Promise.resolve();

  take<Outcome>(alone: boolean, task: () => Promise<Outcome>): Promise<Outcome> {
    const outcome = (alone ? Promise.all(this.unfinished) : this.lastAlone).then(task);
    const finish = (): void => void this.unfinished.delete(finished);
    const finished: Promise<void> = outcome.then(finish, finish);
    this.unfinished.add(finished);
    if (alone) this.lastAlone = finished;
    return outcome;
  }
}
