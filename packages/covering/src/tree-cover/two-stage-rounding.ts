// Lemma 15: from an extreme point of the tree LP with budgets 2c₀·2^j to a (4c₀ + 1)-valid cover. Once the nodes under
// a full path are cut off, at most one inner node for each budget is positive. The first stage takes x ≥ ½ and those
// inner nodes past T₁. Every leaf left has over ½ in the groups up to T₁, so twice x is feasible for a second LP there.
// Its budgets are 4c₀·2^j less what the first stage took; the paper's 2c₀·2^j need not admit twice x.
import type { MethodContext } from "@minnorm/reduction";
import { countByGroup, LP_NOISE } from "../budget-model.js";
import { contract, type GroupedForest, stagesOf, treeLp } from "./grouped-forest.js";

/** Only to keep a half that was computed as a little less. A wider margin would let a large group overflow. */
const HALF = 0.5 - 1e-9;

export interface FirstStage {
  readonly taken: readonly number[];
  /** The leaves, after cutting off, that `taken` leaves uncovered. */
  readonly bare: readonly number[];
}

/** Steps 2 and 3 of Section 6.3. No node is taken under another. */
export function firstStage({ forest, groupOf, groupCount }: GroupedForest, values: Float64Array): FirstStage {
  const { lastMiddle } = stagesOf(groupCount);
  const taken: number[] = [];
  const bare: number[] = [];
  // By node, the sum of the values down to it; `Infinity` where nothing below it matters.
  const reached = new Float64Array(values.length);
  for (const node of forest.topDown) {
    reached[node] = values[node] + (forest.parent[node] < 0 ? 0 : reached[forest.parent[node]]);
    if (reached[node] === Infinity) continue;
    const isLeaf = forest.isLeaf(node) || reached[node] >= 1 - LP_NOISE;
    if (values[node] >= HALF || (!isLeaf && groupOf[node] > lastMiddle && values[node] > LP_NOISE)) taken.push(node);
    else if (isLeaf) bare.push(node);
    else continue;
    reached[node] = Infinity;
  }
  return { taken, bare };
}

/** `validity` is c₀, and `values` is whole on the early groups. Undefined if the second LP goes unanswered. */
export async function roundInTwoStages(
  tree: GroupedForest,
  validity: number,
  values: Float64Array,
  { openLp, trace }: MethodContext,
): Promise<number[] | undefined> {
  const { forest, groupOf, groupCount } = tree;
  const { taken, bare } = firstStage(tree, values);
  const traceStage = (stage: string, nodes: readonly number[]): void =>
    trace?.({ step: "rounding", stage, selected: nodes.map((node) => tree.source[node]) });
  traceStage("first stage", taken);
  if (bare.length === 0) return [...taken];

  const { lastEarly, lastMiddle } = stagesOf(groupCount);
  const rest = contract(tree, (node) => groupOf[node] > lastEarly && groupOf[node] <= lastMiddle, bare);
  if (!rest) return undefined;
  const used = countByGroup(taken, groupOf, groupCount);
  const model = treeLp(rest, (group) => 4 * validity * 2 ** group - used[group]);
  const lp = openLp(
    model,
    rest.source.map((node) => tree.source[node]),
  );
  const second = (await lp.solve()).values;
  lp.dispose();
  // Only the topmost: the fractional leaves under one inner node could be many.
  const added = second && rest.forest.topmost((node) => second[node] > LP_NOISE)?.map((node) => rest.source[node]);
  if (added) traceStage("second stage", added);
  return added && forest.topmostOf([...taken, ...added]);
}
