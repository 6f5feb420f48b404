import type { Instance } from "@minnorm/formats";
import type { SolvedResult } from "@minnorm/reduction";
import { parseNumber } from "@minnorm/reduction/definition";
import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { derivesCosts, withCost } from "../elements.ts";
import { isMaximizing } from "../paint.ts";
import { findElements, matcherOf, type PickRow, worstFirst } from "../pick-rows.ts";
import { presentationOf } from "../problems/index.ts";
import type { Scene } from "../state.ts";
import { formatNumber } from "../wording.ts";
import { PickDownloads } from "./pick-downloads.tsx";
import { RuleButtons } from "./rule-controls.tsx";
import { TextField } from "./text-field.tsx";

const FIRST_SHOWN = 12;

interface Props {
  readonly scene: Scene;
  readonly result: SolvedResult | undefined;
  /** The result is of an earlier norm, and is not to be saved. */
  readonly isStale: boolean;
  readonly onChange: (instance: Instance) => void;
}

/** The pick by name, worst first; or any element that is searched for. */
export function PickTable({ scene, result, isStale, onChange }: Props): JSX.Element {
  const { instance } = scene;
  const presentation = useMemo(() => presentationOf(scene), [scene]);
  const [search, setSearch] = useState("");
  const [withOthers, setWithOthers] = useState(false);
  const [count, setCount] = useState(FIRST_SHOWN);
  const pick = useMemo(() => worstFirst(scene, result), [scene, result]);
  const chosen = useMemo(() => new Set(result?.selected), [result]);
  const rows = useMemo(
    () => (withOthers ? findElements(scene, result, search, count + 1) : pick.filter(matcherOf(search))),
    [pick, withOthers, search, count],
  );
  const isModel = instance.problem === "model";
  const hasTotals = pick[0]?.total !== undefined;

  function costCell({ element, label, cost }: PickRow): JSX.Element | string {
    if (isModel || derivesCosts(presentation)) return cost === null ? "" : formatNumber(cost);
    return (
      <TextField
        label={`Cost of ${label}`}
        hideLabel
        value={String(cost ?? "")}
        placeholder="forbidden"
        onCommit={(text) => onChange(withCost(scene, presentation, element, parseNumber(text.trim())))}
      />
    );
  }

  return (
    <section class="card costs">
      <div class="bar">
        <h3>{withOthers ? "All elements" : isModel ? "The variables that are not 0" : "The pick, worst first"}</h3>
        <PickDownloads instance={instance} result={isStale ? undefined : result} />
      </div>
      <div class="bar">
        <input
          type="search"
          aria-label="Search by name"
          placeholder="Search by name"
          value={search}
          onInput={({ currentTarget }) => setSearch(currentTarget.value)}
        />
        <label class="flag">
          <input
            type="checkbox"
            checked={withOthers}
            onChange={({ currentTarget }) => setWithOthers(currentTarget.checked)}
          />
          Also those not chosen
        </label>
      </div>
      <table>
        <thead>
          <tr>
            <th scope="col">{presentation.headings.join(" – ")}</th>
            <th scope="col">{isModel ? "value" : isMaximizing(scene) ? "score" : "cost"}</th>
            {hasTotals && <th scope="col">total</th>}
            <th scope="col">rule</th>
          </tr>
        </thead>
        <tbody>
          {rows.slice(0, count).map((row) => (
            <tr key={row.element}>
              <th scope="row">
                {row.label} {withOthers && chosen.has(row.element) && <b class="fair">✓</b>}
              </th>
              <td>{costCell(row)}</td>
              {hasTotals && <td>{row.total !== undefined && formatNumber(row.total)}</td>}
              <td>
                <RuleButtons {...row} {...{ instance, onChange }} />
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      <div class="bar">
        <span class="note">
          {formatNumber(pick.length)} chosen, of {formatNumber(presentation.elementCount)}
          {rows.length === 0 && search && ". No name matches."}
        </span>
        <button type="button" hidden={rows.length <= count} onClick={() => setCount(4 * count)}>
          Show more
        </button>
      </div>
    </section>
  );
}
