import { distance } from "fastest-levenshtein";

/** Such as ` Did you mean path?`, to follow a sentence; empty if no name is near. */
export function suggestion(typed: string, names: readonly string[]): string {
  const word = typed.toLowerCase().slice(0, 100);
  // Swapped letters count twice, hence the generous half.
  const near = names
    .map((name) => ({ name, edits: word.length > 2 && name.includes(word) ? 1 : distance(word, name) }))
    .filter(({ name, edits }) => edits <= Math.min(3, Math.ceil(name.length / 2)) && edits < word.length);
  const least = Math.min(...near.map(({ edits }) => edits));
  const nearest = near.filter(({ edits }) => edits === least).map(({ name }) => name);
  return nearest.length > 0 ? ` Did you mean ${nearest.join(" or ")}?` : "";
}
