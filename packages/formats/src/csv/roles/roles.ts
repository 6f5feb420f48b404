// What each column and margin row of a table is for. A number is a cost only if nothing else explains it.
import { listOf, quote } from "../../messages.js";

type NotedRole = "names" | "costs" | "rank" | "capacity" | "weight" | "direction" | "date" | "derived" | "unused";
/** `weight` is a column of people that is not used, and `people` one that is. */
export type RoleName = NotedRole | "from" | "to" | "position" | "people" | "members" | "amounts";

export interface Role {
  readonly of: "column" | "row";
  /** A column's heading, or a row's name. */
  readonly name: string;
  readonly role: RoleName;
}

const PHRASES: Readonly<Record<NotedRole, string>> = {
  names: "names from",
  costs: "costs from",
  rank: "ranks from",
  capacity: "limits from",
  direction: "directions from",
  date: "days from",
  weight: "no weights from",
  derived: "nothing from the totals or means in",
  unused: "nothing from",
};

/** One line on what was used and what was not. A table of names and costs alone needs none. */
export function roleNotes(roles: readonly Role[]): string[] {
  if (roles.every(({ role }) => role === "names" || role === "costs")) return [];
  const label = ({ of, name }: Role): string =>
    name === "" ? `a ${of} with no heading` : `${of === "row" ? "the row " : ""}${quote(name)}`;
  const parts = Object.entries(PHRASES).flatMap(([role, phrase]) => {
    const own = roles.filter((each) => each.role === role);
    return own.length > 0 ? `${phrase} ${listOf(own.map(label), "and", 6)}` : [];
  });
  return [`Read ${parts.join("; ")}.`];
}

/** The role of each heading of a list, from the places of the columns that are used. */
export function rolesOf(
  headings: readonly string[],
  used: { readonly [Name in RoleName]?: readonly (number | undefined)[] },
): Role[] {
  const roleAt = (column: number): RoleName =>
    (Object.keys(used) as RoleName[]).find((role) => used[role]?.includes(column)) ?? "unused";
  return headings.map((name, column) => ({ of: "column", name, role: roleAt(column) }));
}
