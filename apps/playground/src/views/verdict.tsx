import type { SolvedResult } from "@minnorm/reduction";
import type { JSX } from "preact";
import { formatPercent, totalOf, withUnit } from "../wording.ts";

interface Props {
  readonly baseline: SolvedResult;
  readonly result: SolvedResult;
  readonly noun: string;
  readonly unit: string | undefined;
}

/** One sentence on what the norm gains and what it costs. */
export function Verdict({ baseline, result, noun, unit }: Props): JSX.Element {
  const [worstBefore, worst] = [baseline, result].map(({ costs }) => costs[0] ?? 0);
  const [totalBefore, total] = [baseline, result].map(({ costs, counts }) => totalOf(costs, counts));
  if (result.relaxed) return <>This method has left some pairs out, so the two sides do not compare.</>;
  if (
    total === totalBefore &&
    baseline.costs.length === result.costs.length &&
    baseline.costs.every((cost, rank) => cost === result.costs[rank])
  ) {
    return (
      <>
        Both sides have the same costs: the worst {noun} is <b>{withUnit(worst, unit)}</b>, and the total is{" "}
        <b>{withUnit(total, unit)}</b>.
      </>
    );
  }
  const change = Math.abs(total - totalBefore);
  const amount = totalBefore > 0 ? formatPercent(change / totalBefore) : withUnit(change, unit);
  return (
    <>
      The worst {noun}{" "}
      {worst === worstBefore ? (
        "stays at"
      ) : (
        <>
          {worst < worstBefore ? "falls" : "rises"} from <b class="worse">{withUnit(worstBefore, unit)}</b> to
        </>
      )}{" "}
      <b class="fair">{withUnit(worst, unit)}</b>, for{" "}
      {change <= 1e-12 * Math.abs(total) ? (
        "the same total"
      ) : (
        <>
          <b>
            {amount} {total > totalBefore ? "more" : "less"}
          </b>{" "}
          in total
        </>
      )}
      .
    </>
  );
}
