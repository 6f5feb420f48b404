// A pick by owner, where the norm is of their totals.

import { type Owners, totalsOf } from "@minnorm/reduction";
import { formatNumber, type PickedElement, pickedElements, shortList } from "@minnorm/reduction/definition";
import type { Loaded } from "../input/load.js";
import type { Picked } from "./items.js";

/** An owner's total as its `cost`, and what it got. */
export interface Share {
  readonly name: string;
  readonly cost: number;
  readonly got: string;
}

export function ownerNoun({ noun = "owner" }: Owners): string {
  return noun;
}

/** In the order of the owners. */
export function sharesOf(loaded: Loaded, owners: Owners, picked: Picked): Share[] {
  const items = owners.names.map((): PickedElement[] => []);
  for (const item of pickedElements(loaded, picked)) items[owners.of[item.element]].push(item);
  const ownColumn = loaded.presentation.headings.indexOf(ownerNoun(owners));
  const labelOf = ({ label, names, cost }: PickedElement): string =>
    `${label ?? names.filter((_, column) => column !== ownColumn).join(" → ")} (${formatNumber(cost)})`;
  return Array.from(totalsOf(owners, loaded.problem.costs, picked.selected), (cost, owner) => ({
    name: String(owners.names[owner]),
    cost,
    got: shortList(items[owner].map(labelOf)),
  }));
}
