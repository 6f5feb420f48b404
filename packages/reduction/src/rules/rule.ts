import type { NormLike } from "@minnorm/norms";

interface Range {
  readonly min?: number;
  readonly max?: number;
}

/** A condition on the pick, besides the problem's own. Elements are given by number. */
export type Rule = { readonly name?: string } & (
  | { readonly require: ArrayLike<number> }
  | { readonly forbid: ArrayLike<number> }
  /** How many of these are chosen. Without `elements`, how many of all. */
  | ({ readonly elements?: ArrayLike<number> } & Range)
  /** The total of another quantity, which has an entry for each element. */
  | ({ readonly amounts: ArrayLike<number | null> } & Range)
  /** Another norm of the same vector: `max`, or `min` when maximising. A model also has the norm `"objective"`. */
  | ({ readonly norm: NormLike } & Range)
  /** That norm within this share of its own optimum, under the fixed rules and the `within` rules before this one. */
  | { readonly norm: NormLike; readonly within: number }
);

/** How much of a rule's limit a pick uses. */
export interface RuleUse extends Range {
  readonly name: string;
  readonly used: number;
  /** For a `within` rule: the optimum that its limit follows from. */
  readonly best?: number;
  /** `best` is only the best found, and against the true optimum the pick might break the rule. */
  readonly unproved?: true;
  /** Never in a result of `solve`. */
  readonly broken?: true;
}
