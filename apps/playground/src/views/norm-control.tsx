import { parseNorm } from "@minnorm/norms";
import type { JSX } from "preact";
import { TextField } from "./text-field.tsx";

const SUGGESTIONS = [
  "sum",
  "max",
  "top:3",
  "top:25%",
  "lp:2",
  "harmonic",
  "ordered:3,2,1",
  "0.5*max+0.5*sum",
  "leximax",
];

interface Props {
  readonly norm: string;
  /** The slider's last step, which is `sum`. */
  readonly steps: number;
  readonly onChange: (norm: string) => void;
}

/** How many of the worst costs the norm adds up, if it is of that kind. */
function rankOf(norm: string): number | undefined {
  const spec = norm.toLowerCase().replaceAll(" ", "");
  if (spec === "max") return 1;
  if (spec === "sum") return Infinity;
  return /^top:\d+$/.test(spec) ? Number(spec.slice(4)) : undefined;
}

function meaningOf(rank: number | undefined): string {
  if (rank === undefined) return "Set by the field";
  if (rank === Infinity) return "Everything counts alike";
  return rank === 1 ? "Only the worst counts" : `The worst ${rank} count`;
}

export function NormControl({ norm, steps, onChange }: Props): JSX.Element {
  const rank = rankOf(norm);
  function slide(step: number): void {
    if (step === steps) onChange("sum");
    else onChange(step === 1 ? "max" : `top:${step}`);
  }
  function type(spec: string): void {
    parseNorm(spec);
    onChange(spec.trim());
  }
  return (
    <div class="norm">
      <div class={rank === undefined ? "slider idle" : "slider"}>
        <div aria-hidden="true">
          <span>
            <b>max</b> fairest
          </span>
          <strong>{meaningOf(rank)}</strong>
          <span>
            cheapest <b>sum</b>
          </span>
        </div>
        <input
          type="range"
          aria-label="How many of the worst costs count"
          aria-valuetext={norm}
          min={1}
          max={steps}
          value={Math.min(rank ?? 1, steps)}
          onInput={({ currentTarget }) => slide(currentTarget.valueAsNumber)}
        />
      </div>
      <div class="typed">
        <TextField label="Or type any norm" value={norm} suggestions={SUGGESTIONS} onCommit={type} />
        <a href="../norms.html">syntax</a>
      </div>
    </div>
  );
}
