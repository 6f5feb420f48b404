import type { ConformanceCase } from "./conformance-case.js";
import { edgeCases } from "./edge-cases.js";
import { optionCases } from "./option-cases.js";
import { randomCases } from "./random-cases.js";

export type { ConformanceCase } from "./conformance-case.js";

/**
 * What every backend must do, for any test framework:
 *
 * ```ts
 * for (const { name, run } of conformanceCases) test(name, () => run(myBackend));
 * ```
 */
export const conformanceCases: readonly ConformanceCase[] = [...edgeCases, ...optionCases, ...randomCases];
