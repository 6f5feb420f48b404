// The rows of the page's tables of elements.
import type { AllocationSolution } from "@minnorm/allocation";
import type { ModelSolution } from "@minnorm/model";
import type { SolvedResult } from "@minnorm/reduction";
import { elementOf } from "./elements.ts";
import { isMaximizing } from "./paint.ts";
import { presentationOf } from "./problems/index.ts";
import type { Scene } from "./state.ts";

/** A search reads no more names than this, so that the page stays alive. */
const MAX_SEARCHED = 1_000_000;

export interface PickRow {
  readonly element: number;
  readonly label: string;
  /** Null forbids the element. For a model, this is the variable's value. */
  readonly cost: number | null;
  /** Of the element's owner, where the norm is of those. */
  readonly total?: number;
}

function totalsByElement({ instance }: Scene, { solution }: SolvedResult): Map<number, number | undefined> {
  if (instance.problem !== "allocation" || !instance.totals) return new Map();
  const { pairs, totals = [] } = solution as AllocationSolution;
  const byName = new Map(totals.map(({ name, total }) => [name, total]));
  return new Map(pairs.map((pair) => [pair.element, byName.get(instance.totals === "rows" ? pair.row : pair.column)]));
}

function rowMaker(scene: Scene, result: SolvedResult | undefined): (element: number) => PickRow {
  const presentation = presentationOf(scene);
  const totals = result && totalsByElement(scene, result);
  const values =
    scene.instance.problem === "model" &&
    new Map(Object.entries((result?.solution as ModelSolution | undefined)?.values ?? {}));
  return (element) => {
    const { label, cost } = elementOf(scene, presentation, element);
    return { element, label, cost: values ? (values.get(label) ?? null) : cost, total: totals?.get(element) };
  };
}

export function worstFirst(scene: Scene, result: SolvedResult | undefined): PickRow[] {
  const sign = isMaximizing(scene) ? -1 : 1;
  const rows = result?.selected.map(rowMaker(scene, result)) ?? [];
  return rows.sort((a, b) => sign * ((b.total ?? 0) - (a.total ?? 0) || Number(b.cost) - Number(a.cost)));
}

/** Whether a label holds every word that was typed. */
export function matcherOf(search: string): (row: PickRow) => boolean {
  const words = search.toLowerCase().split(/\s+/);
  return ({ label }) => words.every((word) => label.toLowerCase().includes(word));
}

/** The first `count` of all the elements that match, chosen or not. */
export function findElements(scene: Scene, result: SolvedResult | undefined, search: string, count: number): PickRow[] {
  const [rowOf, matches] = [rowMaker(scene, result), matcherOf(search)];
  const end = Math.min(MAX_SEARCHED, presentationOf(scene).elementCount);
  const found: PickRow[] = [];
  for (let element = 0; element < end && found.length < count; element++) {
    const row = rowOf(element);
    if (matches(row)) found.push(row);
  }
  return found;
}
