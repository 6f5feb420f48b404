// From the capacities, supplies and demands in a matrix's margins to the quotas of an allocation.
import { failAt, quote } from "../../messages.js";
import type { ReadOptions } from "../../reader.js";
import type { Quotas } from "../../square-matrix.js";
import type { Meaning, Series } from "./evidence.js";

/** One margin. An empty cell sets no limit. */
export interface Limits extends Series {
  readonly meaning: Meaning;
}

interface Side {
  readonly least?: Limits;
  /** At most, or exactly. */
  readonly most?: Limits;
}

function sideOf(margins: readonly Limits[], line: number): Side {
  const [least, most] = [true, false].map((isLeast) => {
    const [first, second] = margins.filter(({ meaning }) => (meaning === "at-least") === isLeast);
    if (!second) return first;
    const [one, other] = [first, second].map(({ name }) => JSON.stringify(name));
    return failAt(
      line,
      `${quote(first.name)} and ${quote(second.name)} both hold limits; give --ignore ${one} or --ignore ${other}`,
    );
  });
  return { least, most };
}

const totalOf = ({ values }: Limits): number =>
  values.reduce((sum, value) => sum + (Number.isNaN(value) ? Infinity : value), 0);

export function quotasOf(
  ofRows: readonly Limits[],
  ofColumns: readonly Limits[],
  line: number,
  options: ReadOptions,
): Quotas {
  const [rows, columns] = [ofRows, ofColumns].map((margins) => sideOf(margins, line));
  const exceedsOne = (limits: Limits): boolean => limits.values.some((value) => value > 1);
  if (!options.problem && rows.most && columns.most && exceedsOne(rows.most) && exceedsOne(columns.most)) {
    const cause = `with ${quote(rows.most.name)} and ${quote(columns.most.name)} both above 1, this looks like a transportation problem`;
    failAt(
      line,
      `${cause}, in which a pair may repeat. Here each pair is chosen at most once; if that is meant, give --problem allocation`,
    );
  }
  const quotaOf = ({ least, most }: Side, other: Side): Quotas["perRow"] => {
    const given = most ?? least;
    if (!given) return other.most?.meaning === "exactly" ? { max: 1 } : 1;
    // If both sides only have a ceiling, the scarcer one is filled.
    const surplus =
      most && other.most?.meaning === "at-most" && !least && !other.least ? totalOf(most) - totalOf(other.most) : 1;
    const isExact = most?.meaning === "exactly" || surplus < 0 || (surplus === 0 && other === columns);
    return given.values.map((_, at) => {
      const [min, max] = [least, most].map((limits) => limits?.values[at] ?? Number.NaN);
      return isExact && max >= 0 ? max : { ...(min > 0 && { min }), ...(max >= 0 && { max }) };
    });
  };
  return { perRow: quotaOf(rows, columns), perColumn: quotaOf(columns, rows) };
}
