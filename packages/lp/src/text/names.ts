export interface TextOptions {
  /**
   * One name a column; the default is `x0`, `x1`, and so on. Both formats allow few characters, so others become `_`,
   * a name that could be read as a number or a keyword gets `_` in front, and a repeated one gets its number behind.
   */
  readonly columnNames?: readonly string[];
}

/** Readers allow 255 characters; this leaves room for what is added. */
const LONGEST_NAME = 200;
const MISREAD =
  /^(\d|\.|$|e(\d|e|$)|inf|nan|(min|max)(imi[sz]e|imum)?$|(st|s\.t\.|st\.|subject|such|bounds?|free|end|gen|generals?|int|integers?|bin|binary|binaries|semis?|sos[12]?|name|objsense|rows|columns|rhs|ranges|endata)$)/i;

export function safeColumnNames(columnCount: number, { columnNames }: TextOptions): string[] {
  if (!columnNames) return Array.from({ length: columnCount }, (_, column) => `x${column}`);
  if (columnNames.length !== columnCount) {
    throw new RangeError(`There are ${columnNames.length} column names, but the model has ${columnCount} columns.`);
  }
  const taken = new Set<string>();
  return columnNames.map((wanted, column) => {
    let name = wanted.slice(0, LONGEST_NAME).replace(/[^\w.]/g, "_");
    if (MISREAD.test(name)) name = `_${name}`;
    while (taken.has(name)) name += `_${column}`;
    taken.add(name);
    return name;
  });
}
