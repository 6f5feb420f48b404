import { type ElementPlace, InputError } from "@minnorm/reduction";
import { readId, readList, readNumber, readRecord, showName } from "@minnorm/reduction/authoring";
import type { Costed, Id } from "./instances.js";
import type { Chosen } from "./solutions.js";

/** The costs and ids of an instance's list of elements, checked and copied. */
export class Elements {
  readonly costs: Float64Array;
  private readonly ids: (Id | undefined)[];

  constructor(
    list: readonly Costed[],
    private readonly field: string,
    private readonly noun: string,
    shape: string,
  ) {
    this.costs = new Float64Array(readList(list, field).length);
    this.ids = new Array(list.length);
    for (let e = 0; e < list.length; e++) {
      const { cost, id } = readRecord(list[e], shape, field, e);
      if (id !== undefined) this.ids[e] = readId(id, field, e, "id");
      this.costs[e] = readNumber(cost, field, e, "cost") + 0;
      if (cost >= 0) continue;
      const { name, path } = this.locate(e);
      throw new InputError(`${name} has cost ${cost}; give a cost of 0 or more`, { path });
    }
  }

  get count(): number {
    return this.costs.length;
  }

  describe(element: number): Chosen {
    const id = this.ids[element];
    return { ...(id !== undefined && { id }), cost: this.costs[element], element };
  }

  locate(element: number): ElementPlace {
    const id = this.ids[element];
    const name = `${this.noun} ${element}${id === undefined ? "" : ` (${showName(id)})`}`;
    return { name, path: [this.field, element, "cost"] };
  }
}
