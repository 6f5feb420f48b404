import { InputError } from "@minnorm/norms";

/** Bad input with its file, line or flag put first. Any other error stays as it is. */
export function prefixed(place: string, error: unknown): unknown {
  return error instanceof InputError ? new InputError(`${place}: ${error.message}`, error) : error;
}
