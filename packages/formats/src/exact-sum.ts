import Big from "big.js";

/** Adds numbers as the decimals that they print as, so that 0.3 and -0.1 make 0.2. Only the result is rounded. */
export function exactSum(terms: readonly number[]): number {
  return terms.reduce((sum, term) => sum.plus(term), new Big(0)).toNumber();
}
