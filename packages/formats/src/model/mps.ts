// MPS, free or fixed. Where solvers read a file differently, a note says how it was read here.
import { InputError } from "@minnorm/norms";
import { linesOf, toNumber } from "../lines.js";
import { failAt, listOf, quote } from "../messages.js";
import type { Reader } from "../reader.js";
import { asBound, type Constraint, ModelDraft, refuseFeature, type Variable } from "./draft.js";

const SECTIONS = "NAME OBJSENSE OBJNAME ROWS LAZYCONS USERCUTS COLUMNS RHS RANGES BOUNDS ENDATA".split(" ");
const BEYOND: readonly (readonly [string, RegExp])[] = [
  ["quadratic terms", /^(?:QUADOBJ|QMATRIX|QSECTION|QCMATRIX|CSECTION)$/],
  ["special ordered sets (SOS)", /^(?:SOS|SETS)$/],
  ["indicator, piecewise-linear and general constraints", /^(?:INDICATORS|PWLOBJ|GENCONS)$/],
];
/** Where each field of a fixed line starts. The gap before the next is blank. */
const FIELD_STARTS = [1, 4, 14, 24, 39, 49];
/** As GLPK writes after the fields. */
const COMMENT = /(?<=\S\s{1,40})\$\s/;
const WITH_VALUE = ["UP", "LO", "FX", "LI", "UI"];
const WITHOUT_VALUE = ["FR", "MI", "PL", "BV"];

interface Row {
  readonly type: string;
  /** Absent for the objective. */
  readonly constraint?: Constraint;
  side?: number;
  range?: number;
}

class MpsParser {
  private readonly draft: ModelDraft = new ModelDraft();
  private readonly rows: Map<string, Row> = new Map();
  private objective: Row | undefined;
  private objectiveName: string | undefined;
  private column: Variable | undefined;
  private isInteger = false;
  /** By section, the name of its first set of values. */
  private readonly sets: Map<string, string> = new Map();
  private line = 0;

  parse(text: string, split: (text: string) => string[]): ModelDraft {
    let section = "";
    for (const { text: trimmed, line, written } of linesOf(text)) {
      this.line = line;
      // PuLP states the sense only in this comment.
      if (/^\*SENSE:\s*Max/i.test(written)) {
        this.draft.sense = "max";
        this.draft.notes.push("The objective is maximised, as the comment *SENSE says.");
      }
      if (written.startsWith("*")) continue;
      const [first, ...rest] = /^\S/.test(written) ? trimmed.split(/\s+/, 3) : [""];
      const word = first.toUpperCase().replace("OBJSENCE", "OBJSENSE");
      const isKnown = word !== "" && (SECTIONS.includes(word) || BEYOND.some(([, words]) => words.test(word)));
      const isHeader = isKnown && (rest.length < 2 || word === "NAME" || word === "CSECTION");
      if (isHeader) section = word;
      if (section === "ENDATA") return this.finish();
      if (!isHeader) this.record(section, section.startsWith("OBJ") ? [trimmed] : split(written.split(COMMENT, 1)[0]));
      else if (word.startsWith("OBJ") && rest.length > 0) this.record(section, rest);
    }
    return this.fail('there is no "ENDATA"; add it, unless the file is cut short');
  }

  private fail(message: string): never {
    return failAt(Math.max(1, this.line), message);
  }

  private record(section: string, fields: readonly string[]): void {
    if (section === "COLUMNS") this.entries(fields);
    else if (section === "RHS" || section === "RANGES") this.sides(section, fields);
    else if (section === "BOUNDS") this.bound(fields);
    else if (["ROWS", "LAZYCONS", "USERCUTS"].includes(section)) this.row(fields);
    else if (section === "OBJNAME") this.objectiveName = fields[0];
    else if (section === "OBJSENSE") {
      const sense =
        /^(min|max)/i.exec(fields[0])?.[1] ?? this.fail(`the sense must be MIN or MAX, but is ${quote(fields[0])}`);
      this.draft.sense = sense.toLowerCase() as "min" | "max";
    } else {
      const feature = BEYOND.find(([, words]) => words.test(section))?.[0];
      if (feature) refuseFeature(this.line, feature);
      this.fail(`expected a section such as "ROWS", but found ${quote(fields.join(" "))}`);
    }
  }

