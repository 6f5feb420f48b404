import type { JSX } from "preact";
import { nameOf, VIEWS } from "../problems/index.ts";
import { JOBS, type ProblemView } from "../problems/view.ts";

interface Props {
  /** Absent while the user's own data is shown. */
  readonly current: ProblemView | undefined;
  readonly onExample: (view: ProblemView) => void;
  readonly onOwnData: () => void;
}

/** The jobs, and under them the problems that serve the one chosen. */
export function Navigation({ current, onExample, onOwnData }: Props): JSX.Element {
  const serving = (job: string | undefined): ProblemView[] => VIEWS.filter((view) => view.job === job);
  return (
    <nav aria-label="Examples">
      <div class="jobs">
        {JOBS.map((job) => (
          <button
            key={job}
            type="button"
            aria-pressed={job === current?.job}
            onClick={() => onExample(serving(job)[0])}
          >
            {job}
          </button>
        ))}
        <button type="button" class="own" aria-pressed={!current} onClick={onOwnData}>
          Your data
        </button>
      </div>
      <div class="problems">
        {serving(current?.job).map((view) => (
          <button key={nameOf(view)} type="button" aria-pressed={view === current} onClick={() => onExample(view)}>
            {nameOf(view)}
          </button>
        ))}
      </div>
    </nav>
  );
}
