/** Where the fault lies: a field of an instance or of the options, a line of a file, or both. */
export interface InputPlace {
  /** Keys from the top of the object, such as `["edges", 2, "cost"]`. */
  readonly path?: readonly (string | number)[];
  /** Counted from 1. */
  readonly line?: number;
}

/** Bad input, in every minnorm package. The message names the place and the fix. */
export class InputError extends Error {
  override readonly name: string = "InputError";
  readonly path: InputPlace["path"];
  readonly line: InputPlace["line"];

  constructor(message: string, place: InputPlace = {}) {
    super(message);
    this.path = place.path;
    this.line = place.line;
  }
}
