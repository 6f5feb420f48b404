import { counted, formatNumber } from "@minnorm/reduction/definition";
import type { Loaded } from "../input/load.js";
import { type Item, itemsOf, type Picked, remarkLines } from "./items.js";
import { type Alignment, table } from "./table.js";

/** A longer pick is shown by its worst few. */
const MAX_ITEMS = 25;
const WORST_ITEMS = 10;

export function worstFirst(items: readonly Item[], maximize: boolean | undefined): Item[] {
  return items.toSorted((a, b) => (maximize ? a.cost - b.cost : b.cost - a.cost));
}

function itemLines(loaded: Loaded, picked: Picked): string[] {
  const { presentation, problem } = loaded;
  const items = itemsOf(loaded, picked);
  const [noun, plural = `${noun}s`] = presentation.noun;
  if (items.length === 0) return [`No ${plural} are chosen.`];
  const long = items.length > MAX_ITEMS;
  const shown = long ? worstFirst(items, problem.maximize).slice(0, WORST_ITEMS) : items;
  const hasIds = shown.some(({ id }) => id !== undefined);
  const unit = problem.maximize ? "score" : "cost";
  const lines = table(
    [
      [...presentation.headings, unit, hasIds ? "id" : ""],
      ...shown.map(({ names, cost, id }) => [...names.map(String), formatNumber(cost), String(id ?? "")]),
    ],
    [...presentation.headings.map((): Alignment => "left"), "right"],
  );
  const total = formatNumber(items.reduce((sum, { cost }) => sum + cost, 0));
  const worst = formatNumber(worstFirst(items, problem.maximize)[0].cost);
  return [
    ...lines,
    ...(long ? [`  … these are the ${WORST_ITEMS} worst. For all, add --json or --output FILE.csv.`] : []),
    "",
    `${counted(items.length, noun, plural)}: total ${unit} ${total}, worst ${worst}`,
  ];
}

/** What was read, the pick, and then `conclusion`. */
export function pickReport(loaded: Loaded, picked: Picked, conclusion: readonly string[]): string[] {
  const pick = picked.solution === null ? [] : [...itemLines(loaded, picked), ...remarkLines(loaded, picked), ""];
  return [loaded.title, ...loaded.notes, "", ...pick, ...conclusion];
}
