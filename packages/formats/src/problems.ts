// From what a file holds to an instance. Readers name no problem: each definition says what it can be built from.
import { CATALOGUE } from "@minnorm/catalogue";
import { type Definition, InputError, type Sources } from "@minnorm/reduction/definition";
import { listOf } from "./messages.js";
import type { Contents, ReadOptions } from "./reader.js";

export type SourceKind = keyof Sources;
export type Source<Kind extends SourceKind = SourceKind> = {
  [Each in Kind]: { readonly kind: Each } & Sources[Each];
}[Kind];

/** What a reader finds, before it is made an instance of some problem. */
export interface Held extends Omit<Contents, "instance"> {
  readonly source: Source;
}

export function problemsIn({ problems = CATALOGUE }: ReadOptions): readonly Definition[] {
  return problems;
}

export function askedProblem(options: ReadOptions): Definition | undefined {
  return problemsIn(options).find(({ name }) => name === options.problem);
}

export function impliedProblem(options: ReadOptions, sign: string | undefined): Definition | undefined {
  return problemsIn(options).find(({ impliedBy }) => sign !== undefined && impliedBy?.includes(sign));
}

export function takes(problem: Definition | undefined, ...kinds: SourceKind[]): boolean {
  return kinds.some((kind) => problem?.from?.[kind] !== undefined);
}

export function fieldsOf({ forms }: Definition): string[] {
  return [...new Set(forms.flatMap(Object.keys))];
}

/** The problem asked for, if it is among those that `content` can state; otherwise the one that it `implies`. */
export function chooseAmong(
  options: ReadOptions,
  content: string,
  candidates: readonly Definition[],
  implies: Definition | undefined,
): Definition {
  const wanted = options.problem ?? implies?.name;
  const problem = candidates.find(({ name }) => name === wanted);
  if (problem) return problem;
  const cause = wanted ? `cannot be read as the problem ${wanted}` : "does not say which problem to solve";
  const names = listOf(candidates.map(({ name }) => name));
  throw new InputError(`${content} ${cause}; give --problem ${names}`, { path: ["problem"] });
}

/** The same for content of these kinds. `sign` is what it looks like, in the words of a definition's `impliedBy`. */
export function chooseProblem(
  options: ReadOptions,
  content: string,
  kinds: readonly SourceKind[],
  sign?: string,
): Definition {
  const candidates = problemsIn(options).filter((problem) => takes(problem, ...kinds));
  return chooseAmong(options, content, candidates, impliedProblem(options, sign));
}

export function contentsOf(problem: Definition, { source: { kind, ...source }, ...rest }: Held): Contents {
  const build = problem.from?.[kind] as (source: object) => object;
  const fields = Object.entries(build(source)).filter(([, value]) => value !== undefined);
  return { ...rest, instance: { problem: problem.name, ...Object.fromEntries(fields) } };
}

/** The names 1 to `count`. */
export function numbered(count: number): number[] {
  return Array.from({ length: count }, (_, index) => index + 1);
}
