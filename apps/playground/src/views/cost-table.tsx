import type { Instance } from "@minnorm/formats";
import { parseNumber } from "@minnorm/reduction/definition";
import type { ComponentChildren, JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { derivesCosts, elementOf, withCost } from "../elements.ts";
import { presentationOf } from "../problems/index.ts";
import type { Scene } from "../state.ts";
import { formatNumber } from "../wording.ts";
import { TextField } from "./text-field.tsx";

const PAGE = 10;

interface Props {
  readonly scene: Scene;
  readonly names: readonly [baseline: string, norm: string];
  readonly baseline: readonly number[] | undefined;
  readonly selected: readonly number[] | undefined;
  readonly onChange: (instance: Instance) => void;
  readonly children: ComponentChildren;
}

export function CostTable({ scene, names, baseline, selected, onChange, children }: Props): JSX.Element {
  const presentation = useMemo(() => presentationOf(scene), [scene]);
  const [wantedPage, setPage] = useState(0);
  const [onlyChosen, setOnlyChosen] = useState(false);
  const picks = useMemo(() => [new Set(baseline), new Set(selected)], [baseline, selected]);
  const chosen = useMemo(() => [...new Set([...picks[0], ...picks[1]])].sort((a, b) => a - b), [picks]);
  const count = onlyChosen ? chosen.length : presentation.elementCount;
  const page = Math.max(0, Math.min(wantedPage, Math.ceil(count / PAGE) - 1));
  const first = page * PAGE;
  const shown = Array.from({ length: Math.min(PAGE, count - first) }, (_, row) =>
    onlyChosen ? chosen[first + row] : first + row,
  );
  const derived = derivesCosts(presentation);
  const edit = (index: number, text: string): void =>
    onChange(withCost(scene, presentation, index, parseNumber(text.trim())));
  return (
    <section class="card costs">
      <div class="bar">
        <h3>{derived ? "The costs" : "Edit the costs"}</h3>
        <label class="flag">
          <input
            type="checkbox"
            checked={onlyChosen}
            onChange={({ currentTarget }) => setOnlyChosen(currentTarget.checked)}
          />
          Only the chosen
        </label>
      </div>
      {children}
      <table>
        <thead>
          <tr>
            <th scope="col">Element</th>
            <th scope="col">Cost</th>
            <th scope="col">{names[0]}</th>
            <th scope="col">{names[1]}</th>
          </tr>
        </thead>
        <tbody>
          {shown.map((index) => {
            const { label, cost } = elementOf(scene, presentation, index);
            return (
              <tr key={index}>
                <th scope="row">{label}</th>
                <td>
                  {derived ? (
                    cost !== null && formatNumber(cost)
                  ) : (
                    <TextField
                      label={`Cost of ${label}`}
                      hideLabel
                      value={String(cost ?? "")}
                      placeholder="forbidden"
                      onCommit={(text) => edit(index, text)}
                    />
                  )}
                </td>
                <td>{picks[0].has(index) && "✓"}</td>
                <td class="fair">{picks[1].has(index) && "✓"}</td>
              </tr>
            );
          })}
        </tbody>
      </table>
      <div class="bar">
        <span class="note">
          {formatNumber(Math.min(first + 1, count))} to {formatNumber(first + shown.length)} of {formatNumber(count)}
        </span>
        <button type="button" disabled={page === 0} onClick={() => setPage(page - 1)}>
          Previous
        </button>
        <button type="button" disabled={first + PAGE >= count} onClick={() => setPage(page + 1)}>
          Next
        </button>
      </div>
    </section>
  );
}
