// What every app does with a problem's settings.
import type { Definition, Draft, Setting, Timeline } from "./definition.js";

export const MAXIMIZE: Setting = {
  name: "maximize",
  label: "Maximize scores",
  help: "the numbers are scores: lift the lowest",
};

export function fieldOf({ name, field = name }: Setting): string {
  return field;
}

/** Such as `--row-capacity`. */
export function flagOf({ name }: Setting): string {
  return `--${name.replace(/[A-Z]/g, "-$&").toLowerCase()}`;
}

/** A copy of the instance, with the setting's field as this text gives it. A switch ignores the text. */
export function withSetting<Input extends Draft>(
  instance: Input,
  setting: Setting,
  text: string,
  timeline?: Timeline,
): Input {
  const value = setting.parse ? setting.parse(text, instance, timeline) : !setting.argument || text;
  return { ...instance, [fieldOf(setting)]: value };
}

/** Those whose field has no default, and has not been given. */
export function missingSettings({ forms, settings = [] }: Definition, instance: Draft): Setting[] {
  const isNeeded = (field: string): boolean => forms.some((form) => form[field]?.presence === "settable");
  return settings.filter((setting) => isNeeded(fieldOf(setting)) && instance[fieldOf(setting)] === undefined);
}
