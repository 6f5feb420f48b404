// What JSON.parse does not tell: the line of a fault or of a field, and keys that repeat.
import { InputError } from "@minnorm/norms";
import { type ParseErrorCode, printParseErrorCode, visit } from "jsonc-parser";
import { checkSize } from "../limits.js";
import { failAt, quote } from "../messages.js";
import type { FieldPath } from "../reader.js";

/** Deeper than any instance, and shallow enough for a recursive parser. */
const MAX_DEPTH = 32;

function describe(code: ParseErrorCode): string {
  const name = printParseErrorCode(code);
  if (name === "InvalidCommentToken") return "JSON has no comments";
  if (name === "InvalidSymbol") return "text needs double quotes, and a forbidden pair is null";
  if (name === "PropertyNameExpected") return "expected a key in double quotes, or a comma is left over";
  if (name === "ValueExpected") return "expected a value, or a comma is left over";
  return name.replace(/\B[A-Z]/g, " $&").toLowerCase();
}

export function parseJson(text: string): unknown {
  const open: (Set<string> | undefined)[] = [];
  let containers = 0;
  let values = 0;
  const enter = (keys: Set<string> | undefined, line: number): void => {
    if (open.push(keys) > MAX_DEPTH) failAt(line + 1, `brackets nest more than ${MAX_DEPTH} deep`);
    if (open.length > 2) checkSize(++containers, "edges", line + 1);
  };
  visit(
    text,
    {
      onObjectBegin: (_offset, _length, line) => enter(new Set(), line),
      onArrayBegin: (_offset, _length, line) => enter(undefined, line),
      onObjectEnd: () => void open.pop(),
      onArrayEnd: () => void open.pop(),
      onLiteralValue: (_value, _offset, _length, line) => checkSize(++values, "cells", line + 1),
      onObjectProperty(key, _offset, _length, line) {
        const keys = open.at(-1);
        if (keys?.has(key)) failAt(line + 1, `the key ${quote(key)} appears twice in one object; keep one`);
        keys?.add(key);
      },
      onError(code, offset, length, line, character) {
        const place =
          length > 0 ? `${quote(text.slice(offset, offset + length))} (column ${character + 1})` : "the end";
        failAt(line + 1, `not valid JSON at ${place}: ${describe(code)}`);
      },
    },
    { disallowComments: true },
  );
  return JSON.parse(text);
}

/** The line of the field at `path` or, if it is missing, of the nearest one around it. */
export function lineOfField(text: string, path: FieldPath): number | undefined {
  let found: number | undefined;
  const reach = (_offset: number, _length: number, line: number, _character: number, here: () => FieldPath): void => {
    const keys = here();
    if (keys.length > 0 && keys.every((key, depth) => key === path[depth])) found = line + 1;
  };
  visit(text, { onObjectBegin: reach, onArrayBegin: reach, onLiteralValue: (_value, ...place) => reach(...place) });
  return found;
}

/** Throws an error about a field of this text, which names its line. */
export function failAtField(text: string, path: FieldPath, message: string): never {
  const line = lineOfField(text, path);
  throw new InputError(line ? `line ${line}: ${message}` : message, { path, line });
}
