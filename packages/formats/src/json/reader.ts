import {
  type Definition,
  type Fields,
  formOf,
  type InputError,
  METRICS,
  RULES,
  schema,
} from "@minnorm/reduction/definition";
import { chosen } from "../choices.js";
import { listOf, quote } from "../messages.js";
import { askedProblem, chooseAmong, fieldsOf, problemsIn, takes } from "../problems.js";
import type { Contents, Reader, ReadOptions } from "../reader.js";
import { foreignReader } from "./foreign.js";
import { failAtField, lineOfField, parseJson } from "./syntax.js";
import { type Fail, validate } from "./validate.js";

/** The problem that a field of the instance points to, unless another that has this field is asked for. */
function toldProblem(fields: object, options: ReadOptions): Definition | undefined {
  const asked = askedProblem(options);
  if (asked?.forms.length === 0) return asked;
  const tellingOf = (problem: Definition): string | undefined =>
    problem.impliedBy?.find((field) => field in fields && fieldsOf(problem).includes(field));
  const told = problemsIn(options).filter(tellingOf);
  const problem = told.find((each) => hasAll(each, fields)) ?? told[0];
  return problem && asked && fieldsOf(asked).includes(tellingOf(problem) as string) ? asked : problem;
}

function hasAll(problem: Definition, fields: object): boolean {
  return Object.keys(fields).every((field) => fieldsOf(problem).includes(field));
}

/** Edges with costs can serve several problems, and so can the matrix of an assignment; anything else serves one. */
function problemOf(fields: object, own: Definition | undefined, options: ReadOptions): Definition {
  const takesEdges = (problem: Definition | undefined): boolean => takes(problem, "network", "pairs");
  const asked = askedProblem(options);
  if (asked && takes(asked, "pairs") && takes(own, "pairs") && hasAll(asked, fields)) return asked;
  const only = own ?? (takesEdges(asked) || "edges" in fields ? undefined : asked);
  const isFixed = only && !(takesEdges(only) && "edges" in fields);
  return chooseAmong(options, "this JSON instance", isFixed ? [only] : problemsIn(options).filter(takesEdges), own);
}

function formIn({ name, forms }: Definition, fields: object, fail: Fail): Fields {
  try {
    return formOf(name, forms, fields);
  } catch (error) {
    return fail((error as InputError).path ?? [], (error as InputError).message);
  }
}

function read(text: string, options: ReadOptions): Contents {
  const fail: Fail = (path, message) => failAtField(text, path, message);
  const lineOf: Contents["lineOf"] = (path) => lineOfField(text, path);
  const document = parseJson(text);
  if (typeof document !== "object" || document === null || Array.isArray(document)) {
    fail([], 'a JSON instance is an object, such as {"problem": "assignment", "costs": [[1, 6], [6, 9]]}');
  }
  const readForeign = foreignReader(document as Record<string, unknown>);
  const metric = chosen(options, "metric", METRICS);
  if (readForeign) {
    const contents = readForeign(document as Record<string, unknown>, text, options);
    if (metric && metric !== contents.instance.metric)
      fail([], "this file settles its own distances; leave out --metric");
    return contents;
  }
  if (metric && !("points" in document)) fail([], "this instance holds no points; leave out --metric");
  if ((options.cost ?? options.nameColumn ?? options.weightColumn) !== undefined) {
    fail(
      [],
      "an instance in minnorm's own JSON has no columns to choose; leave out --cost and --name-column, or --weight-column",
    );
  }
  const { $schema: _forEditors, problem: named, version = 1, ...given } = document as Record<string, unknown>;
  if (typeof version === "number" && version > 1) {
    fail(["version"], `this instance has version ${version}, but only version 1 is known here; upgrade minnorm`);
  }
  if (version !== 1) fail(["version"], '"version" must be the number 1, or be left out');
  const stated = problemsIn(options).find(({ name }) => name === named);
  if (named !== undefined && !stated) {
    const other = typeof named === "string" ? `, not ${quote(named)}; another problem needs its --plugin` : "";
    fail(
      ["problem"],
      `"problem" must be ${listOf(
        problemsIn(options).map(({ name }) => name),
        "or",
        Infinity,
      )}${other}`,
    );
  }

  const { rules: _, ...fields } = given;
  const own = stated ?? toldProblem(fields, options);
  const problem = problemOf(fields, own, options);
  if (problem.forms.length === 0) return { instance: { problem: problem.name, ...given }, notes: [], lineOf };
  // A file is checked as what it says it is, also when it is solved as another problem.
  const form = formIn(own ?? problem, fields, fail);
  validate(schema.record({ ...form, rules: form.rules ?? RULES }), given, true, fail);
  const unused = Object.keys(fields).filter((key) => !fieldsOf(problem).includes(key));
  for (const key of unused) delete given[key];
  const notes = unused.length > 0 ? [`The problem ${problem.name} has no use for ${listOf(unused.map(quote))}.`] : [];
  return { instance: { problem: problem.name, ...given, ...(metric && { metric }) }, notes, lineOf };
}

export const json: Reader = {
  format: "json",
  options: ["cost", "nameColumn", "weightColumn", "metric"],
  recognises: (text) => /^\s*(?:\{|\/[/*]|\[\s*[[{\]])/.test(text),
  read,
};
