// combination = term ("+" term)*
// term        = [number "*"] atom
// atom        = "(" combination ")" | "max(" combination ("," combination)* ")" | name [":" parameters]
import { combination, maximum } from "./composite.js";
import { customNorm } from "./custom.js";
import { InputError } from "./input-error.js";
import { lp } from "./lp.js";
import type { Norm, NormLike, Term } from "./norm.js";
import { geometric, harmonic, leximax, linear, max, ordered, sum, top, topPercent } from "./ordered.js";

/** How deep the brackets of a spec may nest. */
export const MAX_NORM_NESTING = 32;

const PLAIN: ReadonlyMap<string, Norm> = new Map([sum, max, harmonic, linear, leximax].map((n) => [n.spec, n]));
const NUMBER = /[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?/iy;
const NAME = /[a-z]+/iy;
const INFINITY = /inf(?:inity)?/iy;
const SPACE = /\s*/y;
const CHOICES = "sum, max, top:K, top:P%, lp:P, ordered:W1,W2,…, harmonic, geometric:R, linear or leximax";

class SpecParser {
  private position = 0;

  constructor(private readonly text: string) {}

  whole(): Norm {
    const norm = this.combination(0);
    this.match(SPACE);
    if (this.position < this.text.length) this.fail('expected "+" or the end; a factor goes first, as in 0.5*sum');
    return norm;
  }

  private combination(depth: number): Norm {
    if (depth > MAX_NORM_NESTING) this.fail(`brackets nest more than ${MAX_NORM_NESTING} deep; flatten the norm`);
    const terms = [this.term(depth)];
    while (this.accept("+")) terms.push(this.term(depth));
    return combination(terms);
  }

  private term(depth: number): Term {
    const factor = this.token(NUMBER);
    if (factor !== undefined) this.expect("*", "as in 0.5*max");
    return { factor: Number(factor ?? 1), norm: this.atom(depth) };
  }

  private atom(depth: number): Norm {
    if (this.accept("(")) {
      const inner = this.combination(depth + 1);
      this.expect(")", "to close the bracket");
      return inner;
    }
    const start = this.position;
    const name = this.token(NAME)?.toLowerCase();
    if (name === "max" && this.accept("(")) {
      const norms = [this.combination(depth + 1)];
      while (this.accept(",")) norms.push(this.combination(depth + 1));
      this.expect(")", "to close max(…)");
      return maximum(norms);
    }
    const norm = PLAIN.get(name ?? "") ?? this.withParameters(name);
    if (norm) return norm;
    this.position = start;
    return this.fail(`${name ? `there is no norm "${name.slice(0, 30)}"` : "expected a norm"}; use ${CHOICES}`);
  }

  private withParameters(name: string | undefined): Norm | undefined {
    switch (name) {
      case "top": {
        const count = this.parameter("top:3");
        return this.accept("%") ? topPercent(count) : top(count);
      }
      case "lp":
        return lp(this.parameter("lp:2"));
      case "geometric":
        return geometric(this.parameter("geometric:0.9"));
      case "ordered":
        return ordered(this.weights());
      default:
        return undefined;
    }
  }

  private parameter(example: string): number {
    this.expect(":", `and a number, as in ${example}`);
    if (this.token(INFINITY)) return Infinity;
    return Number(this.token(NUMBER) ?? this.fail(`expected a number, as in ${example}`));
  }

  private weights(): number[] {
    const weights = [this.parameter("ordered:3,2,1")];
    for (;;) {
      // Inside max(…) a comma may begin the next norm instead, perhaps with a factor.
      const start = this.position;
      const weight = this.accept(",") ? this.token(NUMBER) : undefined;
      if (weight === undefined || this.accept("*")) {
        this.position = start;
        return weights;
      }
      weights.push(Number(weight));
    }
  }

  private match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.position;
    const found = pattern.exec(this.text)?.[0];
    this.position += found?.length ?? 0;
    return found;
  }

  private token(pattern: RegExp): string | undefined {
    this.match(SPACE);
    return this.match(pattern);
  }

  private accept(symbol: string): boolean {
    this.match(SPACE);
    if (this.text[this.position] !== symbol) return false;
    this.position++;
    return true;
  }

  private expect(symbol: string, hint: string): void {
    if (!this.accept(symbol)) this.fail(`expected "${symbol}" ${hint}`);
  }

  private fail(message: string): never {
    throw new InputError(`at character ${this.position + 1}, ${message}`);
  }
}

/** Reads a spec such as `top:3`, `0.5*max+0.5*sum` or `max(top:2,0.6*sum)`. Case and spaces do not matter. */
export function parseNorm(spec: string): Norm {
  try {
    return new SpecParser(spec).whole();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const shown = JSON.stringify(spec.length > 60 ? `${spec.slice(0, 60)}…` : spec);
    throw new InputError(`norm ${shown}: ${error.message}`, { path: ["norm"] });
  }
}

/** The `Norm` that a spec, a function or a norm stands for. */
export function toNorm(norm: NormLike): Norm {
  if (typeof norm === "string") return parseNorm(norm);
  if (typeof norm === "function") return customNorm(norm);
  if (typeof norm?.value === "function" && typeof norm.kind === "string") return norm;
  throw new InputError('the norm must be a spec such as "top:3", a Norm, or a function of the sorted costs', {
    path: ["norm"],
  });
}
