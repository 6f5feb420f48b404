import type { Result, SolvedResult } from "@minnorm/reduction";
import type { ComponentChildren, JSX } from "preact";
import { useMemo } from "preact/hooks";
import { elementOf } from "../elements.ts";
import { isMaximizing, type Painter, painterOf } from "../paint.ts";
import { presentationOf, viewOf } from "../problems/index.ts";
import type { Scene } from "../state.ts";
import { formatNumber, totalOf, withUnit } from "../wording.ts";
import { withLabels } from "./settings.tsx";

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
  const sign = isMaximizing(scene) ? -1 : 1;
  const rows = useMemo(() => {
    const presentation = presentationOf(scene);
    const elements = result.selected.map((index) => ({ index, ...elementOf(scene, presentation, index) }));
    return elements.sort((a, b) => sign * (Number(b.cost) - Number(a.cost))).slice(0, LISTED);
  }, [scene, result]);
  return (
    <table>
      <caption>
        {viewOf(scene.instance) && "Too large to draw. "}The worst {rows.length} of{" "}
        {formatNumber(result.selected.length)} chosen:
      </caption>
      <tbody>
        {rows.map(({ index, label, cost }) => (
          <tr key={index}>
            <th scope="row">
              <i class="swatch" style={{ background: paint(index).colour }} />
              {label}
            </th>
            <td>{formatNumber(Number(cost))}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function Picture({ side, scene, result, running, worstAllowed }: Props): JSX.Element {
  const view = viewOf(scene.instance);
  const drawable = useMemo(() => view?.canDraw(scene.instance), [scene.instance]);
  if (result?.status === "infeasible")
    return (
      <p class="blank">
        There is no solution: {withLabels(presentationOf(scene).reason?.(result), scene) ?? result.reason}
      </p>
    );
  if (!result || result.value === null) return <p class="blank">{running ? "Solving…" : "No solution yet."}</p>;
  const paint = painterOf(scene, result, `var(--${side})`, worstAllowed);
  return view && drawable ? (
    <view.Drawing {...{ scene, paint }} solution={result.solution} />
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
            worst <b>{withUnit(costs[0], scene.unit)}</b> total{" "}
            <b>{withUnit(totalOf(costs, result?.counts), scene.unit)}</b>
          </span>
        )}
      </figcaption>
      <Picture {...props} />
    </figure>
  );
}
