import type { Instance } from "@minnorm/formats";
import { fieldOf, flagOf, missingSettings, withSetting } from "@minnorm/reduction/definition";
import type { JSX } from "preact";
import { definitionOf, timelineOf } from "../problems/index.ts";
import type { Scene } from "../state.ts";
import { TextField } from "./text-field.tsx";

/** Asks for the fields that a file has left open. */
export function requestOf(instance: Instance): string | undefined {
  const missing = missingSettings(definitionOf(instance), instance);
  if (missing.length === 0) return undefined;
  return `Fill in ${missing.map(({ label, help }) => `“${label}” (${help})`).join(" and ")}.`;
}

/** A definition speaks of flags, where the page has fields. */
export function withLabels(message: string | undefined, { instance }: Scene): string | undefined {
  const { settings = [] } = definitionOf(instance);
  return settings.reduce((text, setting) => text?.replaceAll(flagOf(setting), `“${setting.label}”`), message);
}

interface Props {
  readonly scene: Scene;
  readonly faultyField: string | undefined;
  readonly onChange: (instance: Instance) => void;
}

/** The fields of an instance other than its costs. */
export function Settings({ scene, faultyField, onChange }: Props): JSX.Element {
  const { instance } = scene;
  const timeline = timelineOf(scene);
  return (
    <div class="fields">
      {definitionOf(instance)
        .settings?.filter(({ parseTable, merge }) => !parseTable && !merge)
        .map((setting) => {
          const { name, label } = setting;
          const field = fieldOf(setting);
          const value: unknown = Reflect.get(instance, field);
          const set = (text: string): Instance => withSetting(instance, setting, text, timeline);
          const cleared = { ...instance, [field]: undefined };
          return setting.argument ? (
            <TextField
              key={name}
              label={label}
              value={setting.show?.(instance, timeline) ?? [value ?? []].flat().join(", ")}
              suggestions={setting.suggest?.(instance)}
              invalid={faultyField === field}
              onCommit={(text) => onChange(text.trim() === "" && !setting.show ? cleared : set(text))}
            />
          ) : (
            <label key={name} class="flag">
              <input
                type="checkbox"
                checked={value === Reflect.get(set(""), field)}
                onChange={({ currentTarget }) => onChange(currentTarget.checked ? set("") : cleared)}
              />
              {label}
            </label>
          );
        })}
    </div>
  );
}
