import { InputError } from "@minnorm/norms";

/** By name, because a plugin may have its own copy of the library, whose errors are of another class. */
export function isInputError(error: unknown): error is InputError {
  return error instanceof Error && error.name === "InputError";
}

/** Bad input with its file, line or flag put first. Any other error stays as it is. */
export function prefixed(place: string, error: unknown): unknown {
  return isInputError(error) ? new InputError(`${place}: ${error.message}`, error) : error;
}
