// Signs that a column or a row of numbers does not hold costs. Words settle it, where the values agree. Values alone,
// or a heading unlike all the others, leave a doubt that the user must settle.
import { headingKey } from "../../headings.js";

/** A column, or a row. */
export interface Series {
  readonly name: string;
  /** NaN for an empty or a forbidden cell. */
  readonly values: readonly number[];
}

export type Meaning = "at-most" | "at-least" | "exactly" | "weight" | "derived" | "statistic" | "id" | "detail";

export function isLimit(meaning: Meaning | undefined): boolean {
  return meaning === "at-most" || meaning === "at-least" || meaning === "exactly";
}

const WORDS: readonly (readonly [Meaning, RegExp])[] = [
  [
    "derived",
    /^(grand|row|column)?(totals?|sum|summe|gesamt|somme|suma|totale|totaal|mean|average|avg|mittelwert|moyenne|promedio)$/,
  ],
  [
    "at-most",
    /capaci|kapazit|^(seats|places|spots|slots|spaces|limit|quota|supply|maximum|plätze|plazas|cupos?|posti|vagas|angebot|offre|oferta)$|^max(imum)?(students|seats|size|load|people)|^(class|group|team)size$/,
  ],
  ["at-least", /^minimum$|^min(imum)?(students|seats|size|load|people)/],
  ["statistic", /^(median|std|stdev|stddev|variance)$/],
  ["detail", /^(age|year|zip|postcode|timestamp)$/],
  ["exactly", /^(demands?|required|need|needed|requirements?|bedarf|nachfrage|demande|demanda|domanda)$/],
  [
    "weight",
    /^(pop|population|people|weights?|residents|inhabitants|households|einwohner|bevölkerung|habitant[es]s?|población|abitanti)\d*$/,
  ],
];
const ID = /(?:^|[\s_.-])(?:id|no|nr|number|index|code)\.?$|^#$|^unnamed: 0$/i;
/** A pattern that costs would show by chance less often than this is taken for a sign. */
const CHANCE = 1e-3;
const OTHER_SCALE = 4;
const WHOLLY_OTHER_SCALE = 10;

export function meaningOf(name: string): Meaning | undefined {
  const key = headingKey(name);
  return (
    WORDS.find(([, words]) => words.test(key))?.[0] ?? (ID.test(name) || /\p{Ll}I[Dd]$/u.test(name) ? "id" : undefined)
  );
}

/** What is left of "Task 2" or "Site B" without its counter; nothing if it has none. */
function stemOf(name: string): string | undefined {
  return /^(.*?)(?:\d+|(?<=^|[\s_-])\p{Lu})$/su.exec(name)?.[1];
}

/** Whether all the others are named alike, as Task 1 and Task 2 are, and then whether this one is too. */
export function kinship(name: string, others: readonly string[]): "alike" | "odd" | undefined {
  const stem = stemOf(others[0] ?? "");
  if (others.length < 2 || stem === undefined || others.some((other) => stemOf(other) !== stem)) return undefined;
  return stemOf(name) === stem ? "alike" : "odd";
}

const finite = (values: readonly number[]): number[] => values.filter(Number.isFinite);
const median = (sorted: ArrayLike<number>): number => sorted[sorted.length >> 1];

/** The series that may be costs, summed up once so that each can be held against the rest. */
export class Peers {
  private readonly sums: number[];
  private readonly counts: number[];
  private readonly ranges: Map<Series, { least: number; middle: number; most: number }> = new Map();

  constructor(readonly all: readonly Series[]) {
    this.sums = (all[0]?.values ?? []).map(() => 0);
    this.counts = this.sums.slice();
    for (const series of all) {
      for (const [at, value] of series.values.entries()) {
        if (Number.isNaN(value)) continue;
        this.sums[at] += value;
        this.counts[at]++;
      }
      const sorted = Float64Array.from(finite(series.values)).sort();
      if (sorted.length > 0)
        this.ranges.set(series, { least: sorted[0], middle: median(sorted), most: sorted[sorted.length - 1] });
    }
  }

