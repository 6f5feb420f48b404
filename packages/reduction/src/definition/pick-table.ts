// A pick in the user's names, as reports and spreadsheets list it.
import type { Problem } from "../problem.js";
import type { Result } from "../result.js";
import { countOf, totalsOf } from "../vector.js";
import type { NamedElement, Presentation } from "./definition.js";

export interface PresentedProblem {
  readonly problem: Problem;
  readonly presentation: Presentation;
}

export interface PickedElement extends NamedElement {
  readonly cost: number;
  /** Only where costs are counted. */
  readonly people?: number;
  readonly element: number;
}

type Picked = Pick<Result, "solution" | "selected">;

/** The solution of a problem with a `program`. */
interface Point {
  readonly values: Readonly<Record<string, number>>;
  readonly outcomes: readonly { readonly name: string; readonly value: number }[];
}

export function pickedElements(
  { problem, presentation }: PresentedProblem,
  { solution, selected }: Picked,
): PickedElement[] {
  if (solution === null) return [];
  const listed = presentation.listed?.(solution) ?? selected.map((element) => ({ element, names: undefined }));
  return listed.map(({ element, names }) => {
    const named = presentation.element(element);
    return {
      ...named,
      names: names ?? named.names,
      cost: problem.costs[element],
      element,
      people: problem.counts && countOf(problem.counts, element),
    };
  });
}

/** A header, and one row a chosen element, with its owner's total where the norm is of those. */
export function pickTable(presented: PresentedProblem, picked: Picked): (string | number)[][] {
  const { owners, costs, program, counts } = presented.problem;
  if (program) return pointTable((picked.solution as Point | null) ?? { values: {}, outcomes: [] });
  const items = pickedElements(presented, picked);
  const hasIds = items.some(({ id }) => id !== undefined);
  const totals = owners && totalsOf(owners, costs, picked.selected);
  return [
    [
      ...presented.presentation.headings,
      "cost",
      "element",
      ...(hasIds ? ["id"] : []),
      ...(owners ? [`${owners.noun ?? "owner"} total`] : []),
      ...(counts ? ["people"] : []),
    ],
    ...items.map(({ names, cost, element, id, people }) => [
      ...names,
      cost,
      element,
      ...(hasIds ? [id ?? ""] : []),
      ...(owners && totals ? [totals[owners.of[element]]] : []),
      ...(people === undefined ? [] : [people]),
    ]),
  ];
}

function pointTable({ values, outcomes }: Point): (string | number)[][] {
  return [
    ["name", "value", "kind"],
    ...outcomes.map(({ name, value }) => [name, value, "outcome"]),
    ...Object.entries(values).map((entry) => [...entry, "variable"]),
  ];
}
