// CPLEX LP text, as PuLP, Pyomo, JuMP, GLPK, HiGHS and Gurobi write it.
import { linesOf } from "../lines.js";
import { failAt, quote } from "../messages.js";
import type { Reader } from "../reader.js";
import { asBound, ModelDraft, refuseFeature, type Variable } from "./draft.js";
import { SENSE, type Token, tokensOf } from "./lp-tokens.js";

const INFINITY = /^inf(inity)?$/i;

class LpParser {
  private readonly draft: ModelDraft = new ModelDraft();
  private readonly tokens: Generator<Token, undefined>;
  private token: Token;
  /** Of the token before this one. */
  private lastLine = 1;

  constructor(text: string) {
    this.tokens = tokensOf(text, (name) => this.draft.variables.has(name));
    this.token = this.tokens.next().value as Token;
  }

  parse(): ModelDraft {
    const { draft } = this;
    if (!this.at("section") || !SENSE.test(this.token.text)) this.expected('"Minimize" or "Maximize"');
    draft.sense = this.take().text as "min" | "max";
    if (this.at("label")) this.take();
    draft.constant = this.expression((variable, coefficient) => {
      variable.cost += coefficient;
    });
    const binaries: Variable[] = [];
    let used: number | undefined;
    for (;;) {
      if (this.at("stop")) failAt(this.token.line, 'there is no "End"; add it, unless the file is cut short');
      if (!this.at("section")) this.expected('a sign, or a section such as "Subject To"');
      const { text: section, line } = this.take();
      if (section === "end") break;
      if (section !== "constraints") used ??= draft.variables.size;
      while (!this.at("section") && !this.at("stop")) {
        if (section === "constraints") this.constraint();
        else if (section === "bounds") this.bound();
        else if (section === "generals") this.variable().integer = true;
        else if (section === "binaries") binaries.push(this.variable());
        else refuseFeature(line, section);
      }
    }
    if (!this.at("stop")) failAt(this.token.line, 'the model goes on after "End"; move that word to the last line');
    for (const variable of binaries)
      Object.assign(variable, {
        integer: true,
        min: Math.max(0, variable.min ?? 0),
        max: Math.min(1, variable.max ?? 1),
      });
    const all = [...draft.variables.values()];
    draft.noteOn(all.slice(used ?? all.length), "These variables are in no constraint, nor in the objective");
    draft.noteOn(
      all.filter(({ min, max = 0 }) => min === undefined && max < 0),
      "These variables have a negative upper bound, but keep the lower bound of 0",
    );
    return draft;
  }

  private at(kind: Token["kind"]): boolean {
    return this.token.kind === kind;
  }

  private take(): Token {
    const { token } = this;
    this.lastLine = token.line;
    this.token = this.tokens.next().value as Token;
    return token;
  }

  private expected(what: string): never {
    const { text, line } = this.token;
    return failAt(line, `expected ${what}, but found ${this.at("stop") ? "the end of the file" : quote(text)}`);
  }

  private variable(): Variable {
    if (!this.at("name")) this.expected("the name of a variable");
    const { text, line } = this.take();
    if (INFINITY.test(text)) failAt(line, `${quote(text)} stands for infinity; rename the variable`);
    return this.draft.variable(text, line);
  }

  private signs(): number {
    let sign = 1;
    while (this.at("sign")) if (this.take().text === "-") sign = -sign;
    return sign;
  }

  private number(): number {
    const sign = this.signs();
    if (!this.at("number") && !INFINITY.test(this.token.text)) this.expected("a number (variables belong on the left)");
    const { kind, text } = this.take();
    return sign * asBound(kind === "number" ? Number(text) : Infinity) + 0;
  }

