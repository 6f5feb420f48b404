import { accessSync, constants, existsSync, statSync } from "node:fs";
import { dirname, extname } from "node:path";
import { InputError } from "@minnorm/norms";
import type { Result } from "@minnorm/reduction";
import Papa from "papaparse";
import writeFileAtomic from "write-file-atomic";
import { systemMessage } from "../input/file.js";
import type { Presentation } from "../problems/entry.js";
import { jsonText } from "./terminal.js";

type Writer = (result: Result, presentation: Presentation) => string;

/** A spreadsheet would run a cell that begins like this. */
const FORMULA = /^[=+\-@\t\r\n]/;

function csvText({ solution }: Result, presentation: Presentation): string {
  const items = solution === null ? [] : presentation.items(solution);
  const hasIds = items.some(({ id }) => id !== undefined);
  const rows = [
    [...presentation.headings, "cost", "element", ...(hasIds ? ["id"] : [])],
    ...items.map(({ names, cost, element, id }) => [...names, cost, element, ...(hasIds ? [id ?? ""] : [])]),
  ];
  return `${Papa.unparse(rows, { newline: "\n", escapeFormulae: FORMULA })}\n`;
}

const WRITERS: ReadonlyMap<string, Writer> = new Map([
  [".json", jsonText],
  [".csv", csvText],
]);

function checkWritable(output: string, input: string): void {
  accessSync(dirname(output), constants.W_OK);
  if (!existsSync(output)) return;
  const target = statSync(output, { bigint: true });
  if (!target.isFile()) throw new Error("it is not a regular file");
  const source = existsSync(input) ? statSync(input, { bigint: true }) : undefined;
  if (source?.dev === target.dev && source.ino === target.ino) throw new Error("it is the input; choose another name");
}

/** Checks the destination now, so that no search is wasted on it, and returns what writes the result there. */
export function resultFile(output: string, input: string): (result: Result, presentation: Presentation) => void {
  const writer = WRITERS.get(extname(output).toLowerCase());
  if (!writer) throw new InputError(`--output ${output}: the name must end in ${[...WRITERS.keys()].join(" or ")}`);
  const attempt = (action: () => void): void => {
    try {
      action();
    } catch (error) {
      throw new InputError(`--output ${output}: cannot be written: ${systemMessage(error)}`);
    }
  };
  attempt(() => checkWritable(output, input));
  return (result, presentation) => {
    const text = writer(result, presentation);
    attempt(() => writeFileAtomic.sync(output, text));
  };
}
