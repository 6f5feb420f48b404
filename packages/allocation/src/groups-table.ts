// The file of `--groups`: a group's name, its limit and its columns, which are listed in one cell or one a line.
import { type Id, InputError, type TableRow } from "@minnorm/reduction/definition";

export interface Group {
  readonly name: Id;
  readonly columns: Id[];
  readonly max: number;
}

const SHAPE = 'give a table headed "name,max,columns", with a line such as "Dr Lee,3,P1 P2 P7"';
const LIMIT_HEADING = /^(max|cap|limit|quota|seats|places|load)/i;
const MEMBERS_HEADING = /^(columns?|members?)$/i;

/** As in 3 or 3.0, but not 3.000, which may be three thousand. */
const isWhole = (cell: string): boolean =>
  /^\d[\d.e+]*$/i.test(cell) && !/\.\d{3}$/.test(cell) && Number.isSafeInteger(Number(cell));
const quoted = (text: string): string => JSON.stringify(text.length > 40 ? `${text.slice(0, 40)}…` : text);

function failAt({ line }: TableRow, message: string): never {
  throw new InputError(`line ${line}: ${message}`, { line });
}

/** By name. Where the names differ only in a last number, as "Project 7" and "Project 8" do, by that number too. */
function columnsByText(columns: readonly Id[]): Map<string, Id> {
  const byText = new Map(columns.map((name) => [String(name), name]));
  const stems = new Set(columns.map((name) => /^(.*\D)\d+$/s.exec(String(name))?.[1]));
  const [stem] = stems;
  if (stems.size === 1 && stem) for (const name of columns) byText.set(String(name).slice(stem.length), name);
  return byText;
}

/** Names may hold spaces or commas themselves, so a cell is split no further than it must be. */
function namesIn(cell: string, known: ReadonlyMap<string, Id>): string[] {
  const split = (text: string, separator: RegExp): string[] => (known.has(text) ? [text] : text.split(separator));
  const pieces = split(cell, /\s*[;|]\s*/).flatMap((piece) => split(piece, /\s*,\s*/));
  return pieces
    .flatMap((piece) => (piece.split(/\s+/).some((word) => known.has(word)) ? split(piece, /\s+/) : piece))
    .filter((name) => name !== "");
}

export function parseGroups(whole: readonly TableRow[], columns: readonly Id[]): Group[] {
  const known = columnsByText(columns);
  const isTitle = ({ cells }: TableRow): boolean => cells.filter((cell) => cell !== "").length < 2;
  const table = whole.slice(
    Math.max(
      0,
      whole.findIndex((row) => !isTitle(row)),
    ),
  );
  const hasHeader = !table[0].cells.some(isWhole);
  const headings = hasHeader ? table[0].cells : table[0].cells.map(() => "");
  const rows = table.slice(+hasHeader);
  const width = headings.length;
  if (width < 3 || rows.length === 0) failAt(table[0], `these are not groups; ${SHAPE}`);
  const odd = rows.find(({ cells }) => cells.length < width || cells.slice(width).some((cell) => cell !== ""));
  if (odd)
    failAt(odd, `found ${odd.cells.length} cells, not ${width}; separate a group's columns by spaces or semicolons`);

  const all = [...headings.keys()];
  const only = (what: string, ...choices: number[][]): number =>
    choices.find(({ length }) => length === 1)?.[0] ??
    failAt(table[0], `which column holds ${what}? Head them "name", "max" and "columns"`);
  const max = only(
    "the limits",
    all.filter((at) => LIMIT_HEADING.test(headings[at])),
    all.filter((at) => rows.every(({ cells }) => isWhole(cells[at]))),
  );
  const others = all.filter((at) => at !== max);
  const members = only(
    "the groups' columns",
    others.filter((at) => MEMBERS_HEADING.test(headings[at])),
    others.filter((at) => rows.some(({ cells }) => namesIn(cells[at], known).some((name) => known.has(name)))),
    // Where groups and columns are both numbered, only the columns come in lists.
    others.filter((at) => rows.some(({ cells }) => namesIn(cells[at], known).filter((n) => known.has(n)).length > 1)),
  );
  const rest = others.filter((at) => at !== members);
  const label = only(
    "the groups' names",
    rest,
    rest.filter((at) => /^(name|group)$/i.test(headings[at])),
  );

  const groups = new Map<string, Group>();
  for (const row of rows) {
    const [name, limit] = [row.cells[label], row.cells[max]];
    if (name === "") failAt(row, "the group has no name; give it one");
    if (!isWhole(limit)) failAt(row, `the limit of ${quoted(name)} is ${quoted(limit)}; give a whole number`);
    const group = groups.get(name) ?? { name, columns: [], max: Number(limit) };
    if (group.max !== Number(limit)) failAt(row, `${quoted(name)} has the limits ${group.max} and ${limit}; give one`);
    groups.set(name, group);
    for (const text of namesIn(row.cells[members], known)) {
      const like = columns.length > 0 ? `, such as ${quoted(String(columns[0]))}` : "";
      group.columns.push(
        known.get(text) ?? failAt(row, `there is no column ${quoted(text)}; use the instance's names${like}`),
      );
    }
  }
  return [...groups.values()];
}