  /** "sum" or "mean", if the series is that of the others in every place, up to how it is rounded. */
  derivation(series: Series): "sum" | "mean" | undefined {
    const own = +this.ranges.has(series);
    const places = [...series.values.keys()].filter((at) => !Number.isNaN(series.values[at]));
    if (places.length === 0 || this.all.length - own < 1) return undefined;
    const digits = [0, 1, 2, 3, 4, 5, 6].find((d) =>
      places.every((at) => Number(series.values[at].toFixed(d)) === series.values[at]),
    );
    const matches = (isMean: boolean): boolean =>
      places.every((at) => {
        const value = series.values[at];
        const derived = (this.sums[at] - own * value) / (isMean ? this.counts[at] - own : 1);
        return Math.abs(derived - value) <= (isMean ? 0.5 * 10 ** -(digits ?? 7) : 0) + 1e-9 * Math.abs(value);
      });
    return matches(false) ? "sum" : matches(true) ? "mean" : undefined;
  }

  /** Why one of `all` may not hold costs, as in "it is the sum of the others". */
  doubt(series: Series, mayBeIndex: boolean): string | undefined {
    const own = this.ranges.get(series);
    const others = [...this.ranges].filter(([other]) => other !== series);
    const kin = kinship(
      series.name,
      others.map(([{ name }]) => name),
    );
    if (!own || others.length < 2 || kin === "alike") return undefined;
    const values = finite(series.values);
    const least = others.reduce((low, [, range]) => Math.min(low, range.least), Infinity);
    const most = others.reduce((high, [, range]) => Math.max(high, range.most), -Infinity);
    const middle = median(Float64Array.from(others, ([, range]) => range.middle).sort());
    const areWhole = values.every(Number.isInteger);
    const isUnlikely = (freeValues: number): boolean => !areWhole || (most - least + 1) ** -freeValues < CHANCE;

    const isLast = series === this.all.at(-1);
    const found = own.least < own.most && this.derivation(series);
    // A sum at the end is likely enough to be asked about on less evidence.
    const derivation = isUnlikely(values.length + (found === "sum" && isLast ? 3 : 0)) && found;
    if (derivation) return `it is the ${derivation} of the others`;
    const countsUp =
      mayBeIndex && areWhole && values.length > 2 && values.every((value, at) => value === values[0] + at);
    if (countsUp && ((values[0] <= 1 && most > 4 * values.length) || isUnlikely(values.length - 1)))
      return "it counts up like an index";
    // A far-off place is dear for all alike. Ids and populations vary, or come first, or are far larger still.
    const isUneven = series === this.all[0] || own.most >= 1.5 * own.least || own.most === own.least;
    const hasMoreDigits = areWhole && String(own.least).length > most.toFixed(0).length;
    const isAbove = own.least > most && isUneven && own.middle >= (hasMoreDigits ? 2 : OTHER_SCALE) * middle;
    // A few low values often fall together by chance.
    const isBelow = (values.length > 5 ? 1 : 1.5) * own.most < least && OTHER_SCALE * own.middle <= middle;
    const isFarOff = values.length > 2 && middle > 0 && own.middle > most && own.middle >= WHOLLY_OTHER_SCALE * middle;
    if (values.length > 2 && middle > 0 && (isAbove || isBelow || isFarOff))
      return "its numbers are on another scale than the others'";
    const isRanking = ({ values: ranks }: Series): boolean =>
      ranks.toSorted((a, b) => a - b).every((rank, at) => rank === at + 1);
    if (
      values.length > 2 &&
      others.length > 2 &&
      areWhole &&
      !isRanking(series) &&
      others.every(([other]) => isRanking(other))
    ) {
      return "all the others are rankings";
    }
    return kin === "odd" && others.length > 2 ? "its name is unlike the others'" : undefined;
  }
}
