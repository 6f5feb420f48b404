import type { JSX } from "preact";

export function Alert({ message }: { message: string | undefined }): JSX.Element | null {
  return message ? <p role="alert">{message}</p> : null;
}
