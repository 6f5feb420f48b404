import { InputError } from "@minnorm/norms";

export function failAt(line: number, message: string): never {
  throw new InputError(`line ${line}: ${message}`, { line });
}

/** Text from a file, cut short and with its line breaks escaped. */
export function quote(text: string): string {
  return JSON.stringify(text.length > 40 ? `${text.slice(0, 40)}…` : text);
}

/** "a, b or c", cut short if long. */
export function listOf(words: readonly string[], conjunction: "or" | "and" = "or", most: number = 12): string {
  if (words.length > most) return `${words.slice(0, 10).join(", ")} ${conjunction} ${words.length - 10} more`;
  return words.length < 2 ? words.join("") : `${words.slice(0, -1).join(", ")} ${conjunction} ${words.at(-1)}`;
}
