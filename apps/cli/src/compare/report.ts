import type { Norm } from "@minnorm/norms";
import type { Problem } from "@minnorm/reduction";
import { totalOf } from "@minnorm/reduction";
import { formatNumber, type PickedElement, pickedElements } from "@minnorm/reduction/definition";
import type { Loaded } from "../input/load.js";
import { remarkLines } from "../output/items.js";
import { formatPercent } from "../output/percent.js";
import { worstFirst } from "../output/solve-report.js";
import { type Alignment, table } from "../output/table.js";
import { sharesOf } from "../output/totals.js";
import { shortfall, verdict } from "../output/verdict.js";
import { ALL_NORMS, type Comparison, type Pick } from "./comparison.js";

type Solved = Pick & { readonly result: NonNullable<Pick["result"]> };

/** A chosen element, or an owner with what it got. */
type Entry = Omit<PickedElement, "element">;

/** Longer picks, or more, are not shown side by side. */
const MAX_ITEMS = 15;
const MAX_PICKS = 6;

function meaning({ spec }: Norm): string {
  const count = /^top:(.+)$/.exec(spec)?.[1];
  if (count) return `(worst ${count})`;
  return spec === "sum" ? "(total)" : spec === "max" || spec === "leximax" ? "(worst)" : "";
}

function scoreTable({ norms, picks }: Comparison, { maximize }: Problem): string[] {
  // A relaxed pick would win by what it leaves out.
  const rivals = picks.filter(({ relaxed }) => !relaxed);
  const best = norms.map((_, column) =>
    formatNumber((maximize ? Math.max : Math.min)(...rivals.flatMap(({ scores }) => scores[column] ?? []))),
  );
  const cell = ({ scores, relaxed }: Pick, column: number): string => {
    const text = column < scores.length ? formatNumber(scores[column]) : "";
    return text === best[column] && !relaxed ? `*${text}` : text;
  };
  return table(
    [
      ["pick", ...norms.map((norm) => `${norm.spec} ${meaning(norm)}`.trim()), ""],
      ...picks.map((pick) => [
        pick.name === ALL_NORMS ? pick.name : `best for ${pick.name}`,
        ...norms.map((_, column) => cell(pick, column)),
        pick.verdict,
      ]),
    ],
    ["left", ...norms.map((): Alignment => "right")],
  );
}

function sideBySide(loaded: Loaded, solved: readonly Solved[]): string[] {
  const { owners, maximize } = loaded.problem;
  const picks = solved.map(({ result }): Entry[] =>
    owners
      ? sharesOf(loaded, owners, result).map(({ name, cost, got }) => ({ names: [name, got], cost }))
      : pickedElements(loaded, result),
  );
  const length = Math.max(...picks.map((pick) => pick.length));
  if (length === 0) return [];
  if (length > MAX_ITEMS || picks.length > MAX_PICKS)
    return ["There is too much in the picks to show side by side; --json has them.", ""];
  // Where every pick serves the same rows, one line follows one row through all of them.
  const keys = (pick: readonly Entry[]): string => JSON.stringify(pick.map(({ names }) => names[0]));
  const aligned = picks.every((pick) => keys(pick) === keys(picks[0]) && pick[0].label === undefined);
  const worst = picks.map((pick) => worstFirst(pick, maximize)[0]?.cost);
  const cells = (item: Entry | undefined, column: number): string[] =>
    item
      ? [
          item.label ?? item.names.slice(Number(aligned)).join(" → "),
          formatNumber(item.cost),
          item.cost === worst[column] ? "!" : "",
        ]
      : ["", "", ""];
  const rows = Array.from({ length }, (_, index) => [
    ...(aligned ? [String(picks[0][index].names[0])] : []),
    ...picks.flatMap((pick, column) => {
      const [names, cost, mark] = cells(pick[index], column);
      return [names, `${cost}${mark || " "}`];
    }),
  ]);
  const lead = aligned ? [""] : [];
  const alignments: Alignment[] = [
    ...lead.map((): Alignment => "left"),
    ...solved.flatMap((): Alignment[] => ["left", "right"]),
  ];
  return [
    `The best pick under each norm (! marks its worst ${owners ? "total" : maximize ? "score" : "cost"}):`,
    "",
    ...table([[...lead, ...solved.flatMap(({ name }) => [name, ""])], ...rows], alignments),
    "",
  ];
}

function relaxedPicks(loaded: Loaded, solved: readonly Solved[]): string[] {
  return solved
    .filter(({ relaxed }) => relaxed)
    .flatMap(({ name, result }) => [
      "",
      `The pick for ${name} is relaxed: it ${shortfall(result, loaded)}, so it is not a full solution.`,
      ...remarkLines(loaded, result),
    ]);
}

function change(from: number, to: number): string {
  if (formatNumber(from) === formatNumber(to)) return `stays at ${formatNumber(from)}`;
  const share = from > 0 ? ` (${to > from ? "+" : ""}${formatPercent((to - from) / from)})` : "";
  return `${to > from ? "rises" : "falls"} from ${formatNumber(from)} to ${formatNumber(to)}${share}`;
}

/** What each other pick buys, and at what price, against the plain total. */
function tradeOffs({ baseline }: Comparison, solved: readonly Solved[]): string[] {
  const others = solved.filter(({ result, relaxed }) => result !== baseline && !relaxed);
  if (!baseline || baseline.costs.length === 0 || others.length === 0) return [];
  const sentence = (other: Solved["result"]): string =>
    String(other.selected) === String(baseline.selected)
      ? "the pick is the same."
      : `the worst ${change(baseline.costs[0], other.costs[0] ?? 0)}; the total ${change(totalOf(baseline), totalOf(other))}.`;
  return [
    "",
    `The price of fairness, against the best ${baseline.status === "optimal" ? "" : "found "}for sum:`,
    ...others.map(({ name, result }) => `  ${name}: ${sentence(result)}`),
  ];
}

export function compareReport(loaded: Loaded, comparison: Comparison): string[] {
  const { picks, results, notes } = comparison;
  const opening = [loaded.title, ...loaded.notes, ""];
  const solved = picks.filter((pick): pick is Solved => pick.scores.length > 0);
  if (solved.length === 0) return [...opening, ...verdict(results[results.length - 1], loaded)];
  return [
    ...opening,
    ...sideBySide(loaded, solved),
    "Each pick, scored under each norm (* marks the best of a column):",
    "",
    ...scoreTable(comparison, loaded.problem),
    ...relaxedPicks(loaded, solved),
    ...tradeOffs(comparison, solved),
    ...notes.flatMap((note) => ["", note]),
  ];
}
