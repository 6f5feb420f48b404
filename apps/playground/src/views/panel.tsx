import type { Result, SolvedResult } from "@minnorm/reduction";
import type { ComponentChildren, JSX } from "preact";
import { useMemo } from "preact/hooks";
import { isMaximizing, type Painter, painterOf } from "../paint.ts";
import { entryOf } from "../problems/index.ts";
import type { Scene } from "../state.ts";
import { formatNumber, totalOf, withUnit } from "../wording.ts";

const LISTED = 10;

interface Props {
  readonly side: "baseline" | "fair";
  readonly heading: ComponentChildren;
  readonly scene: Scene;
  readonly result: Result | undefined;
  readonly running: boolean;
  /** Costs worse than this stand out. */
  readonly worstAllowed?: number;
}

function WorstElements({ scene, result, paint }: { scene: Scene; result: SolvedResult; paint: Painter }): JSX.Element {
  const entry = entryOf(scene.instance);
  const sign = isMaximizing(scene) ? -1 : 1;
  const rows = useMemo(() => {
    // Labels can be slow to make, so they wait until the list is short.
    const bare = { ...scene, times: undefined };
    const costs = result.selected.map((index) => ({ index, cost: entry.element(bare, index).cost ?? 0 }));
    return costs.sort((a, b) => sign * (b.cost - a.cost)).slice(0, LISTED);
  }, [scene, result]);
  return (
    <table>
      <caption>
        Too large to draw. The worst {rows.length} of {formatNumber(result.selected.length)} chosen:
      </caption>
      <tbody>
        {rows.map(({ index, cost }) => (
          <tr key={index}>
            <th scope="row">
              <i class="swatch" style={{ background: paint(index).colour }} />
              {entry.element(scene, index).label}
            </th>
            <td>{formatNumber(cost)}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function Picture({ side, scene, result, running, worstAllowed }: Props): JSX.Element {
  const entry = entryOf(scene.instance);
  const drawable = useMemo(() => entry.canDraw(scene.instance), [scene.instance]);
  if (result?.status === "infeasible")
    return <p class="blank">There is no solution: {entry.reason?.(scene, result) ?? result.reason}</p>;
  if (!result || result.value === null) return <p class="blank">{running ? "Solving…" : "No solution yet."}</p>;
  const paint = painterOf(scene, result, `var(--${side})`, worstAllowed);
  return drawable ? (
    <entry.Drawing {...{ scene, paint }} solution={result.solution} />
  ) : (
    <WorstElements {...{ scene, result, paint }} />
  );
}

/** One solution, drawn. */
export function Panel(props: Props): JSX.Element {
  const { side, heading, scene, result, running } = props;
  const status = running ? "solving" : (result?.status ?? "unknown");
  const costs = result?.costs ?? [];
  return (
    <figure class={`panel ${side}`}>
      <figcaption>
        <h3>{heading}</h3>
        <span class={`status ${status}`}>{status}</span>
        {costs.length > 0 && (
          <span class="figures">
            worst <b>{withUnit(costs[0], scene.unit)}</b> total <b>{withUnit(totalOf(costs), scene.unit)}</b>
          </span>
        )}
      </figcaption>
      <Picture {...props} />
    </figure>
  );
}
