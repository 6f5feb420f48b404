import type { ReadOptions, Role } from "@minnorm/formats";
import type { JSX } from "preact";
import { formatNumber, shorten } from "../wording.ts";
import type { Preview } from "../worker/messages.ts";
import { LISTS, namesIn } from "./options.ts";

type RoleName = Role["role"];

const LABELS: Readonly<Record<RoleName, string>> = {
  names: "names",
  costs: "costs",
  rank: "choices",
  capacity: "limits",
  from: "from",
  to: "to",
  position: "position",
  people: "people",
  members: "covers",
  amounts: "amounts",
  direction: "direction",
  date: "day",
  weight: "not used",
  derived: "not used",
  unused: "not used",
};

/** The option that gives a column of a matrix, or of a list, each role that a user can choose. */
const IN_MATRIX = {
  names: "nameColumn",
  costs: "keep",
  capacity: "capacity",
  people: "weightColumn",
  unused: "ignore",
} as const;
const IN_LIST = { ...IN_MATRIX, costs: "cost", capacity: undefined, from: "fromColumn", to: "toColumn" } as const;
const OF_ROW = { costs: "keep", capacity: "capacity", unused: "ignore" } as const;
const OF_LIST: readonly RoleName[] = ["from", "position", "members", "amounts"];

type Choices = Readonly<Partial<Record<RoleName, keyof ReadOptions>>>;
const SINGLES = ["nameColumn", "weightColumn", "cost", "fromColumn", "toColumn"] as const;

/** The options in which only `option`, if any, mentions this column or row. */
function assigned(options: ReadOptions, name: string, option: keyof ReadOptions | undefined): ReadOptions {
  const lists = LISTS.map((list) => {
    const names = [...namesIn(options[list]).filter((other) => other !== name), ...(list === option ? [name] : [])];
    return [list, names.join() || undefined];
  });
  const singles = SINGLES.map((single) => [
    single,
    single === option ? name : options[single] === name ? undefined : options[single],
  ]);
  return { ...options, ...Object.fromEntries([...lists, ...singles]) };
}

interface Props {
  readonly preview: Preview;
  /** Absent until the table has been read. */
  readonly roles: readonly Role[] | undefined;
  readonly options: ReadOptions;
  readonly onChange: (options: ReadOptions) => void;
}

/** The user's table, with what each column and margin row is taken for. */
export function TablePreview({
  preview: { rows, rowCount, columnCount },
  roles,
  options,
  onChange,
}: Props): JSX.Element {
  const [header, ...body] = rows;
  const roleOf = (of: Role["of"], name: string): RoleName | undefined =>
    roles?.find((role) => role.of === of && role.name === name)?.role;
  const isList = roles?.some(({ role }) => OF_LIST.includes(role));
  const nameColumn = Math.max(
    0,
    header.findIndex((name) => roleOf("column", name) === "names"),
  );
  const hasRowRoles = roles?.some(({ of, role }) => of === "row" || role === "costs") && !isList;

  function picker(of: Role["of"], name: string, choices: Choices): JSX.Element {
    const isGiven = (option: keyof ReadOptions | undefined): boolean =>
      option !== undefined && namesIn(options[option] as string | undefined).includes(name);
    const given = (Object.keys(choices) as RoleName[]).find((role) => isGiven(choices[role]));
    const role = roleOf(of, name) ?? given ?? (of === "row" ? "costs" : undefined);
    const offered = (Object.keys(choices) as RoleName[]).filter(
      (other) => choices[other] && name !== "" && (!role || LABELS[other] !== LABELS[role]),
    );
    return (
      <select
        aria-label={`Role of ${name || `the ${of} with no name`}`}
        class={role && LABELS[role] === LABELS.unused ? "unused" : undefined}
        value=""
        onChange={({ currentTarget }) => onChange(assigned(options, name, choices[currentTarget.value as RoleName]))}
      >
        <option value="">{role ? LABELS[role] : "?"}</option>
        {offered.map((other) => (
          <option key={other} value={other}>
            {LABELS[other]}
          </option>
        ))}
        {given && <option value="automatic">automatic</option>}
      </select>
    );
  }

  // Until it is read, a table may be of either kind.
  const choices: Choices = isList ? IN_LIST : roles ? IN_MATRIX : { ...IN_LIST, ...IN_MATRIX };
  return (
    <div class="preview">
      <table>
        <caption>
          {formatNumber(rowCount)} lines of {formatNumber(columnCount)} columns
          {(rows.length < rowCount || header.length < columnCount) && ", in part"}
        </caption>
        <thead>
          <tr>
            {hasRowRoles && <td />}
            {header.map((name, column) => (
              <th key={column} scope="col" title={name}>
                {picker("column", name, choices)}
                {shorten(name, 24)}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {body.map((cells, row) => (
            <tr key={row}>
              {hasRowRoles && <td>{picker("row", cells[nameColumn] ?? "", OF_ROW)}</td>}
              {header.map((_, column) => (
                <td key={column}>{shorten(cells[column] ?? "", 24)}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
