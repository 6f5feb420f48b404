import { counted } from "@minnorm/reduction/definition";
import { quote } from "./messages.js";

/** Two places may share a name. The later ones become "Springfield (2)", and so on. */
export function distinctNames(names: readonly string[], notes: string[]): string[] {
  const taken = new Set(names);
  const counts = new Map<string, number>();
  const renamed: string[] = [];
  const distinct = names.map((name) => {
    let count = (counts.get(name) ?? 0) + 1;
    while (count > 1 && taken.has(`${name} (${count})`)) count++;
    counts.set(name, count);
    return count === 1 ? name : renamed[renamed.push(`${name} (${count})`) - 1];
  });
  if (renamed.length > 0) {
    notes.push(
      `${counted(renamed.length, "place has", "places have")} an earlier one's name, and a number added, as in ${quote(renamed[0])}.`,
    );
  }
  return distinct;
}
