import type { RuleUse } from "@minnorm/reduction";
import { formatNumber } from "@minnorm/reduction/definition";
import { table } from "./table.js";

export function limitText({ min, max }: RuleUse): string {
  const [least, most] = [min, max].map((end) => (end === undefined ? undefined : formatNumber(end)));
  if (least === undefined) return most === undefined ? "" : `at most ${most}`;
  return most === undefined ? `at least ${least}` : least === most ? `exactly ${least}` : `${least} to ${most}`;
}

/** How much of each limit a pick uses. */
export function ruleLines(uses: readonly RuleUse[] = []): string[] {
  if (uses.length === 0) return [];
  const rows = uses.map((use) => [
    use.name,
    formatNumber(use.used),
    limitText(use),
    use.best === undefined
      ? ""
      : `${use.unproved ? "unproved: the best found" : "the best"} is ${formatNumber(use.best)}`,
  ]);
  return ["", ...table([["rule", "used", "limit", ""], ...rows], ["left", "right"])];
}