  private row(fields: readonly string[]): void {
    const [type, name] = [fields[0].toUpperCase(), fields[1]];
    if (fields.length !== 2 || !/^[NELG]$/.test(type))
      this.fail(`expected a row's type (N, E, L or G) and its name, but found ${quote(fields.join(" "))}`);
    if (this.rows.has(name)) this.fail(`the row ${quote(name)} comes twice; rename one`);
    const isObjective = type === "N" && !this.objective && (this.objectiveName ?? name) === name;
    const row = { type, constraint: isObjective ? undefined : this.draft.addConstraint(name, this.line) };
    if (isObjective) this.objective = row;
    this.rows.set(name, row);
  }

  /** The pairs of a row and a value, after the name that an odd number of fields opens with. */
  private pairs(fields: readonly string[]): (readonly [Row, number])[] {
    if (fields.length < 2 || fields.length > 5)
      this.fail(`expected a name, and one or two rows each with a value, but found ${quote(fields.join(" "))}`);
    return (fields.length < 4 ? [-2] : [-4, -2]).map((back) => {
      const [name, value] = fields.slice(back);
      const row = this.rows.get(name) ?? this.fail(`there is no row ${quote(name)}; list it under ROWS`);
      return [row, this.number(value)];
    });
  }

  private number(field: string): number {
    if (/^[+-]?inf(inity)?$/i.test(field)) return field.startsWith("-") ? -Infinity : Infinity;
    return toNumber(field, "a value", this.line);
  }

  private entries(fields: readonly string[]): void {
    const { draft, line } = this;
    if (/^'MARKER'$/i.test(fields.at(-2) ?? "")) {
      const marker = (fields.at(-1) as string).toUpperCase();
      if (marker.startsWith("'SOS")) refuseFeature(line, "special ordered sets (SOS)");
      if (!/^'INT(ORG|END)'$/.test(marker)) this.fail(`a marker must be 'INTORG' or 'INTEND', but is ${quote(marker)}`);
      this.isInteger = marker === "'INTORG'";
      return;
    }
    const pairs = this.pairs(fields);
    if (fields.length % 2 === 1) this.column = draft.variable(fields[0], line);
    const column = this.column ?? this.fail("this line has no column's name; add it");
    if (this.isInteger) column.integer = true;
    for (const [{ constraint }, value] of pairs) {
      if (!Number.isFinite(value)) this.fail("a coefficient must be finite");
      if (constraint ? constraint.variables.at(-1) === column.name : column.cost !== 0)
        this.fail(`the column ${quote(column.name)} has two values in one row; keep one`);
      if (constraint) draft.addTerm(constraint, column, value, line);
      else column.cost = value;
    }
  }

  private checkSet(section: string, name: string): void {
    const first = this.sets.get(section) ?? name;
    this.sets.set(section, first);
    if (name !== first) this.fail(`${section} has the two sets ${quote(first)} and ${quote(name)}; keep one`);
  }

  private sides(section: "RHS" | "RANGES", fields: readonly string[]): void {
    const pairs = this.pairs(fields);
    if (fields.length % 2 === 1) this.checkSet(section, fields[0]);
    const field = section === "RHS" ? "side" : "range";
    for (const [row, value] of pairs) {
      if ((row[field] ?? asBound(value)) !== asBound(value))
        this.fail(`a row has two values under ${section}; keep one`);
      row[field] = asBound(value);
    }
  }

