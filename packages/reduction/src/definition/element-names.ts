// Finds elements by the names that a pick's table gives them.
import { InputError } from "@minnorm/norms";
import type { FieldPath } from "../checking/fields.js";
import type { Id } from "../checking/names.js";
import type { Problem } from "../problem.js";
import type { NamedElement, Presentation } from "./definition.js";
import { shortList } from "./wording.js";

type Entry = Id | readonly Id[];

/** Spaces around commas, and the quotes that CSV puts around a name, are of no matter. */
function keyOf(entry: Entry): string {
  const parts = String(entry).replaceAll('"', "").split(",");
  return parts.map((part) => part.trim()).join();
}

function spellingsOf({ names, label, id }: NamedElement, isUnordered: boolean | undefined): Set<string> {
  const spellings = [names, isUnordered ? names.toReversed() : undefined, label, id];
  return new Set(spellings.flatMap((spelling) => (spelling === undefined ? [] : keyOf(spelling))));
}

export class ElementNames {
  private readonly found: Map<string, number[]>;

  /** Only the `wanted` names are looked for, as there may be millions. */
  constructor(
    private readonly problem: Problem,
    private readonly presentation: Presentation,
    wanted: readonly Entry[],
  ) {
    this.found = new Map(wanted.filter((entry) => typeof entry !== "number").map((entry) => [keyOf(entry), []]));
    for (let e = 0; this.found.size > 0 && e < presentation.elementCount; e++)
      for (const key of spellingsOf(presentation.element(e), presentation.isUnordered)) this.found.get(key)?.push(e);
  }

  /** Parallel edges share their names. Those mean them all, unless `needsOne`. */
  find(entry: Entry, needsOne: boolean, path: FieldPath): number[] {
    if (typeof entry === "number") return [entry];
    const { costs } = this.problem;
    const { noun, elementCount, headings } = this.presentation;
    const text = String(entry).trim();
    const refuse = (fault: string): never => {
      throw new InputError(fault, { path });
    };
    const all = this.found.get(keyOf(entry)) ?? [];
    const allowed = all.filter((e) => costs[e] < Infinity);
    const named = allowed.length > 0 ? allowed : all.slice(0, 1);
    const number = typeof entry === "string" && /^#?\d+$/.test(text) ? Number(text.replace("#", "")) : Infinity;
    if (number < elementCount) {
      if (text.startsWith("#") || named.every((e) => e === number)) return [number];
      refuse(
        `${text} is both a name and the number of another ${noun[0]}; give '#${named[0]}' for the name, or '#${number}'`,
      );
    }
    if (named.length === 0) {
      const first = Array.prototype.findIndex.call(costs, (cost: number) => cost < Infinity);
      const example = first < 0 ? "" : `, as in ${JSON.stringify(String(this.presentation.element(first).names))}`;
      refuse(
        `there is no ${noun[0]} ${JSON.stringify(text)}; give its ${headings.join(" and ")}${example}, or its number`,
      );
    }
    if (needsOne && named.length > 1)
      refuse(`${JSON.stringify(text)} names several; give one of ${shortList(named.map((e) => `'#${e}'`))}`);
    return named;
  }
}
