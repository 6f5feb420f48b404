// Checks the user's rules, and brings them into two forms: a limit on a sum of amounts, or on a norm.
import { InputError, type Norm, type NormLike, toNorm } from "@minnorm/norms";
import { fieldError, readList, readRecord } from "../checking/fields.js";
import { counted, formatNumber, shortList } from "../definition/wording.js";
import type { Problem } from "../problem.js";
import type { Rule, RuleUse } from "./rule.js";

interface Bounded {
  readonly name: string;
  /** Infinite where there is none, and in a `within` rule whose optimum is not known yet. */
  readonly min: number;
  readonly max: number;
}

export interface AmountLimit extends Bounded {
  readonly kind: "require" | "forbid" | "amounts";
  /** Ascending. */
  readonly elements: Int32Array;
  readonly amounts: Float64Array;
}

export interface NormLimit extends Bounded {
  readonly kind: "norm";
  readonly norm: Norm | "objective";
  readonly within?: number;
  readonly best?: number;
  /** More is better. */
  readonly isLifted: boolean;
}

export type Limit = AmountLimit | NormLimit;

/** What `withRules` has made of a problem. Its shape may change. */
export interface Rules {
  readonly base: Problem;
  readonly limits: readonly Limit[];
}

type Fields = Readonly<Record<string, unknown>>;
type Refuse = (fault: string, field?: string) => never;

/** The field that tells each kind of rule, and the others that it may have. */
const KINDS: Readonly<Record<string, readonly string[]>> = {
  require: [],
  forbid: [],
  amounts: ["min", "max"],
  norm: ["min", "max", "within"],
  elements: ["min", "max"],
};

/** `earlier` is how many rules the problem has already. */
export function limitsOf(problem: Problem, rules: readonly Rule[], earlier = 0): Limit[] {
  return Array.from(readList(rules, "rules"), (rule, index) => {
    const fields = readRecord(rule, "{ forbid: [3] }", "rules", index) as Fields;
    const label =
      typeof fields.name === "string" ? `the rule ${JSON.stringify(fields.name)}` : `rule ${earlier + index + 1}`;
    const refuse: Refuse = (fault, field) => {
      throw new InputError(`${label} ${fault}`, { path: ["rules", index, ...(field ? [field] : [])] });
    };
    const kind = Object.keys(KINDS).find((key) => fields[key] !== undefined) ?? "elements";
    for (const [key, value] of Object.entries(fields)) {
      if (value === undefined || key === kind) continue;
      if (key === "name" ? typeof value === "string" : KINDS[kind].includes(key) && Number.isFinite(value)) continue;
      if (key === "name" || KINDS[kind].includes(key))
        throw fieldError(["rules", index, key], value, key === "name" ? "give text" : "give a finite number");
      refuse(`cannot have "${key}"; a rule with "${kind}" takes ${["name", ...KINDS[kind]].join(", ")}`, key);
    }
    const [limit, words] =
      kind === "norm" ? normLimit(problem, fields, refuse) : amountLimit(problem, fields, kind, refuse);
    return { ...limit, name: (fields.name as string | undefined) ?? `rule ${earlier + index + 1} (${words})` };
  });
}

/** Such as `2<=count<=5`. */
function rangeText(quantity: string, min: number, max: number): string {
  if (max === Infinity) return `${quantity}>=${formatNumber(min)}`;
  return `${min > -Infinity ? `${formatNumber(min)}<=` : ""}${quantity}<=${formatNumber(max)}`;
}

