import { InputError } from "@minnorm/norms";
import type { SolvedResult, StopReason } from "@minnorm/reduction";
import { parseNumber } from "@minnorm/reduction/definition";
import type { JSX } from "preact";
import { BACKENDS, type Choices, MAX_TIME_LIMIT } from "../state.ts";
import type { Run } from "../use-run.ts";
import { formatNumber, formatPercent } from "../wording.ts";
import { SelectField } from "./select-field.tsx";
import { TextField } from "./text-field.tsx";

const ENDINGS: Readonly<Record<StopReason, string>> = {
  proof: "a proof",
  gap: "the gap",
  "time-limit": "the time limit",
  abort: "you",
  method: "the method's end",
};

function factsOf(result: SolvedResult, done: boolean): [term: string, fact: string][] {
  const { value, lowerBound, upperBound, gap, guarantee, stoppedBy } = result;
  return [
    ["Value", formatNumber(value)],
    ["Proved bound", formatNumber(upperBound ?? lowerBound)],
    ["Measured gap", formatPercent(result.status === "optimal" ? 0 : gap)],
    // Rounded up, so that it claims no more than was proved.
    [
      "Proved guarantee",
      guarantee
        ? `within ${formatNumber(Math.ceil(guarantee * 100) / 100)}×`
        : result.status === "optimal"
          ? "optimal"
          : "none",
    ],
    ["Stopped by", done ? ENDINGS[stoppedBy] : "…"],
  ];
}

interface Props {
  readonly choices: Choices;
  readonly run: Run;
  readonly onChange: (change: Partial<Choices>) => void;
}

export function SolverCard({ choices, run: { methods = [], result, done, failure }, onChange }: Props): JSX.Element {
  function limit(text: string): void {
    const timeLimit = parseNumber(text.trim());
    if (timeLimit < 0 || timeLimit > MAX_TIME_LIMIT) throw new InputError(`give 0 to ${MAX_TIME_LIMIT} seconds`);
    onChange({ timeLimit });
  }
  return (
    <section class="solver" aria-label="Solver">
      <div class="fields">
        <SelectField
          label="Method"
          value={choices.method}
          options={[...new Set([...methods, choices.method])].map((name) => [name, name])}
          invalid={failure?.field === "method"}
          onCommit={(method) => onChange({ method })}
        />
        <SelectField
          label="Backend"
          value={choices.backend}
          options={Object.entries(BACKENDS)}
          onCommit={(backend) => onChange({ backend: backend as Choices["backend"] })}
        />
        <TextField label="Time limit (s)" value={String(choices.timeLimit)} onCommit={limit} />
      </div>
      {result && result.value !== null && (
        <dl>
          {factsOf(result, done === true).map(([term, fact]) => (
            <div key={term}>
              <dt>{term}</dt>
              <dd>{fact}</dd>
            </div>
          ))}
        </dl>
      )}
    </section>
  );
}
