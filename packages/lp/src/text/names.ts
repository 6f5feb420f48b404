export interface TextOptions {
  /**
   * One name a column; the default is `x0`, `x1`, and so on. Both formats allow few characters, so others become `_`,
   * a name that could be read as a number or a keyword gets `_` in front, and a repeated one gets its number behind.
   * A name is cut to 100 characters.
   */
  readonly columnNames?: readonly string[];
}

/** Beyond this, CBC drops all the names of an LP file, and may crash on an MPS file. */
const MAX_NAME_LENGTH = 100;
const MISREAD =
  /^(\d|\.|$|e(\d|e|$)|inf|nan|(min|max)(imi[sz]e|imum)?$|(st|s\.t\.|st\.|subject|such|bounds?|free|end|gen|generals?|int|integers?|bin|binary|binaries|semis?|sos[12]?|name|objsense|rows|columns|rhs|ranges|endata|[qc]section|qcmatrix)$)/i;

export function safeColumnNames(columnCount: number, { columnNames }: TextOptions): string[] {
  if (!columnNames) return Array.from({ length: columnCount }, (_, column) => `x${column}`);
  if (columnNames.length !== columnCount) {
    throw new RangeError(`There are ${columnNames.length} column names, but the model has ${columnCount} columns.`);
  }
  const taken = new Set<string>();
  return columnNames.map((wanted, column) => {
    const plain = wanted.replace(/[^\w.]/g, "_");
    const stem = MISREAD.test(plain) ? `_${plain}` : plain;
    let name = stem.slice(0, MAX_NAME_LENGTH);
    for (let tries = 0; taken.has(name); tries++) {
      const ending = tries === 0 ? `_${column}` : `_${column}_${tries}`;
      name = stem.slice(0, MAX_NAME_LENGTH - ending.length) + ending;
    }
    taken.add(name);
    return name;
  });
}
