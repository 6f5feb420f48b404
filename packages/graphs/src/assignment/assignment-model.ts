import type { Model } from "@minnorm/lp";
import type { Formulation } from "@minnorm/reduction";
import { bucketsBy } from "@minnorm/reduction/authoring";
import { elementsOf, type Market } from "./market.js";

/** One row a buyer and one a seller. Pairs are grouped by an end that takes only one, so each has one cost term. */
export function formulateAssignment(model: Model, market: Market, elementCount: number): Formulation {
  const { start, seller, demand, capacity } = market;
  const element = elementsOf(market);
  const groups = new Int32Array(elementCount).fill(-1);
  for (let buyer = 0; buyer < demand.length; buyer++) {
    model.addRow(element.subarray(start[buyer], start[buyer + 1]), 1, { lower: demand[buyer], upper: demand[buyer] });
    for (let arc = start[buyer]; arc < start[buyer + 1]; arc++) {
      groups[element[arc]] = demand[buyer] <= 1 ? buyer : demand.length + seller[arc];
    }
  }
  const served = bucketsBy(seller, capacity.length);
  for (let s = 0; s < capacity.length; s++) {
    const arcs = served.members.subarray(served.start[s], served.start[s + 1]);
    model.addRow(
      arcs.map((arc) => element[arc]),
      1,
      { upper: capacity[s] },
    );
  }
  model.addRow(
    Int32Array.from(groups.keys()).filter((e) => groups[e] < 0),
    1,
    { upper: 0 },
  );
  return { groups: groups.map((group) => Math.max(0, group)) };
}
