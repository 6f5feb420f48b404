import type { Instance } from "@minnorm/formats";
import type { SolvedResult } from "@minnorm/reduction";
import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { costsIn, derivesCosts } from "../elements.ts";
import { isMaximizing } from "../paint.ts";
import { exampleViewOf, presentationOf } from "../problems/index.ts";
import { rulesOf } from "../rules.ts";
import type { Choices, State } from "../state.ts";
import { type Run, useRun } from "../use-run.ts";
import { formatPercent } from "../wording.ts";
import type { SolveJob } from "../worker/messages.ts";
import { Alert } from "./alert.tsx";
import { CostsChart, ProgressChart } from "./charts.tsx";
import { ExportCard } from "./export-card.tsx";
import { FrontierCard } from "./frontier-card.tsx";
import { budgetKeys, Legend } from "./legend.tsx";
import { NormControl } from "./norm-control.tsx";
import { Panel } from "./panel.tsx";
import { PickTable } from "./pick-table.tsx";
import { RuleBar } from "./rule-controls.tsx";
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
  const example = exampleViewOf(state.scene)?.example;
  const [attempt, setAttempt] = useState(0);
  const [run, stopRun] = useRun(
    useMemo((): SolveJob => ({ kind: "solve", instance, ...choices }), [instance, choices, attempt]),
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
      }),
      [instance, backend, timeLimit, attempt],
    ),
  );

  // Both last only as long as what they belong to.
  const [point, setPoint] = useState<{ job: SolveJob; result: SolvedResult | undefined }>();
  const [clicked, setClicked] = useState<{ title: string; element: number }>();
  const picked = point?.job === run.job ? point.result : undefined;
  const [baseline, result] = [solvedOf(reference), picked ?? solvedOf(run)];
  const scene = useMemo(() => {
    const derivedCosts = derivesCosts(presentationOf(state.scene)) ? costsIn([baseline, result]) : undefined;
    return { ...state.scene, derivedCosts };
  }, [state.scene, baseline, result]);
  const isUnedited = useMemo(
    () => example && JSON.stringify(instance) === JSON.stringify(example.instance),
    [instance],
  );
  const maximizing = isMaximizing(scene);
  const isOfTotals = instance.problem === "model" || (instance.problem === "allocation" && instance.totals);
  const noun = maximizing ? "score" : (example?.noun ?? (isOfTotals ? "outcome" : "cost"));
  const names = [maximizing ? "max-sum" : "min-sum", result?.norm ?? choices.norm] as const;
  const { elementCount } = useMemo(() => presentationOf(state.scene), [state.scene]);
  const busy = !run.done || !reference.done;
  const baselineRunning = !reference.done && (!reference.result || reference.result.stoppedBy === "abort");
  const settled = [run, reference].every(({ result }) => result?.stoppedBy === "proof");
  const failure = run.failure ?? reference.failure;
  const ideal = reference.allNorms?.ideal;

  const choose = (change: Partial<Choices>): void => onChange({ ...state, choices: { ...choices, ...change } });
  const onElement = (element: number): void => setClicked({ title: scene.title, element });
  function edit(next: Instance): void {
    // The paper's methods take no rules.
    const keepsMethod = rulesOf(next).length === 0 || choices.method === "milp";
    onChange({
      scene: { ...state.scene, instance: next },
      choices: keepsMethod ? choices : { ...choices, method: "auto" },
    });
  }
  function stopOrRepeat(): void {
    if (!busy) setAttempt(attempt + 1);
    stopRun();
    stopReference();
  }

  const settings = <Settings scene={scene} faultyField={failure?.field} onChange={edit} />;
  return (
    <div class="workbench" aria-busy={busy}>
      <section class="card stage">
        <div class="story">
          <h2>{scene.title}</h2>
          {isUnedited && <p>{example?.story}</p>}
        </div>
        {!example && settings}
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
            rival={result}
            onElement={onElement}
          />
          <Panel
            side="fair"
            heading={
              <>
                {picked ? "At this total," : "Your norm"} <code>{names[1]}</code>
              </>
            }
            scene={scene}
            result={picked ?? run.result}
            running={!picked && !run.done}
            rival={baseline}
            onElement={onElement}
          />
        </div>
        <RuleBar
          scene={scene}
          element={clicked?.title === scene.title && clicked.element < elementCount ? clicked.element : undefined}
          onChange={edit}
        />
        {result?.thresholds && <Legend label="Budget groups" keys={budgetKeys(result.thresholds, result.costs)} />}
        {example && settings}
        <SolverCard choices={choices} run={picked ? { ...run, result: picked } : run} onChange={choose} />
      </section>
      <div class="pair">
        <PickTable key={scene.title} {...{ scene, result }} isStale={!picked && run.stale === true} onChange={edit} />
        <div class="column">
          <FrontierCard {...{ instance, choices, picked }} onPick={(own) => setPoint({ job: run.job, result: own })} />
          <ExportCard state={state} result={picked ?? (run.stale ? undefined : run.result)} />
        </div>
      </div>
      <div class="pair" hidden={run.done && !result && !baseline}>
        <CostsChart
          costs={result?.costs}
          baseline={baseline?.costs}
          ideal={ideal?.length ? ideal : undefined}
          names={names}
          unit={scene.unit ?? noun}
        />
        <ProgressChart trace={run.trace} result={solvedOf(run)} />
      </div>
    </div>
  );
}
