import type { ModelSolution } from "@minnorm/model";
import { counted, formatNumber, type PickedElement, pickedElements } from "@minnorm/reduction/definition";
import type { Loaded } from "../input/load.js";
import { type Picked, remarkLines } from "./items.js";
import { pointLines } from "./point.js";
import { ruleLines } from "./rule-uses.js";
import { type Alignment, table } from "./table.js";
import { printable } from "./terminal.js";
import { ownerNoun, type Share, sharesOf } from "./totals.js";

/** A longer pick is shown by its worst few. */
const MAX_ITEMS = 25;
const WORST_ITEMS = 10;

/** Without the costs that nobody bears. */
export function worstFirst<Costed extends Pick<PickedElement, "cost" | "people">>(
  items: readonly Costed[],
  maximize: boolean | undefined,
): Costed[] {
  return items.filter(({ people }) => people !== 0).sort((a, b) => (maximize ? a.cost - b.cost : b.cost - a.cost));
}

function itemTable(
  { presentation, problem: { counts } }: Loaded,
  unit: string,
  items: readonly PickedElement[],
): string[] {
  const hasIds = items.some(({ id }) => id !== undefined);
  return table(
    [
      [...presentation.headings, unit, ...(counts ? ["people"] : []), hasIds ? "id" : ""],
      ...items.map(({ names, cost, people, id }) => [
        ...names.map(String),
        formatNumber(cost),
        ...(people === undefined ? [] : [formatNumber(people)]),
        String(id ?? ""),
      ]),
    ],
    [...presentation.headings.map((): Alignment => "left"), "right", counts ? "right" : "left"],
  );
}

function shareTable(noun: string, shares: readonly Share[]): string[] {
  const rows = shares.map(({ name, cost }) => [name, formatNumber(cost)]);
  // What each gets stands outside the table, whose cells are cut short.
  return table([[noun, "total"], ...rows], ["left", "right"]).map((line, row) =>
    `${line}  ${row === 0 ? "gets" : printable(shares[row - 1].got)}`.trimEnd(),
  );
}

function itemLines(loaded: Loaded, picked: Picked): string[] {
  const { presentation, problem } = loaded;
  const { owners, maximize } = problem;
  if (problem.program) return pointLines(picked.solution as ModelSolution, maximize);
  const items = pickedElements(loaded, picked);
  const [noun, plural = `${noun}s`] = presentation.noun;
  if (items.length === 0) return [`No ${plural} are chosen.`];
  const unit = maximize ? "score" : "cost";
  const shares = owners && sharesOf(loaded, owners, picked);
  const entries = shares ?? items;
  const long = entries.length > MAX_ITEMS;
  const shown = <Costed extends Pick<PickedElement, "cost">>(all: Costed[]): Costed[] =>
    long ? worstFirst(all, maximize).slice(0, WORST_ITEMS) : all;
  const total = formatNumber(items.reduce((sum, { cost, people = 1 }) => sum + people * cost, 0));
  const crowd = problem.counts
    ? `, ${formatNumber(items.reduce((sum, { people = 0 }) => sum + people, 0))} people`
    : "";
  const worst = formatNumber(worstFirst<Pick<PickedElement, "cost">>(entries, maximize)[0]?.cost ?? 0);
  return [
    ...(owners && shares ? shareTable(ownerNoun(owners), shown(shares)) : itemTable(loaded, unit, shown(items))),
    ...(long ? [`  … these are the ${WORST_ITEMS} worst. For all, add --json or --output FILE.csv.`] : []),
    "",
    `${counted(items.length, noun, plural)}${crowd}: total ${unit} ${total}, worst ${owners ? `${ownerNoun(owners)} ` : ""}${worst}`,
  ];
}

/** What was read, the pick, and then `conclusion`. */
export function pickReport(loaded: Loaded, picked: Picked, conclusion: readonly string[]): string[] {
  const pick =
    picked.solution === null
      ? []
      : [...itemLines(loaded, picked), ...remarkLines(loaded, picked), ...ruleLines(picked.rules), ""];
  return [loaded.title, ...loaded.notes, "", ...pick, ...conclusion];
}