  private bound([given, ...rest]: readonly string[]): void {
    const { variables } = this.draft;
    const type = given.toUpperCase();
    if (type === "SC" || type === "SI") refuseFeature(this.line, "semi-continuous variables");
    if (![...WITH_VALUE, ...WITHOUT_VALUE].includes(type))
      this.fail(`a bound's type must be ${listOf([...WITH_VALUE, ...WITHOUT_VALUE])}, but is ${quote(given)}`);
    // The name of the set may be missing, and a type that needs no value may still have one.
    const hasValue =
      WITH_VALUE.includes(type) ||
      rest.length === 3 ||
      (rest.length === 2 && !variables.has(rest[1]) && variables.has(rest[0]));
    const names = hasValue ? rest.slice(0, -1) : rest;
    if (names.length < 1 || names.length > 2) this.fail(`expected "${type} set column${hasValue ? " value" : ""}"`);
    if (names.length === 2) this.checkSet("BOUNDS", names[0]);
    const name = names[names.length - 1];
    const variable = variables.get(name) ?? this.fail(`there is no column ${quote(name)}; list it under COLUMNS`);
    const value = WITH_VALUE.includes(type) ? asBound(this.number(rest[rest.length - 1])) : 0;
    if (/LO|LI|FX|BV/.test(type)) variable.min = value;
    if (/UP|UI|FX|BV/.test(type)) variable.max = type === "BV" ? 1 : value;
    if (/MI|FR/.test(type)) variable.min = -Infinity;
    if (/PL|FR/.test(type)) variable.max = Infinity;
    if (/LI|UI|BV/.test(type)) variable.integer = true;
  }

  private finish(): ModelDraft {
    const { draft, objective, objectiveName } = this;
    if (objectiveName !== undefined && !objective)
      this.fail(`the objective ${quote(objectiveName)} is no N row; list it under ROWS`);
    for (const { type, constraint, side = 0, range } of this.rows.values()) {
      if (!constraint || type === "N") continue;
      const reachesUp = type === "G" || (type === "E" && (range ?? 0) >= 0);
      const width = Math.abs(range ?? (type === "E" ? 0 : Infinity));
      const other = (width === Infinity ? 0 : side) + (reachesUp ? width : -width);
      [constraint.min, constraint.max] = reachesUp ? [side, other] : [other, side];
    }
    draft.constant = -(objective?.side ?? 0);
    if (draft.constant !== 0)
      draft.notes.push(`The objective's right-hand side is read as the constant ${draft.constant}.`);
    const all = [...draft.variables.values()];
    const bare = all.filter(({ integer, min, max }) => integer && min === undefined && max === undefined);
    for (const variable of bare) variable.max = 1;
    draft.noteOn(bare, "Integer variables with no bounds are read as 0 or 1 (a PL bound lifts that)");
    const unlimited = all.filter(({ integer, max }) => integer && max === undefined);
    draft.noteOn(unlimited, "Integer variables with only a lower bound are read as having no upper one");
    const negative = all.filter(({ min, max = 0 }) => min === undefined && max < 0);
    for (const variable of negative) variable.min = -Infinity;
    draft.noteOn(negative, "Variables with only a negative upper bound are read as having no lower one");
    return draft;
  }
}

function fixedFields(written: string): string[] {
  if (FIELD_STARTS.some((start) => /\S/.test(written[start - 1] ?? ""))) throw new InputError("no fixed columns");
  return FIELD_STARTS.map((start, at) => written.slice(start, FIELD_STARTS[at + 1]).trim()).filter(
    (field) => field !== "",
  );
}

/** Only fixed columns allow a space in a name, so they are tried only if the file fails as a free one. */
function parsed(text: string): ModelDraft {
  const faults: InputError[] = [];
  for (const split of [(written: string): string[] => written.trim().split(/\s+/, 7), fixedFields]) {
    try {
      return new MpsParser().parse(text, split);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      faults.push(error);
    }
  }
  const [free, fixed] = faults;
  throw (fixed.line ?? 0) > (free.line ?? 0) ? fixed : free;
}

export const mps: Reader = {
  format: "mps",
  options: [],
  recognises: (text) =>
    /^(?:NAME|ROWS|OBJSENSE)(?:\s|$)/.test(linesOf(text, /^\*/).next().value?.text ?? "") && /^ROWS[ \t]*$/m.test(text),
  read: (text, options) => parsed(text).contents(options, "an MPS file"),
};
