// Flags that set a field of the instance, over what the file says.
import type { Timeline } from "@minnorm/formats";
import { InputError } from "@minnorm/norms";
import type { InstanceFlags } from "../flags.js";
import { listed } from "../output/wording.js";
import type { Setting } from "../problems/entry.js";
import { PROBLEMS } from "../problems/index.js";
import { prefixed } from "./prefixed.js";
import type { Instance, Reading } from "./reading.js";

/** Such as "--from and --to". */
export function flagNames(settings: readonly Setting[]): string {
  return listed(settings.map(({ flag }) => `--${flag.replace(/[A-Z]/g, "-$&").toLowerCase()}`));
}

export function givenSettings(problem: string, flags: InstanceFlags): Setting[] {
  return PROBLEMS[problem].settings.filter(({ flag }) => flags[flag] !== undefined);
}

function checkApplicable(problem: string, flags: InstanceFlags): void {
  const names = Object.keys(PROBLEMS);
  for (const setting of names.flatMap((name) => givenSettings(name, flags))) {
    const takers = names.filter((name) => PROBLEMS[name].settings.some(({ flag }) => flag === setting.flag));
    if (takers.includes(problem)) continue;
    throw new InputError(`${flagNames([setting])} applies to ${listed(takers)}, but the problem is ${problem}`);
  }
}

/** A copy of the instance, so that one reading of a file can serve many sets of flags. */
export function applyOverrides({ instance, timeline }: Reading, flags: InstanceFlags): Instance {
  const { problem } = instance;
  checkApplicable(problem, flags);
  const changed: Instance = { ...instance };
  for (const setting of givenSettings(problem, flags)) {
    const given = flags[setting.flag];
    try {
      Object.assign(changed, { [setting.field]: setting.value?.(String(given), changed, timeline) ?? given });
    } catch (error) {
      throw prefixed(flagNames([setting]), error);
    }
  }
  return changed;
}

/** What neither the file nor a flag has given, and has no default. */
export function missingSettings(instance: Instance): Setting[] {
  return PROBLEMS[instance.problem].settings.filter(({ field, required }) => required && !(field in instance));
}

export function checkComplete(instance: Instance): void {
  const missing = missingSettings(instance);
  if (missing.length === 0) return;
  const fields = listed(missing.map(({ field, noun }) => noun ?? `a ${field}`));
  throw new InputError(`a ${instance.problem} needs ${fields}; give ${flagNames(missing)}`);
}

/** The file's timeline, which also gives back the times of `--from` and `--to` as they were typed. */
export function withTypedTimes(timeline: Timeline, { from, to }: InstanceFlags): Timeline {
  const typed = new Map([from, to].flatMap((text) => (text === undefined ? [] : [[timeline.parse(text), text]])));
  return { ...timeline, format: (seconds) => typed.get(seconds) ?? timeline.format(seconds) };
}
