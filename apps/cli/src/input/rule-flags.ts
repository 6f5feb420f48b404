// From --require, --forbid and --limit to the rules that a JSON instance would state.
import { InputError, toNorm } from "@minnorm/norms";
import type { StatedRule } from "@minnorm/reduction/definition";
import { isInputError, prefixed } from "./prefixed.js";

export interface RuleFlags {
  readonly require?: readonly string[];
  readonly forbid?: readonly string[];
  readonly limit?: readonly string[];
}

export const RULE_FLAGS = ["require", "forbid", "limit"] as const;

/** Each element's amount in a column of the file. Throws an `InputError` if there is no such column. */
export type AmountsIn = (column: string) => Promise<(number | null)[]>;

const NUMBER = /^[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?$/i;
const NEAR_BEST = /^best(?:\s*([+-])\s*(\d+\.?\d*|\.\d+)\s*%)?$/;
const SHAPE = "write it as in 'toll<=20', 'count>=3', 'max<=45' or 'sum<=best+2%', in quotes";

export async function rulesOf(flags: RuleFlags, amountsIn: AmountsIn): Promise<StatedRule[]> {
  const rules: StatedRule[] = [];
  for (const flag of RULE_FLAGS) {
    for (const text of flags[flag] ?? []) {
      if (flag !== "limit") rules.push({ name: `${flag} ${text}`, [flag]: [text] });
      else {
        const limit = await limitOf(text, amountsIn).catch((error) =>
          Promise.reject(prefixed(`--limit ${text}`, error)),
        );
        rules.push({ name: text, ...limit });
      }
    }
  }
  return rules;
}

async function limitOf(text: string, amountsIn: AmountsIn): Promise<StatedRule> {
  const [quantity, relation, side = "", ...more] = text.split(/(<=|>=|==?)/).map((part) => part.trim());
  const nearBest = NEAR_BEST.exec(side);
  if (quantity === "" || more.length > 0 || !(nearBest || (NUMBER.test(side) && Number.isFinite(Number(side)))))
    throw new InputError(SHAPE);
  const subject = await subjectOf(quantity, amountsIn);
  if (!nearBest)
    return {
      ...subject,
      ...(relation !== "<=" && { min: Number(side) }),
      ...(relation !== ">=" && { max: Number(side) }),
    };
  const [, sign, percent = "0"] = nearBest;
  if (!subject.norm) throw new InputError(`only a norm has a best; give ${quantity} a number as its limit`);
  if (sign && relation !== (sign === "+" ? "<=" : ">="))
    throw new InputError(
      `write '${quantity}<=best+${percent}%', or '${quantity}>=best-${percent}%' if it is maximised`,
    );
  return { ...subject, within: Number(percent) / 100 };
}

/** A word of minnorm's own, or else a column. `column:` or `pick:` before it settles which, where it could be both. */
async function subjectOf(quantity: string, amountsIn: AmountsIn): Promise<StatedRule> {
  const [, kind, name] = /^(?:(column|pick):)?(.*)$/s.exec(quantity) as RegExpExecArray;
  const own =
    kind === "column"
      ? undefined
      : name === "count"
        ? {}
        : name === "objective" || isNorm(name)
          ? { norm: name }
          : undefined;
  if (!own) return { amounts: await amountsIn(name) };
  const mayBeColumn = !kind && /^[a-z]+$/i.test(name);
  if (
    mayBeColumn &&
    (await amountsIn(name).catch((error) => (isInputError(error) ? undefined : Promise.reject(error))))
  )
    throw new InputError(
      `the file has a column ${name} too; write column:${name} for its total, or pick:${name} for the pick's own`,
    );
  return own;
}

function isNorm(spec: string): boolean {
  try {
    return Boolean(toNorm(spec));
  } catch {
    return false;
  }
}
