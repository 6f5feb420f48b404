import type { Instance } from "@minnorm/formats";
import type { FrontierPoint, FrontierResult, SolvedResult } from "@minnorm/reduction";
import { dot, gridY, line, type PlotOptions, type RenderFunction } from "@observablehq/plot";
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { Choices } from "../state.ts";
import { useRunner } from "../use-runner.ts";
import { formatNumber } from "../wording.ts";
import type { Report } from "../worker/messages.ts";
import { Alert } from "./alert.tsx";
import { Chart, tickFormat } from "./chart.tsx";

const TITLE = "The price of fairness";

interface Props {
  readonly instance: Instance;
  readonly choices: Choices;
  readonly picked: SolvedResult | undefined;
  readonly onPick: (result: SolvedResult | undefined) => void;
}

function noteOn({ complete, points, reason }: FrontierResult): string {
  if (points.length === 0) return reason ?? "No pick was found in the time limit.";
  const extent = complete ? "This is the whole curve." : "There may be other points between these.";
  return `${extent} Choose a point to see its pick above.`;
}

function FrontierChart({
  frontier,
  picked,
  onPick,
}: Pick<Props, "picked" | "onPick"> & { frontier: FrontierResult }): JSX.Element {
  const { points, norm } = frontier;
  const toggle = ({ result }: FrontierPoint): void => onPick(result === picked ? undefined : result);
  const clickable: RenderFunction = (index, scales, values, dimensions, context, next) => {
    const group = next?.(index, scales, values, dimensions, context) ?? null;
    for (const [at, circle] of Array.from(group?.children ?? []).entries())
      circle.addEventListener("click", () => toggle(points[index[at]]));
    return group;
  };
  const at = { x: "total", y: "value" };
  const options = (): PlotOptions => ({
    x: { label: "total", labelArrow: false, ticks: 5, inset: 14, tickFormat },
    y: { label: norm, labelArrow: false, ticks: 5, inset: 10, tickFormat },
    marks: [
      gridY({ ticks: 5 }),
      line(points, { ...at, stroke: "var(--faint)", curve: "step-after" }),
      dot(
        points.filter(({ result }) => result === picked),
        { ...at, r: 11, stroke: "var(--ink)" },
      ),
      dot(points, {
        ...at,
        r: 7,
        fill: ({ proved }) => (proved ? "var(--fair)" : "var(--baseline)"),
        className: "points",
        render: clickable,
      }),
    ],
  });
  return (
    <Chart
      title={TITLE}
      keys={[
        ["var(--fair)", "no pick beats it in both"],
        ["var(--baseline)", "not proved"],
      ]}
      note={noteOn(frontier)}
      options={options}
      inputs={[frontier, picked]}
    >
      <div class="bar">
        {points.map((point) => (
          <button
            key={point.total}
            type="button"
            class="chip"
            aria-pressed={point.result === picked}
            onClick={() => toggle(point)}
          >
            {formatNumber(point.value)} for {formatNumber(point.total)}
          </button>
        ))}
      </div>
    </Chart>
  );
}

/** The trade between the total and the norm. It takes many solves, so it waits to be asked for. */
export function FrontierCard({ instance, choices, picked, onPick }: Props): JSX.Element {
  const runner = useRunner();
  const [report, setReport] = useState<Report>();
  useEffect(() => {
    setReport(undefined);
    return () => runner.stop();
  }, [instance, choices]);
  function trace(): void {
    setReport({});
    // Against itself, the total has no curve.
    const norm = choices.norm === "sum" ? "max" : choices.norm;
    runner.run({ kind: "frontier", instance, ...choices, norm }, (news) =>
      setReport((before) => ({ ...before, ...news })),
    );
  }
  if (report?.frontier) return <FrontierChart frontier={report.frontier} {...{ picked, onPick }} />;
  const isRunning = report !== undefined && !report.done;
  return (
    <section class="card">
      <div class="bar">
        <h3>{TITLE}</h3>
        {isRunning && <progress aria-label="Tracing" />}
        <button type="button" disabled={isRunning} onClick={trace}>
          Trace the frontier
        </button>
      </div>
      <p class="note">The picks between the cheapest and the fairest that no other beats in both.</p>
      <Alert message={report?.failure?.message} />
    </section>
  );
}
