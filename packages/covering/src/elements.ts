import { type ElementPlace, InputError } from "@minnorm/reduction";
import { type Id, showName } from "@minnorm/reduction/authoring";
import type { RecordOf, schema } from "@minnorm/reduction/definition";

export type Costed = RecordOf<typeof schema.COSTED>;

export interface Chosen extends Costed {
  /** Its place in the input, from 0. */
  readonly element: number;
}

/** The costs and ids of an instance's list of elements, checked and copied. */
export class Elements {
  readonly costs: Float64Array;
  private readonly ids: (Id | undefined)[];

  constructor(
    list: readonly Costed[],
    private readonly field: string,
    private readonly noun: string,
  ) {
    this.costs = new Float64Array(list.length).map((_, e) => list[e].cost + 0);
    this.ids = list.map(({ id }) => id);
    const negative = this.costs.findIndex((cost) => cost < 0);
    if (negative < 0) return;
    const { name, path } = this.locate(negative);
    throw new InputError(`${name} has cost ${this.costs[negative]}; give a cost of 0 or more`, { path });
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
