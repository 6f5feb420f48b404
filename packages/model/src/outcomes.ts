import { InputError, shortList } from "@minnorm/reduction/definition";

export interface Outcome {
  readonly kind: "variable" | "row";
  readonly index: number;
}

export type Names = Readonly<Record<Outcome["kind"], readonly string[]>>;

/** `parts` are a pattern's, between its stars. Taking each at its first place needs no backtracking. */
function matches(parts: readonly string[], name: string): boolean {
  if (parts.length === 1) return name === parts[0];
  if (!name.startsWith(parts[0])) return false;
  const last = parts[parts.length - 1];
  let end = parts[0].length;
  for (const part of parts.slice(1, -1)) {
    const start = name.indexOf(part, end);
    if (start < 0) return false;
    end = start + part.length;
  }
  return name.endsWith(last) && end + last.length <= name.length;
}

/** Each once, variables first. A number is that of a column. */
export function findOutcomes(patterns: readonly (string | number)[], names: Names): Outcome[] {
  const found = { variable: new Set<number>(), row: new Set<number>() };
  for (const [place, pattern] of patterns.entries()) {
    const refuse = (fault: string): never => {
      throw new InputError(`${JSON.stringify(pattern)} ${fault}`, { path: ["outcomes", place] });
    };
    if (typeof pattern !== "string") {
      if (names.variable[pattern] === undefined) refuse(`is no column; the model has ${names.variable.length}, from 0`);
      found.variable.add(pattern);
      continue;
    }
    const only = /^(variable|row):/.exec(pattern)?.[1];
    const parts = pattern.slice(only ? only.length + 1 : 0).split("*");
    const [variables, rows] = (["variable", "row"] as const).map((kind) =>
      [...names[kind].keys()].filter((index) => (only ?? kind) === kind && matches(parts, names[kind][index])),
    );
    if (variables.length > 0 && rows.length > 0) {
      const both = `the variable ${names.variable[variables[0]]} and the row ${names.row[rows[0]]}`;
      refuse(`matches both ${both}; give 'variable:${pattern}' or 'row:${pattern}'`);
    }
    if (variables.length + rows.length === 0) {
      const offers = shortList(familiesOf([...names.variable, ...names.row]));
      refuse(`matches no ${only ?? "variable and no row"}; the model has ${offers}`);
    }
    for (const index of variables) found.variable.add(index);
    for (const index of rows) found.row.add(index);
  }
  return (["variable", "row"] as const).flatMap((kind) =>
    [...found[kind]].sort((a, b) => a - b).map((index) => ({ kind, index })),
  );
}

/** Patterns to suggest, such as `hours_*` where several names begin so. */
function familiesOf(names: readonly string[]): string[] {
  const families = new Map<string, string>();
  for (const name of names) {
    const stem = /^[^_([\d]*[_([]?/.exec(name)?.[0] ?? "";
    families.set(stem, families.has(stem) ? `${stem}*` : name);
  }
  return [...families.values()];
}
