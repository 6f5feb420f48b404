import type { Instance } from "@minnorm/formats";
import { InputError } from "@minnorm/norms";
import type { JSX } from "preact";
import type { Setting } from "../problems/entry.ts";
import { entryOf } from "../problems/index.ts";
import type { Scene } from "../state.ts";
import { parseNumber, TextField } from "./text-field.tsx";

/** Enough edges to suggest some node names from. */
const SUGGESTING_EDGES = 200;

function fieldOf(instance: Instance, { field }: Setting): unknown {
  return Reflect.get(instance, field);
}

/** Asks for the fields that a file has left open. */
export function requestOf(instance: Instance): string | undefined {
  const missing = entryOf(instance).settings.filter(
    (setting) => setting.request && fieldOf(instance, setting) === undefined,
  );
  if (missing.length === 0) return undefined;
  return `Fill in ${missing.map(({ label, request }) => `“${label}” (${request})`).join(" and ")}.`;
}

function parseSpan(text: string, { times }: Scene): number[] {
  const ends = text.split(" to ").map((end) => end.trim());
  if (ends.length !== 2) throw new InputError('give two ends, with " to " between them');
  return ends.map((end) => {
    const point = times ? times.find(([, label]) => label === end)?.[0] : parseNumber(end);
    if (point !== undefined) return point;
    throw new InputError(`give times at which an interval starts or ends, such as ${times?.[0]?.[1]}`);
  });
}

function parse(text: string, { kind, field }: Setting, scene: Scene): unknown {
  if (kind === "span") return parseSpan(text, scene);
  if (text.trim() === "") return undefined;
  if (kind === "name") return text;
  if (kind === "names") return text.split(",").map((name) => name.trim());
  if (kind === "number") return parseNumber(text);
  const numbers = text.split(",").map(parseNumber);
  return field === "rowCapacity" && numbers.length === 1 ? numbers[0] : numbers;
}

function show(value: unknown, { kind }: Setting, { times }: Scene): string {
  if (!Array.isArray(value)) return String(value ?? "");
  if (kind !== "span") return value.join(", ");
  return value.map((point) => times?.find(([known]) => known === point)?.[1] ?? point).join(" to ");
}

interface Props {
  readonly scene: Scene;
  readonly faultyField: string | undefined;
  readonly onChange: (instance: Instance) => void;
}

/** The fields of an instance other than its costs. */
export function Settings({ scene, faultyField, onChange }: Props): JSX.Element {
  const { instance } = scene;
  const edges = ("edges" in instance && instance.edges?.slice(0, SUGGESTING_EDGES)) || [];
  const nodes = [...new Set(edges.flatMap(({ from, to }) => [String(from), String(to)]))];
  return (
    <div class="fields">
      {entryOf(instance).settings.map((setting) => {
        const { field, label, kind, on = false } = setting;
        const value = fieldOf(instance, setting);
        const set = (next: unknown): void => onChange({ ...instance, [field]: next });
        return kind === "flag" ? (
          <label key={field} class="flag">
            <input
              type="checkbox"
              checked={Boolean(value ?? on)}
              onChange={({ currentTarget }) => set(currentTarget.checked)}
            />
            {label}
          </label>
        ) : (
          <TextField
            key={field}
            label={label}
            value={show(value, setting, scene)}
            suggestions={kind === "name" ? nodes : undefined}
            placeholder={field === "demand" && "dimensions" in instance ? instance.dimensions?.join(", ") : undefined}
            invalid={faultyField === field}
            onCommit={(text) => set(parse(text, setting, scene))}
          />
        );
      })}
    </div>
  );
}
