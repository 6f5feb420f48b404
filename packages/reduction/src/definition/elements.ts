// The parts of a presentation that several problems share.
import type { Edge } from "../checking/edge-list.js";
import type { Id } from "../checking/names.js";
import type { NamedElement, Presentation } from "./definition.js";
import { counted } from "./wording.js";

type Elements = Pick<Presentation, "elementCount" | "element">;

export function edgeElements(edges: readonly Edge[]): Elements & Pick<Presentation, "noun" | "headings"> {
  return {
    noun: ["edge"],
    headings: ["from", "to"],
    elementCount: edges.length,
    element: (e) => ({ names: [edges[e].from, edges[e].to], id: edges[e].id, costPath: ["edges", e, "cost"] }),
  };
}

/** The cells of a matrix, row by row, with their costs in `field` if there is one. */
export function cellElements(field: string | undefined, rows: readonly Id[], columns: readonly Id[]): Elements {
  return {
    elementCount: rows.length * columns.length,
    element(element: number): NamedElement {
      const [row, column] = [Math.floor(element / columns.length), element % columns.length];
      return { names: [rows[row], columns[column]], costPath: field === undefined ? undefined : [field, row, column] };
    },
  };
}

interface Pairs {
  readonly costs?: readonly ArrayLike<unknown>[];
  readonly edges?: readonly Edge[];
  readonly rows?: readonly Id[];
  readonly columns?: readonly Id[];
}

/** Pairs of a row and a column, from a matrix or a list. `title` opens the summary, as in "an assignment". */
export function pairPresentation(title: string, { costs, edges = [], rows, columns }: Pairs): Presentation {
  const width = costs?.[0]?.length ?? 0;
  return {
    ...(costs
      ? cellElements("costs", namesOrNumbers(rows, costs.length), namesOrNumbers(columns, width))
      : edgeElements(edges)),
    noun: ["pair"],
    headings: ["row", "column"],
    summary: () =>
      costs
        ? `${title} of ${counted(costs.length, "row")} to ${counted(width, "column")}`
        : `${title}, among ${counted(edges.length, "allowed pair")}`,
  };
}

/** The entries of the list in `field`, each named by its id or else by its number, and then by its `details`. */
export function listedElements<Entry extends { readonly id?: Id }>(
  field: string,
  entries: readonly Entry[],
  details: (entry: Entry) => readonly string[] = () => [],
): Elements {
  return {
    elementCount: entries.length,
    element(element: number): NamedElement {
      const name = entries[element].id ?? `#${element}`;
      return { names: [name, ...details(entries[element])], label: String(name), costPath: [field, element, "cost"] };
    },
  };
}

/** The names given, or else the numbers from 0. */
export function namesOrNumbers(names: readonly Id[] | undefined, count: number): readonly Id[] {
  return Array.from({ length: count }, (_, index) => names?.[index] ?? index);
}
