// Theorems 13 and 17: interval cover through tree cover, in O(n log n) before the LPs. The paper leaves the
// construction out. From the last group to the first, each is thinned to disjoint pieces, and a piece gives up the
// later pieces that it only partly holds, so that all are nested or disjoint. An interval is then within two pieces of
// its own group and four of later ones: a c₀-valid cover gives a 6c₀-valid tree cover, and a c-valid tree cover is a
// c-valid cover, where the paper has 8c₀ and 3c. With Theorem 16 the cover is 25-valid, and the factor is 100 + ε.
import type { BudgetAnswer, BudgetMethod, BudgetSolver, Budgets, MethodContext } from "@minnorm/reduction";
import { Forest } from "../tree-cover/forest.js";
import { contract, type GroupedForest } from "../tree-cover/grouped-forest.js";
import { roundedValidity, solveTreeBudgets } from "../tree-cover/tree-budgets.js";
import type { Line } from "./line.js";

const TREE_VALIDITY = 6;

type Atoms = ReturnType<Line["atoms"]>;

/** The atoms from `first` up to, but not including, `past`, for which an interval stands. */
interface Piece {
  readonly interval: number;
  readonly first: number;
  readonly past: number;
}

export function throughTreeCover(line: Line): BudgetMethod {
  const createSolver = (context: MethodContext): BudgetSolver => {
    const atoms = line.atoms();
    return {
      factor: roundedValidity(TREE_VALIDITY),
      async solve(budgets: Budgets): Promise<BudgetAnswer> {
        const { tree } = nestIntervals(atoms, budgets);
        if (!tree) return { status: "refuted" };
        const answer = await solveTreeBudgets(tree, TREE_VALIDITY, context);
        return answer.status === "valid" ? { ...answer, selected: line.withoutSpare(answer.selected) } : answer;
      },
    };
  };
  return { kind: "budget", name: "tree-cover", createSolver };
}

/** The sources of `tree` are intervals, and so are the keys of `pieces`. There is no tree if there is no cover. */
export function nestIntervals(atoms: Atoms, budgets: Budgets): { tree?: GroupedForest; pieces: Map<number, Piece> } {
  const { groupOf, groupCount } = budgets;
  const pieces = new Map<number, Piece>();
  const parent = new Int32Array(groupOf.length).fill(-1);
  // By atom, the outermost and the innermost piece that hold it.
  const outermost = new Int32Array(atoms.count).fill(-1);
  const innermost = outermost.slice();
  for (let group = groupCount; group >= 1; group--) {
    for (const piece of disjointPieces(atoms, (interval) => groupOf[interval] === group)) {
      const { interval } = piece;
      const [left, right] = [pieces.get(outermost[piece.first]), pieces.get(outermost[piece.past - 1])];
      const first = left && left.first < piece.first ? left.past : piece.first;
      const past = right && right.past > piece.past ? right.first : piece.past;
      if (first < past) pieces.set(interval, { interval, first, past });
      for (let atom = first; atom < past; atom++) {
        if (outermost[atom] < 0) innermost[atom] = interval;
        else parent[outermost[atom]] = interval;
        outermost[atom] = interval;
      }
    }
  }
  if (innermost.includes(-1)) return { pieces };
  const tree = contract({ forest: new Forest(parent), ...budgets }, (interval) => pieces.has(interval), innermost);
  return { tree, pieces };
}

/** Greedy from the left, so that the pieces hold all that the members do, and each member meets at most two. */
function disjointPieces({ count, first, past }: Atoms, isMember: (interval: number) => boolean): Piece[] {
  const longestFrom = new Int32Array(count).fill(-1);
  const reachOf = (interval: number): number => (interval < 0 ? 0 : past[interval]);
  for (let e = 0; e < first.length; e++) {
    if (first[e] < past[e] && isMember(e) && past[e] > reachOf(longestFrom[first[e]])) longestFrom[first[e]] = e;
  }
  const pieces: Piece[] = [];
  for (let atom = 0, furthest = -1, covered = 0; atom < count; atom++) {
    if (reachOf(longestFrom[atom]) > reachOf(furthest)) furthest = longestFrom[atom];
    if (atom < covered || reachOf(furthest) <= atom) continue;
    covered = past[furthest];
    pieces.push({ interval: furthest, first: atom, past: covered });
  }
  return pieces;
}
