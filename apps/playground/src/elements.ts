// The elements of a scene's instance, by the paths that its definition gives to their costs.
import type { ClusteringSolution } from "@minnorm/clustering";
import type { Instance } from "@minnorm/formats";
import type { Result } from "@minnorm/reduction";
import type { Presentation } from "@minnorm/reduction/definition";
import type { Scene } from "./state.ts";

type Path = readonly (string | number)[];

/** A null cost forbids the element. */
export function elementOf(
  scene: Scene,
  presentation: Presentation,
  index: number,
): { label: string; cost: number | null } {
  const { names, id, label, costPath } = presentation.element(index);
  const cost = costPath
    ? costPath.reduce<unknown>((part, key) => Reflect.get(Object(part), key), scene.instance)
    : scene.derivedCosts?.get(index);
  const parts = id === undefined && label !== undefined ? [label] : [id, names.join(" – ")];
  return {
    label: parts.filter((part) => part !== undefined).join(": "),
    cost: typeof cost === "number" && cost < Infinity ? cost : null,
  };
}

/** What the picks say of costs that follow from other data. Only a clustering's do. */
export function costsIn(results: readonly (Result | undefined)[]): Map<number, number> {
  const pairs = results.flatMap((result) => (result?.solution as ClusteringSolution | undefined)?.pairs ?? []);
  return new Map(pairs.map(({ element, cost }) => [element, cost]));
}

/** The costs follow from other data, so they cannot be edited. */
export function derivesCosts(presentation: Presentation): boolean {
  return presentation.elementCount > 0 && !presentation.element(0).costPath;
}

function withValue(part: object, [key, ...rest]: Path, value: number): object {
  const changed = rest.length > 0 ? withValue(Reflect.get(part, key), rest, value) : value;
  return Object.assign(Array.isArray(part) ? [...part] : { ...part }, { [key]: changed });
}

export function withCost({ instance }: Scene, presentation: Presentation, index: number, cost: number): Instance {
  return withValue(instance, presentation.element(index).costPath as Path, cost) as Instance;
}