  /** Hands over each term, and returns the sum of the constants. With `endsAtLine`, a new line ends it until it has a term. */
  private expression(onTerm: (variable: Variable, coefficient: number) => void, endsAtLine = false): number {
    let [constant, mayWrap] = [0, !endsAtLine];
    const goesOn = (kind: Token["kind"]): boolean => this.at(kind) && (mayWrap || this.token.line === this.lastLine);
    for (
      let isFirst = true;
      isFirst ? this.at("sign") || this.at("number") || this.at("name") : goesOn("sign");
      isFirst = false
    ) {
      const sign = this.signs();
      const factor = this.at("number") ? Number(this.take().text) : undefined;
      if (isFirst && factor === undefined && INFINITY.test(this.token.text)) {
        const infinity = sign * this.number();
        if (goesOn("sign")) failAt(this.lastLine, '"inf" stands for infinity; rename the variable');
        return infinity;
      }
      if (factor !== undefined && !goesOn("name") && !this.at("times")) constant += sign * factor;
      else {
        if (factor !== undefined && this.at("times")) this.take();
        onTerm(this.variable(), sign * (factor ?? 1));
        if (this.at("times")) refuseFeature(this.token.line, "quadratic terms");
        mayWrap = true;
      }
    }
    return constant;
  }

  /** `terms ≤ number`, or a range: `number ≤ terms ≤ number`. A row may have no terms. */
  private constraint(): void {
    const { draft } = this;
    const { line } = this.token;
    const row = draft.addConstraint(this.at("label") ? this.take().text : undefined, line);
    const addTerm = (variable: Variable, factor: number): void => draft.addTerm(row, variable, factor, line);
    const left = this.expression(addTerm);
    if (!this.at("relation")) this.expected('a sign, or "<=", ">=" or "="');
    const relation = this.take().text;
    if (row.variables.length > 0) limit(row, relation, this.number() - left, "right");
    else {
      const constant = this.expression(addTerm, true);
      if (row.variables.length === 0) limit(row, relation, asBound(constant) - left, "right");
      else limit(row, relation, asBound(left) - constant, "left");
      if (row.variables.length > 0 && this.at("relation"))
        limit(row, this.secondRelation(relation), this.number() - constant, "right");
    }
    if (this.token.line === this.lastLine && !this.at("label") && !this.at("stop"))
      this.expected("a new line after the right-hand side (variables belong on the left)");
  }

  private secondRelation(first: string): string {
    const { text, line } = this.take();
    if (first !== "" && (text !== first || text === "="))
      failAt(line, 'the two sides of a range must point one way; write it as in "2 <= x <= 5"');
    return text;
  }

  private bound(): void {
    const left = this.at("name") && !INFINITY.test(this.token.text) ? undefined : this.number();
    if (left !== undefined && !this.at("relation")) this.expected('"<=", ">=" or "="');
    const relation = left === undefined ? "" : this.take().text;
    const variable = this.variable();
    if (left !== undefined) limit(variable, relation, left, "left");
    if (this.at("relation")) limit(variable, this.secondRelation(relation), this.number(), "right");
    else if (left === undefined) {
      if (!/^free$/i.test(this.token.text)) this.expected('"<=", ">=", "=" or "free"');
      this.take();
      Object.assign(variable, { min: -Infinity, max: Infinity });
    }
  }
}

/** `side` is where the number stands. */
function limit(range: { min?: number; max?: number }, relation: string, value: number, side: "left" | "right"): void {
  if (relation !== (side === "left" ? ">" : "<")) range.min = value;
  if (relation !== (side === "left" ? "<" : ">")) range.max = value;
}

function isLpSolve(text: string): boolean {
  return /^(?:min|max)[a-z]*:.*;$/i.test(linesOf(text, /^\/[*/]/).next().value?.text ?? "");
}

export const lp: Reader = {
  format: "lp",
  options: [],
  recognises(text) {
    const first = linesOf(text, /^\\/).next().value?.text ?? "";
    // A table may have a first column called Min, but it has no such line further down.
    return (
      isLpSolve(text) || (SENSE.test(first) && /^[ \t]*(?:(?:end|st)[ \t]*$|subject to|such that|s\.t\.)/im.test(text))
    );
  },
  read(text, options) {
    if (isLpSolve(text)) failAt(1, "this is lp_solve's format, not CPLEX LP; write the model as MPS instead");
    return new LpParser(text).parse().contents(options, "an LP file");
  },
};
