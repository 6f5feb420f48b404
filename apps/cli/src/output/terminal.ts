// Everything is printed through here, so that no name from a file can steer the terminal.

/** Control characters, line separators, and the marks that reorder text. */
const UNSAFE = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;

/** Escapes as JSON does, so it leaves a line of JSON valid and its value unchanged. */
export function printable(text: string): string {
  return text.replace(UNSAFE, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

export function printLines(stream: NodeJS.WritableStream, lines: readonly string[]): void {
  stream.write(lines.map((line) => `${printable(line)}\n`).join(""));
}

export function jsonText(value: object): string {
  return `${JSON.stringify(value, null, 2).replace(/[^\n]+/g, printable)}\n`;
}

/** For when standard output holds data alone. */
export function printNotes(notes: readonly string[]): void {
  printLines(
    process.stderr,
    notes.map((note) => `minnorm: ${note}`),
  );
}

export function printJson(value: object, notes: readonly string[]): void {
  printNotes(notes);
  process.stdout.write(jsonText(value));
}
