// The words of CPLEX LP text. A keyword counts only at the start of a line, so a variable may have such a name.
import { linesOf, toNumber } from "../lines.js";
import { failAt, quote } from "../messages.js";
import { refuseFeature } from "./draft.js";

export interface Token {
  readonly kind: "section" | "label" | "name" | "number" | "sign" | "relation" | "times" | "stop";
  readonly text: string;
  readonly line: number;
}

export const SENSE: RegExp = /^(min|max)(?:imi[sz]e|imum)?(?=\s|$)/i;
const CONSTRAINTS = /^(?:subject\s+to|such\s+that|s\.t\.|st\.?)(?::?$|(?=\s+[^\s:<>=]))/i;
const SECTIONS: readonly (readonly [string, RegExp])[] = [
  ["constraints", /^(?:lazy\s+constraints|user\s+cuts)$/i],
  ["bounds", /^bounds?$/i],
  ["generals", /^(?:gen|generals?|int|integers?)$/i],
  ["binaries", /^(?:bin|binary|binaries)$/i],
  ["semi-continuous variables", /^(?:semi|semis|semi-continuous)$/i],
  ["special ordered sets (SOS)", /^sos[12]?$/i],
  ["piecewise-linear and general constraints", /^(?:pwl(?:obj)?|general\s+constraints|gencons)$/i],
  ["end", /^end$/i],
];
const NUMBER = /((?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?)/;
const MARKS = /(<?->)|([<>]=?|=[<>=]?)|([+-])|(\*)/;
/** Gurobi writes an index in square brackets, which otherwise open quadratic terms. */
const NAME = /([^\s+\-<>=:*^[\]](?:[^\s+\-<>=:*^[\]]|\[[^\s[\]]{0,255}\]){0,999})(\s*:(?!:))?/;
const WORD = new RegExp(`\\s*(?:${NUMBER.source}|${MARKS.source}|${NAME.source}|(\\S))`, "y");

/** A word, and then what could not follow a variable's name. */
const LEADING_WORD = /^([a-z-]+)\s+(?=[^\s<>=:+*-])(?!free\b)/i;

/** The section that this line opens, if any, and the length of its keyword. */
function sectionAt(
  text: string,
  isIndented: boolean,
  mayBeName: (word: string) => boolean,
): [string, number] | undefined {
  const word = LEADING_WORD.exec(text)?.[1];
  for (const keyword of [text, word ?? ""]) {
    const section = keyword.length < 40 ? SECTIONS.find(([, words]) => words.test(keyword))?.[0] : undefined;
    if (section) return isIndented && mayBeName(keyword) ? undefined : [section, keyword.length];
  }
  return undefined;
}

export function* tokensOf(whole: string, isVariable: (name: string) => boolean): Generator<Token, undefined> {
  let section = "";
  let last = 1;
  for (const { text: full, line, written } of linesOf(whole)) {
    let text = full.split("\\", 1)[0].trimEnd();
    if (text === "") continue;
    last = line;
    const opening = section === "" ? SENSE.exec(text) : section === "objective" ? CONSTRAINTS.exec(text) : undefined;
    const [alone, length] = (opening ? undefined : sectionAt(text, /^\s/.test(written), isVariable)) ?? [];
    const keyword = text.slice(0, length);
    if (alone && alone !== "end" && /generals|binaries/.test(section) && isVariable(keyword))
      failAt(line, `${quote(keyword)} could be a variable or a section; indent the variable, or rename it`);
    if (opening || alone) {
      const sense = section === "" && opening?.[1].toLowerCase();
      section = alone ?? (sense ? "objective" : "constraints");
      yield { kind: "section", text: sense || section, line };
      text = text.slice(opening?.[0].length ?? length);
    }
    for (let at = 0; at < text.length; ) {
      WORD.lastIndex = at;
      const [all, number, arrow, relation, sign, times, name, colon, other] = WORD.exec(text) as RegExpExecArray;
      at += all.length;
      if (number) yield { kind: "number", text: String(toNumber(number, "the number", line)), line };
      else if (relation) yield { kind: "relation", text: /[<>]/.exec(relation)?.[0] ?? "=", line };
      else if (sign || times) yield { kind: sign ? "sign" : "times", text: sign ?? times, line };
      else if (name) yield { kind: colon ? "label" : "name", text: name, line };
      else if (arrow) refuseFeature(line, "indicator constraints");
      else if (other === "[" || other === "^") refuseFeature(line, "quadratic terms");
      else if (text.startsWith("::", at - 1)) refuseFeature(line, "special ordered sets (SOS)");
      else failAt(line, `${quote(other)} has no place here; delete it`);
    }
  }
  for (;;) yield { kind: "stop", text: "", line: last };
}
