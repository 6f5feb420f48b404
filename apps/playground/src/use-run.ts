import type { Progress } from "@minnorm/reduction";
import { useLayoutEffect, useState } from "preact/hooks";
import { useRunner } from "./use-runner.ts";
import type { Report, SolveJob } from "./worker/messages.ts";

/** What is known of a job. */
export interface Run extends Report {
  readonly job: SolveJob;
  readonly trace: readonly Progress[];
  /** `result` is still that of the job before, so that the picture does not blink. */
  readonly stale?: boolean;
}

function begun(job: SolveJob, before?: Run): Run {
  if (before?.job.instance !== job.instance) return { job, trace: [] };
  const { methods, solutionSize, result, allNorms, trace } = before;
  return { job, methods, solutionSize, result, allNorms, trace, stale: true };
}

function updated(run: Run, report: Report): Run {
  const current =
    run.stale && (report.result || report.done) ? { ...run, stale: false, result: undefined, trace: [] } : run;
  return { ...current, ...report, trace: report.progress ? [...current.trace, report.progress] : current.trace };
}

/** Solves in a worker whenever `job` is a new object. */
export function useRun(job: SolveJob): readonly [run: Run, stop: () => void] {
  const runner = useRunner();
  const [run, setRun] = useState(() => begun(job));
  useLayoutEffect(() => {
    setRun((before) => begun(job, before));
    runner.run(job, (report) => setRun((before) => updated(before, report)));
  }, [job, runner]);
  function stop(): void {
    runner.stop();
    setRun((before) => updated(before, { done: true }));
  }
  return [run.job === job ? run : begun(job, run), stop];
}
