import * as allocation from "@minnorm/allocation/definitions";
import * as clustering from "@minnorm/clustering/definitions";
import * as covering from "@minnorm/covering/definitions";
import * as graphs from "@minnorm/graphs/definitions";
import * as model from "@minnorm/model/definitions";
import type { Definition, Draft, StatedRule } from "@minnorm/reduction/definition";
import * as steiner from "@minnorm/steiner/definitions";

const PACKAGES = [graphs, allocation, steiner, covering, clustering, model] as const;

type DraftOf<Each> = Each extends {
  name: infer Name;
  forms: readonly (infer Form extends Definition["forms"][number])[];
}
  ? { readonly problem: Name; readonly rules?: readonly StatedRule[] } & Draft<Form>
  : never;

/** An instance of a built-in problem, as a file gives it: a `source`, a `k` or the like may be left to the caller. */
export type Instance = DraftOf<(typeof PACKAGES)[number]["definitions"][number]>;

/** The built-in problems. A program with problems of its own makes a longer list. */
export const CATALOGUE: readonly Definition[] = Object.freeze(
  PACKAGES.flatMap<Definition>(({ definitions }) => definitions),
);
