import { InputError } from "@minnorm/reduction";
import { type Id, NameTable, showName } from "@minnorm/reduction/authoring";

/** For elements that others refer to by id: each must have its own. */
export class NamedElements {
  private readonly table: NameTable = new NameTable();

  constructor(
    list: readonly { readonly id: Id }[],
    private readonly field: string,
  ) {
    for (let e = 0; e < list.length; e++) {
      const first = this.table.add(list[e].id);
      if (first === e) continue;
      throw new InputError(`${field} ${first} and ${e} are both named ${showName(this.nameOf(first))}; rename one`, {
        path: [field, e, "id"],
      });
    }
  }

  nameOf(element: number): Id {
    return this.table.names[element];
  }

  /** The element that the field at `path` refers to. */
  find(name: Id, ...path: [field: string, index: number, key: string]): number {
    const element = this.table.find(name);
    if (element >= 0) return element;
    throw new InputError(
      `${path[0]}[${path[1]}].${path[2]} is ${showName(name)}, which is not in ${this.field}; add it there, or correct it`,
      { path },
    );
  }
}
