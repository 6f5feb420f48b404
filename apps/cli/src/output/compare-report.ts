import type { Norm } from "@minnorm/norms";
import type { Problem, Result, SolvedResult } from "@minnorm/reduction";
import type { Loaded } from "../input/load.js";
import type { Item } from "../problems/entry.js";
import { worstFirst } from "./solve-report.js";
import { type Alignment, table } from "./table.js";
import { shortfall, shortVerdict, verdict } from "./verdict.js";
import { formatNumber, formatPercent } from "./wording.js";

/** Longer picks are not shown side by side. */
const MAX_ITEMS = 15;

/** `costs` come worst first. Weights are applied here, because a norm ignores signs and knows nothing of scores. */
function score(norm: Norm, costs: readonly number[]): number {
  if (norm.kind === "leximax") return costs[0] ?? 0;
  if (norm.kind !== "ordered") return norm.value(costs);
  return norm.weights(costs.length).reduce((sum, weight, rank) => sum + weight * costs[rank], 0);
}

function meaning({ spec }: Norm): string {
  const count = /^top:(.+)$/.exec(spec)?.[1];
  if (count) return `(worst ${count})`;
  return spec === "sum" ? "(total)" : spec === "max" || spec === "leximax" ? "(worst)" : "";
}

function scoreTable(norms: readonly Norm[], results: readonly Result[], { maximize, solutionSize }: Problem): string[] {
  const scores = results.map(({ solution, costs }) => {
    // A relaxed pick is short, and a norm such as `linear` must still see the full size.
    const padded = Array.from({ length: solutionSize ?? costs.length }, (_, rank) => costs[rank] ?? 0);
    return solution === null ? [] : norms.map((norm) => score(norm, padded));
  });
  const best = norms.map((_, column) =>
    (maximize ? Math.max : Math.min)(...scores.flatMap((row) => row[column] ?? [])),
  );
  const cell = (value: number | undefined, column: number): string =>
    value === undefined ? "" : `${formatNumber(value) === formatNumber(best[column]) ? "*" : ""}${formatNumber(value)}`;
  return table(
    [
      ["pick", ...norms.map((norm) => `${norm.spec} ${meaning(norm)}`.trim()), ""],
      ...norms.map((norm, row) => [
        `best for ${norm.spec}`,
        ...norms.map((_, column) => cell(scores[row]?.[column], column)),
        results[row] ? shortVerdict(results[row]) : "not run",
      ]),
    ],
    ["left", ...norms.map((): Alignment => "right")],
  );
}

function sideBySide({ presentation, problem }: Loaded, solved: readonly SolvedResult[]): string[] {
  const picks = solved.map(({ solution }) => presentation.items(solution));
  const length = Math.max(...picks.map((pick) => pick.length));
  if (length === 0) return [];
  if (length > MAX_ITEMS) return ["The picks are too long to show side by side; --json has them.", ""];
  // Where every pick serves the same rows, one line follows one row through all of them.
  const keys = (pick: readonly Item[]): string => JSON.stringify(pick.map(({ names }) => names[0]));
  const aligned = picks.every((pick) => keys(pick) === keys(picks[0]) && pick[0].label === undefined);
  const worst = picks.map((pick) => worstFirst(pick, problem.maximize)[0]?.cost);
  const cells = (item: Item | undefined, column: number): string[] =>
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
    `The best pick under each norm (! marks its worst ${problem.maximize ? "score" : "cost"}):`,
    "",
    ...table([[...lead, ...solved.flatMap(({ norm }) => [norm, ""])], ...rows], alignments),
    "",
  ];
}

function relaxedPicks(loaded: Loaded, solved: readonly SolvedResult[]): string[] {
  return solved
    .filter(({ relaxed }) => relaxed)
    .flatMap((result) => [
      "",
      `The pick for ${result.norm} is relaxed: it ${shortfall(result, loaded)}, so it is not a full solution.`,
      ...(loaded.presentation.remarks?.(result.solution) ?? []),
    ]);
}

function change(from: number, to: number): string {
  if (formatNumber(from) === formatNumber(to)) return `stays at ${formatNumber(from)}`;
  const share = from > 0 ? ` (${to > from ? "+" : ""}${formatPercent((to - from) / from)})` : "";
  return `${to > from ? "rises" : "falls"} from ${formatNumber(from)} to ${formatNumber(to)}${share}`;
}

/** What each other norm buys, and at what price, against the plain total. */
function tradeOffs(solved: readonly SolvedResult[]): string[] {
  const plain = solved.find(({ norm }) => norm === "sum");
  const others = solved.filter((result) => result !== plain);
  if (!plain || plain.costs.length === 0 || others.length === 0) return [];
  const total = ({ costs }: SolvedResult): number => costs.reduce((sum, cost) => sum + cost, 0);
  const sentence = (other: SolvedResult): string =>
    String(other.selected) === String(plain.selected)
      ? "the pick is the same."
      : `the worst ${change(plain.costs[0], other.costs[0] ?? 0)}; the total ${change(total(plain), total(other))}.`;
  return ["", "Against the best for sum:", ...others.map((other) => `  ${other.norm}: ${sentence(other)}`)];
}

/** `results` follow `norms`, and may stop early. */
export function compareReport(loaded: Loaded, norms: readonly Norm[], results: readonly Result[]): string[] {
  const opening = [loaded.title, ...loaded.notes, ""];
  const solved = results.filter((result): result is SolvedResult => result.value !== null);
  if (solved.length === 0) return [...opening, ...verdict(results[results.length - 1], loaded)];
  return [
    ...opening,
    ...sideBySide(loaded, solved),
    "Each pick, scored under each norm (* marks the best of a column):",
    "",
    ...scoreTable(norms, results, loaded.problem),
    ...relaxedPicks(loaded, solved),
    ...tradeOffs(solved),
  ];
}
