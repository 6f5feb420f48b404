// Flags that set a field of the instance, over what the file says.
import type { Instance } from "@minnorm/formats";
import { InputError } from "@minnorm/norms";
import type { InstanceFlags } from "../flags.js";
import { PROBLEMS } from "../problems.js";

export interface Override {
  readonly flag: string;
  readonly field: string;
  readonly value: unknown;
}

export function overridesOf(flags: InstanceFlags): Override[] {
  return [
    { flag: "--from", field: "source", value: flags.from },
    { flag: "--to", field: "target", value: flags.to },
    { flag: "--undirected", field: "directed", value: flags.undirected && false },
    { flag: "--maximize", field: "maximize", value: flags.maximize },
    { flag: "--partial", field: "partial", value: flags.partial },
    { flag: "--row-capacity", field: "rowCapacity", value: flags.rowCapacity },
  ];
}

/** A copy of the instance, so that one reading of a file can serve many sets of flags. */
export function applyOverrides(instance: Instance, overrides: readonly Override[]): Instance {
  const { fields, required } = PROBLEMS[instance.problem];
  const changed: Instance = { ...instance };
  for (const { flag, field, value } of overrides) {
    if (value === undefined) continue;
    if (!fields.includes(field)) {
      const problems = Object.entries(PROBLEMS).flatMap(([name, entry]) => (entry.fields.includes(field) ? name : []));
      throw new InputError(`${flag} applies to ${problems.join(" and ")}, but the problem is ${instance.problem}`);
    }
    Object.assign(changed, { [field]: value });
  }
  const missing = overrides.filter(({ field }) => required.includes(field) && !(field in changed));
  if (missing.length === 0) return changed;
  const flags = missing.map(({ flag }) => flag).join(" and ");
  throw new InputError(
    `a ${instance.problem} needs a ${missing.map(({ field }) => field).join(" and a ")}; give ${flags}`,
  );
}
