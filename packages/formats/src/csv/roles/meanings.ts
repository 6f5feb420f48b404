// Decides which columns, or which rows, of a matrix hold no costs.
import { failAt, quote } from "../../messages.js";
import { askedProblem, takes } from "../../problems.js";
import type { ReadOptions } from "../../reader.js";
import { isLimit, type Meaning, meaningOf, Peers, type Series } from "./evidence.js";
import { isListedIn } from "./named.js";
import type { Role } from "./roles.js";

/** Margins stand among so many first and last rows. */
const MARGIN_ROWS = 4;
/** Of a wider table, only so many columns and the last are held against the others. */
const MAX_DOUBTED = 200;

/** The meaning of each series that holds no costs. Throws where that is in doubt. */
export function meaningsOf(
  all: readonly Series[],
  of: Role["of"],
  lineOf: (at: number) => number,
  options: ReadOptions,
): Map<number, Meaning> {
  const isNearEdge = (at: number): boolean => of === "column" || at === 0 || at >= all.length - MARGIN_ROWS;
  const { problem } = options;
  const takesLimits = problem === undefined || takes(askedProblem(options), "quotas");
  const ask = (at: number, doubt: string): never => {
    const name = JSON.stringify(all[at].name);
    const limits =
      takesLimits && all[at].values.every((value) => !(value < 0 || value % 1 > 0))
        ? `, --capacity ${name} if it limits the pairs`
        : "";
    const fix = `give --ignore ${name} to leave it out${limits}, or --keep ${name} to use it as costs`;
    return failAt(lineOf(at), `the ${of} ${quote(all[at].name)} may not hold costs, as ${doubt}; ${fix}`);
  };
  // A layout that is given says that the cells are costs, unless a heading says that they are limits or ids.
  const isSettled = ({ name }: Series): boolean =>
    isListedIn(options.keep, name) || (options.layout !== undefined && (meaningOf(name) ?? "derived") === "derived");
  const meanings = new Map<number, Meaning>();
  for (const [at, series] of all.entries()) {
    const meaning = isListedIn(options.capacity, series.name)
      ? /^min/i.test(series.name)
        ? "at-least"
        : "at-most"
      : !isSettled(series) && isNearEdge(at) && meaningOf(series.name);
    if (meaning && (of === "column" || (meaning !== "id" && meaning !== "detail"))) meanings.set(at, meaning);
  }
  const peers = new Peers(all.filter((_, at) => !meanings.has(at)));
  if (peers.all.length === 0) return new Map();
  for (const [at, meaning] of meanings) {
    const values = all[at].values.filter(Number.isFinite);
    const areCounts = values.every((value) => Number.isInteger(value) && value >= 0);
    if (meaning === "derived" && !peers.derivation(all[at])) ask(at, "its name is that of a total");
    if (meaning === "id" && !(areCounts && new Set(values).size === values.length))
      ask(at, "its name is that of an id");
    const limitsSites = meaning === "at-most" && of === "row" && takes(askedProblem(options), "points");
    if (meaning === "exactly" && takes(askedProblem(options), "points")) meanings.set(at, "weight");
    else if (!limitsSites && isLimit(meaning) && !(areCounts && takesLimits)) {
      const fault = areCounts ? `the problem ${problem} has no use for` : "are not whole numbers";
      const name = JSON.stringify(all[at].name);
      failAt(
        lineOf(at),
        `the ${of} ${quote(all[at].name)} holds limits, which ${fault}; give --ignore ${name}, or --keep ${name} if they are costs`,
      );
    }
  }
  for (const [at, series] of all.entries()) {
    const isMargin =
      of === "column" ? at < MAX_DOUBTED || at === all.length - 1 : at === all.length - 1 && series.name !== "";
    if (meanings.has(at) || isSettled(series)) continue;
    // By itself, Max is more likely a person, unless it heads an outer column.
    const isOuterColumn = of === "column" && (at === 0 || at === all.length - 1);
    const isExtreme =
      /^(min|max)$/i.test(series.name) && (isOuterColumn || all.some(({ name }) => /^min$/i.test(name)));
    const doubt = isExtreme
      ? "its name is that of a limit or a statistic"
      : isMargin && peers.doubt(series, of === "column");
    if (doubt) ask(at, doubt);
  }
  return meanings;
}