function amountLimit({ costs }: Problem, fields: Fields, kind: string, refuse: Refuse): [AmountLimit, words: string] {
  const given = (fields[kind] ?? new Int32Array(costs.length).map((_, e) => e)) as ArrayLike<number>;
  if (!Array.isArray(given) && !ArrayBuffer.isView(given)) refuse(`needs a list as its "${kind}"`, kind);
  let elements: Int32Array;
  if (kind === "amounts") {
    if (given.length !== costs.length)
      refuse(`has ${given.length} amounts for ${counted(costs.length, "element")}; give one each`, kind);
    elements = new Int32Array(costs.length);
    let count = 0;
    for (let e = 0; e < costs.length; e++) {
      if (given[e] === 0 || costs[e] === Infinity) continue;
      if (!Number.isFinite(given[e])) refuse(`has the amount ${given[e]} for element ${e}; give a finite number`, kind);
      elements[count++] = e;
    }
    elements = elements.slice(0, count);
  } else {
    const stray = Array.from(given).findIndex((e) => !Number.isInteger(e) || costs[e] === undefined);
    if (stray >= 0) refuse(`names the element ${given[stray]}; give a number from 0 to ${costs.length - 1}`, kind);
    elements = Int32Array.from(given)
      .sort()
      .filter((e, place, all) => e !== all[place - 1]);
  }
  const amounts = new Float64Array(elements.length).fill(1);
  for (let k = 0; kind === "amounts" && k < elements.length; k++) amounts[k] = given[elements[k]];
  if (kind === "require" || kind === "forbid") {
    const [min, max] = kind === "require" ? [elements.length, Infinity] : [-Infinity, 0];
    return [{ kind, name: "", elements, amounts, min, max }, `${kind} ${shortList(Array.from(elements))}`];
  }
  const { min = -Infinity, max = Infinity } = fields as Partial<Bounded>;
  if (min === -Infinity && max === Infinity) refuse('limits nothing; give it "min" or "max"');
  const words = rangeText(kind === "amounts" ? "amounts" : "count", min, max);
  return [{ kind: "amounts", name: "", elements, amounts, min, max }, words];
}

function normLimit(problem: Problem, fields: Fields, refuse: Refuse): [NormLimit, words: string] {
  const { min, max, within } = fields as Partial<NormLimit>;
  const { program } = problem;
  const norm = program && fields.norm === "objective" ? "objective" : readNorm(fields.norm as NormLike, refuse);
  const isLifted = Boolean(norm === "objective" ? program?.objective.isMaximized : problem.maximize);
  const spec = norm === "objective" ? norm : norm.spec;
  const [own, other] = isLifted ? ["min", "max"] : ["max", "min"];
  if (norm !== "objective" && fields[other] !== undefined) {
    const sense = isLifted ? "is maximised, so it can only be held up" : "is minimised, so it can only be held down";
    refuse(`limits ${spec} from the wrong side: a norm ${sense}, by "${own}" or ${isLifted ? ">=" : "<="}`, other);
  }
  if (((min ?? max) === undefined) === (within === undefined)) refuse(`needs either "${own}" or "within"`);
  const limit = {
    kind: "norm",
    name: "",
    norm,
    min: min ?? -Infinity,
    max: max ?? Infinity,
    isLifted,
    within,
  } as const;
  if (within === undefined) return [limit, rangeText(spec, limit.min, limit.max)];
  if (within < 0) refuse(`has "within" ${within}; give a share of 0 or more, such as 0.02 for 2%`, "within");
  return [limit, `${spec}${isLifted ? ">=best-" : "<=best+"}${formatNumber(100 * within)}%`];
}

/** A `within` rule whose optimum is not known yet. */
export function isOpen(limit: Limit): limit is NormLimit {
  return limit.kind === "norm" && limit.within !== undefined && limit.best === undefined;
}

export function withBest(limit: NormLimit, best: number): NormLimit {
  const room = (limit.within ?? 0) * Math.abs(best);
  return { ...limit, best, ...(limit.isLifted ? { min: best - room } : { max: best + room }) };
}

function readNorm(given: NormLike, refuse: Refuse): Norm {
  let norm: Norm;
  try {
    norm = toNorm(given);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    refuse(`has no norm: ${error.message}`, "norm");
  }
  return norm.kind === "leximax" ? refuse("limits leximax, which is an order and has no value; use max", "norm") : norm;
}

export function useOf(limit: Limit, used: number, holds: boolean): RuleUse {
  const { name, min, max } = limit;
  return {
    name,
    used,
    ...(min > -Infinity && { min }),
    ...(max < Infinity && { max }),
    ...(limit.kind === "norm" && limit.best !== undefined && { best: limit.best }),
    ...(!holds && { broken: true }),
  };
}
