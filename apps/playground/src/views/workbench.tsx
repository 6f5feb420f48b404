import type { Instance } from "@minnorm/formats";
import type { SolvedResult } from "@minnorm/reduction";
import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { derivesCosts } from "../elements.ts";
import { isMaximizing } from "../paint.ts";
import { presentationOf, viewOf } from "../problems/index.ts";
import type { Choices, State } from "../state.ts";
import { type Run, useRun } from "../use-run.ts";
import { formatPercent } from "../wording.ts";
import type { SolveJob } from "../worker/messages.ts";
import { Alert } from "./alert.tsx";
import { CostsChart, ProgressChart } from "./charts.tsx";
import { CostTable } from "./cost-table.tsx";
import { ExportCard } from "./export-card.tsx";
import { budgetKeys, Legend } from "./legend.tsx";
import { NormControl } from "./norm-control.tsx";
import { Panel } from "./panel.tsx";
import { requestOf, Settings } from "./settings.tsx";
import { SolverCard } from "./solver-card.tsx";
import { Verdict } from "./verdict.tsx";

function solvedOf({ result }: Run): SolvedResult | undefined {
  return result?.value === null ? undefined : result;
}

/** Where solutions differ in size, the slider reaches a little past the sizes seen. */
function stepsOf({ solutionSize, result, allNorms }: Run): number {
  const seen = Math.max(result?.costs.length ?? 0, allNorms?.costs.length ?? 0, 4);
  return Math.max(2, solutionSize ?? seen + 1);
}

function activityOf(run: Run, baselineRunning: boolean): string {
  if (run.done) return baselineRunning ? "solving for the sum" : "finding the ideal vector";
  const best = run.stale ? undefined : solvedOf(run);
  return best ? `gap ${formatPercent(best.gap)}` : "searching";
}

/** The instance under min-sum and under the chosen norm, with all that acts on them. */
export function Workbench({ state, onChange }: { state: State; onChange: (state: State) => void }): JSX.Element {
  const { choices } = state;
  const { instance } = state.scene;
  const { backend, timeLimit } = choices;
  const example = viewOf(instance)?.example;
  const withCosts = useMemo(() => derivesCosts(presentationOf(state.scene)), [state.scene]);
  const [attempt, setAttempt] = useState(0);
  const [run, stopRun] = useRun(
    useMemo((): SolveJob => ({ kind: "solve", instance, ...choices, withCosts }), [instance, choices, attempt]),
  );
  const [reference, stopReference] = useRun(
    useMemo(
      (): SolveJob => ({
        kind: "solve",
        instance,
        norm: "sum",
        method: "auto",
        backend,
        timeLimit,
        withIdeal: true,
        withCosts,
      }),
      [instance, backend, timeLimit, attempt],
    ),
  );

  const derivedCosts = run.costs ?? reference.costs;
  const scene = useMemo(() => ({ ...state.scene, derivedCosts }), [state.scene, derivedCosts]);
  const isExample = useMemo(
    () => scene.title === example?.title && JSON.stringify(instance) === JSON.stringify(example.instance),
    [scene],
  );
  const maximizing = isMaximizing(scene);
  const noun = maximizing ? "score" : scene.title === example?.title ? example.noun : "cost";
  const [baseline, result] = [solvedOf(reference), solvedOf(run)];
  const names = [maximizing ? "max-sum" : "min-sum", run.result?.norm ?? choices.norm] as const;
  const busy = !run.done || !reference.done;
  const baselineRunning = !reference.done && (!reference.result || reference.result.stoppedBy === "abort");
  const settled = [run, reference].every(({ result }) => result?.stoppedBy === "proof");
  const failure = run.failure ?? reference.failure;
  const ideal = reference.allNorms?.ideal;

  const choose = (change: Partial<Choices>): void => onChange({ ...state, choices: { ...choices, ...change } });
  const edit = (next: Instance): void => onChange({ scene: { ...state.scene, instance: next }, choices });
  function stopOrRepeat(): void {
    if (!busy) setAttempt(attempt + 1);
    stopRun();
    stopReference();
  }

  return (
    <div class="workbench" aria-busy={busy}>
      <section class="card stage">
        <div class="story">
          <h2>{scene.title}</h2>
          {isExample && <p>{example?.story}</p>}
        </div>
        {scene.title !== example?.title && <Settings scene={scene} faultyField={failure?.field} onChange={edit} />}
        <div class="bar headline">
          <p class="verdict" role="status">
            {baseline && result && <Verdict {...{ baseline, result, noun }} unit={scene.unit} />}
          </p>
          <div class={busy ? "running bar" : "bar"} hidden={!busy && settled}>
            {busy && <progress aria-label="Solving" />}
            {busy && <span class="note">{activityOf(run, baselineRunning)}</span>}
            <button type="button" onClick={stopOrRepeat}>
              {busy ? "Stop" : "Solve again"}
            </button>
          </div>
        </div>
        <Alert message={failure && (requestOf(instance) ?? failure.message)} />
        <NormControl norm={choices.norm} steps={stepsOf(reference)} onChange={(norm) => choose({ norm })} />
        <div class="pair">
          <Panel
            side="baseline"
            heading={
              <>
                {maximizing ? "Highest" : "Least"} total <code>sum</code>
              </>
            }
            scene={scene}
            result={reference.result}
            running={baselineRunning}
            worstAllowed={result?.costs[0]}
          />
          <Panel
            side="fair"
            heading={
              <>
                Your norm <code>{names[1]}</code>
              </>
            }
            scene={scene}
            result={run.result}
            running={!run.done}
          />
        </div>
        {result?.thresholds && <Legend label="Budget groups" keys={budgetKeys(result.thresholds, result.costs)} />}
        <SolverCard choices={choices} run={run} onChange={choose} />
      </section>
      <div class="pair" hidden={run.done && !result && !baseline}>
        <CostsChart
          costs={result?.costs}
          baseline={baseline?.costs}
          ideal={ideal?.length ? ideal : undefined}
          names={names}
          unit={scene.unit ?? noun}
        />
        <ProgressChart trace={run.trace} result={result} />
      </div>
      <div class="pair">
        <CostTable
          key={scene.title}
          scene={scene}
          names={names}
          baseline={baseline?.selected}
          selected={result?.selected}
          onChange={edit}
        >
          {scene.title === example?.title && <Settings scene={scene} faultyField={failure?.field} onChange={edit} />}
        </CostTable>
        <ExportCard state={state} result={run.stale ? undefined : run.result} />
      </div>
    </div>
  );
}
