// None of these formats names itself, so a file's format is the one whose grammar all of its numbers fit.

import { InputError } from "@minnorm/norms";
import { linesOf } from "../lines.js";
import { listOf } from "../messages.js";
import { askedProblem, chooseProblem, contentsOf, takes } from "../problems.js";
import type { Reader, ReadOptions } from "../reader.js";
import { etc } from "./etc.js";
import { orlibAssign } from "./orlib-assign.js";
import { orlibCsp } from "./orlib-csp.js";
import { orlibMknap } from "./orlib-mknap.js";
import { orlibPmed } from "./orlib-pmed.js";
import { orlibPmedcap } from "./orlib-pmedcap.js";
import { orlibRail, orlibScp } from "./orlib-set-cover.js";
import { type Grammar, NumberStream } from "./stream.js";
import { wvcMatrix } from "./wvc-matrix.js";

const GRAMMARS: readonly Grammar[] = [
  orlibAssign,
  orlibScp,
  orlibRail,
  orlibMknap,
  orlibCsp,
  orlibPmed,
  orlibPmedcap,
  wvcMatrix,
  etc,
];

/** A table with more numbers than this does not fit a header's counts by chance. */
const CHANCE_FIT = 30;

type Build = ReturnType<Grammar["match"]>;

/** `matched` saves a second pass over a text that is known to fit. */
function readerOf(grammar: Grammar, matched?: Build): Reader {
  const { format, kind } = grammar;
  return {
    format,
    options: grammar.options,
    read(text, options) {
      const problem = chooseProblem(options, `a file in the format ${format}`, [kind], kind);
      return contentsOf(problem, (matched ?? grammar.match(new NumberStream(text)))(options));
    },
  };
}

export const NUMBER_READERS: readonly Reader[] = GRAMMARS.map((grammar) => readerOf(grammar));

function opensWithNumbers(text: string): boolean {
  const [first, second] = linesOf(text);
  return (
    /^\d+(?:\s|$|\.\d*(?:e[+-]?\d+)?$)/i.test(first.text) && !/[^\d\s.e+-]/i.test(first.text + (second?.text ?? ""))
  );
}

/** Says what each likely format finds wrong, since the file is most often one of them, cut short. */
function misfit(faults: ReadonlyMap<Grammar, InputError>, opening: number, options: ReadOptions): InputError {
  const asked = [...faults].filter(([{ kind }]) => takes(askedProblem(options), kind));
  const likely = asked.length > 0 ? asked : [...faults].filter(([grammar]) => grammar.opening === opening);
  const findings = likely.map(([{ format }, { message }]) => ` As ${format}, ${message.split("; ")[0]}.`).join("");
  return new InputError(`the numbers fit no format.${findings} If they are a table, give --format csv`, {
    path: ["format"],
  });
}

/** The one reader that a text of numbers fits, or nothing if the text is left to `table`, which reads CSV. */
export function inferNumberReader(text: string, options: ReadOptions, table: Reader): Reader | undefined {
  if (!opensWithNumbers(text)) return undefined;
  const stream = new NumberStream(text);
  const fits: [Grammar, Build][] = [];
  const faults = new Map<Grammar, InputError>();
  for (const grammar of GRAMMARS) {
    try {
      fits.push([grammar, grammar.match(stream)]);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      faults.set(grammar, error);
    }
  }
  const wanted = fits.filter(([{ kind }]) => !options.problem || takes(askedProblem(options), kind));
  // Lines of uneven length speak for the rivals of a format that looks like a table.
  const asked = wanted.length > 1 && !stream.isTable ? wanted.filter(([{ tabular }]) => !tabular) : wanted;
  if (asked.length === 0 && (fits.length === 0 || stream.isTable) && table.recognises?.(text)) return undefined;
  if (fits.length === 0) throw misfit(faults, stream.opening, options);

  const candidates = (asked.length > 0 ? asked : fits).map((fit) => readerOf(...fit));
  // Without a header, a table states neither sets nor items.
  const headless = !takes(askedProblem(options), "sets", "items");
  const certain = stream.values.length > CHANCE_FIT && asked.some(([{ tabular }]) => tabular);
  if (stream.isTable && headless && !certain) candidates.push(table);
  if (candidates.length === 1) return candidates[0];
  const formats = listOf(candidates.map(({ format }) => format));
  throw new InputError(`the numbers fit more than one format; give --format ${formats}`, { path: ["format"] });
}
