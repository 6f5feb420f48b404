import { InputError } from "@minnorm/norms";
import { chooseProblem } from "../choices.js";
import { EDGE_PROBLEMS, type Instance, PROBLEMS, type ProblemName } from "../instance.js";
import { listOf, quote } from "../messages.js";
import type { Contents, FieldPath, Reader, ReadOptions } from "../reader.js";
import { EITHER_FIELD, SCHEMAS, TELLING_FIELDS } from "./schemas.js";
import { lineOfField, parseJson } from "./syntax.js";
import { firstFault } from "./validate.js";

/** Edges with costs can serve several problems; anything else serves one. */
function problemOf(fields: object, own: ProblemName | undefined, options: ReadOptions): ProblemName {
  const fixed = own && ("costs" in fields || !EDGE_PROBLEMS.some((name) => name === own));
  return chooseProblem(options, "this JSON instance", fixed ? [own] : EDGE_PROBLEMS, own);
}

interface Document extends Pick<Contents, "lineOf"> {
  /** What stands under `problem`. */
  readonly named: unknown;
  readonly fields: Record<string, unknown>;
  readonly fail: (path: FieldPath, message: string) => never;
}

/** Checks what the instances of all problems share. */
export function openDocument(text: string): Document {
  const lineOf = (path: FieldPath): number | undefined => lineOfField(text, path);
  function fail(path: FieldPath, message: string): never {
    const line = lineOf(path);
    throw new InputError(line ? `line ${line}: ${message}` : message, { path, line });
  }

  const document = parseJson(text);
  if (typeof document !== "object" || document === null || Array.isArray(document)) {
    fail([], 'a JSON instance is an object, such as {"problem": "assignment", "costs": [[1, 6], [6, 9]]}');
  }
  const { $schema: _forEditors, problem: named, version = 1, ...fields } = document as Record<string, unknown>;
  if (typeof version === "number" && version > 1) {
    fail(["version"], `this instance has version ${version}, but only version 1 is known here; upgrade minnorm`);
  }
  if (version !== 1) fail(["version"], '"version" must be the number 1, or be left out');
  return { named, fields, lineOf, fail };
}

function read(text: string, options: ReadOptions): Contents {
  const { named, fields, lineOf, fail } = openDocument(text);
  const stated = PROBLEMS.find((name) => name === named);
  if (named !== undefined && !stated) {
    fail(
      ["problem"],
      `"problem" must be ${listOf(PROBLEMS)}${typeof named === "string" ? `, not ${quote(named)}; another problem needs its --plugin` : ""}`,
    );
  }

  const own = stated ?? [...TELLING_FIELDS].find(([field]) => field in fields)?.[1];
  const problem = problemOf(fields, own, options);
  // A file is checked as what it says it is, also when it is solved as another problem.
  const fault = firstFault(SCHEMAS[own ?? problem], fields);
  if (fault) fail(fault.path, fault.message);
  const either = EITHER_FIELD[own ?? problem];
  if (either && either.filter((key) => key in fields).length !== 1) {
    const subject = problem === "clustering" ? "a clustering" : "an assignment";
    fail([either[1]], `${subject} needs either ${listOf(either.map(quote))}, and not both`);
  }
  const unused = Object.keys(fields).filter((key) => !(key in SCHEMAS[problem].shape));
  for (const key of unused) delete fields[key];
  const notes = unused.length > 0 ? [`The problem ${problem} has no use for ${listOf(unused.map(quote))}.`] : [];
  return { instance: { problem, ...fields } as Instance, notes, lineOf };
}

export const json: Reader = {
  format: "json",
  options: [],
  recognises: (text) => /^\s*(?:\{|\/[/*]|\[\s*[[{\]])/.test(text),
  read,
};
