import type { JSX } from "preact";
import { groupColour, LAST_GROUP_COLOUR } from "../paint.ts";
import { formatNumber } from "../wording.ts";

export type Key = readonly [colour: string, text: string];

export function Legend({ label, keys }: { label: string; keys: readonly Key[] }): JSX.Element {
  return (
    <ul class="legend" aria-label={label}>
      {keys.map(([colour, text]) => (
        <li key={text}>
          <i class="swatch" style={{ background: colour }} />
          {text}
        </li>
      ))}
    </ul>
  );
}

/** The groups that a cost can fall in. */
export function budgetKeys(thresholds: readonly number[], costs: readonly number[]): Key[] {
  return thresholds.slice(0, LAST_GROUP_COLOUR).flatMap((highest, index): Key[] => {
    const group = index + 1;
    if (highest === 0 && !costs.includes(0)) return [];
    const range = `costs up to ${formatNumber(highest)}`;
    if (group === LAST_GROUP_COLOUR && thresholds.length > group)
      return [[groupColour(group), `Groups ${group} and on: ${range}`]];
    return thresholds[group] === highest
      ? []
      : [[groupColour(group), `Group ${group}: ${range}, budget ${2 ** group}`]];
  });
}
