import type { Result, SolvedResult } from "@minnorm/reduction";
import type { ComponentChildren, JSX } from "preact";
import { useMemo } from "preact/hooks";
import { isOnMap, NetworkMap } from "../drawings/map/network-map.tsx";
import { type Painter, painterOf, tintOf } from "../paint.ts";
import { worstFirst } from "../pick-rows.ts";
import { presentationOf, viewOf } from "../problems/index.ts";
import type { ProblemView } from "../problems/view.ts";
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
  /** The result on the other side. */
  readonly rival: Result | undefined;
  readonly onElement: (element: number) => void;
}

function WorstElements({ scene, result, paint }: { scene: Scene; result: SolvedResult; paint: Painter }): JSX.Element {
  const rows = useMemo(() => worstFirst(scene, result).slice(0, LISTED), [scene, result]);
  return (
    <table>
      <caption>
        Too large to draw. The worst {rows.length} of {formatNumber(result.selected.length)} chosen:
      </caption>
      <tbody>
        {rows.map(({ element, label, cost }) => (
          <tr key={element} data-element={element}>
            <th scope="row">
              <i class="swatch" style={{ background: paint(element).colour }} />
              {label}
            </th>
            <td>{formatNumber(Number(cost))}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function Solved({ side, scene, result, rival, worstAllowed }: Props & { result: SolvedResult }): JSX.Element {
  const Drawing = useMemo(
    () => (isOnMap(scene) ? NetworkMap : viewOf(scene.instance)?.Drawing) as ProblemView["Drawing"] | undefined,
    [scene.instance],
  );
  const tint = useMemo(() => tintOf(scene, `var(--${side})`, worstAllowed), [scene, worstAllowed]);
  const paint = useMemo(() => painterOf(scene, result, tint), [result, tint]);
  if (!Drawing) return <WorstElements {...{ scene, result, paint }} />;
  return <Drawing {...{ scene, paint, tint }} solution={result.solution} rival={rival?.solution ?? undefined} />;
}

function Picture(props: Props): JSX.Element {
  const { scene, result, running } = props;
  if (result?.status === "infeasible")
    return (
      <p class="blank">
        There is no solution: {withLabels(presentationOf(scene).reason?.(result), scene) ?? result.reason}
      </p>
    );
  if (!result || result.value === null) return <p class="blank">{running ? "Solving…" : "No solution yet."}</p>;
  return <Solved {...props} result={result} />;
}

/** One solution, drawn. */
export function Panel(props: Props): JSX.Element {
  const { side, heading, scene, result, running } = props;
  const status = running ? "solving" : (result?.status ?? "unknown");
  const costs = result?.costs ?? [];
  function click({ target }: MouseEvent): void {
    const element = (target as Element).closest("[data-element]")?.getAttribute("data-element");
    if (element) props.onElement(Number(element));
  }
  return (
    // biome-ignore lint/a11y/useKeyWithClickEvents: the table of the pick has the same rules as buttons
    <figure class={`panel ${side}`} onClick={click}>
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
