/** The moment that a time limit runs out. */
export class Deadline {
  readonly #end: number;

  constructor(seconds: number) {
    this.#end = performance.now() + seconds * 1000;
  }

  get secondsLeft(): number {
    return Math.max(0, this.#end - performance.now()) / 1000;
  }

  get passed(): boolean {
    return performance.now() >= this.#end;
  }
}
