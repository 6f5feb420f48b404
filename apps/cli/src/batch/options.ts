// A job's options are the flags of `solve`, under their camel-case names, and are checked by the flags' own parsers.

import { InputError } from "@minnorm/norms";
import { Command, InvalidArgumentError, type Option } from "commander";
import { addInstanceFlags, addSearchFlags, type LoadFlags, type SearchFlags } from "../flags.js";
import { RULE_FLAGS } from "../input/rule-flags.js";
import { tableSettings } from "../input/settings.js";
import type { Registry } from "../registry.js";
import { suggestion } from "../suggestion.js";

export interface JobFlags extends LoadFlags, SearchFlags {
  readonly norm?: string;
  readonly method?: string;
}

/** As they would be typed, so that `inf` survives JSON. */
export type JobOptions = Readonly<Record<string, string | true | readonly string[]>>;

/** Its field may be a list. */
function isRepeated(name: string): boolean {
  return RULE_FLAGS.some((flag) => flag === name);
}

export class JobFields {
  /** Whoever writes a job must not choose what a worker opens: none names a module, and a file travels with the job. */
  readonly flags: ReadonlyMap<string, Option>;
  /** Those that name a file. */
  readonly tables: readonly string[];

  constructor(registry: Registry) {
    const template = new Command()
      .optionsGroup("What to solve:")
      .option("--norm <spec>", "what to minimise (default: sum)")
      .option("--method <name>", "the algorithm (default: auto)");
    const { options } = addSearchFlags(addInstanceFlags(template, registry), registry);
    this.flags = new Map(options.map((option) => [option.attributeName(), option]));
    this.tables = tableSettings(registry.problems);
  }

  /** Whether the option bears on how a file is read. */
  isReadOption(name: string): boolean {
    return this.flags.get(name)?.helpGroupHeading === this.flags.get("format")?.helpGroupHeading;
  }

  private parseField(name: string, value: unknown): unknown {
    const option = this.flags.get(name);
    if (!option) {
      const hint = suggestion(name, ["id", "file", ...this.flags.keys()]);
      throw new InputError(`a job has no field ${JSON.stringify(name.slice(0, 100))}.${hint}`);
    }
    if (value === null) return undefined;
    if (option.isBoolean()) {
      if (typeof value === "boolean") return value || undefined;
      throw new InputError(`"${name}" must be true or false`);
    }
    if (isRepeated(name) && Array.isArray(value))
      return value.flatMap((each) => this.parseField(name, Array.isArray(each) ? String(each) : (each ?? {})));
    if (typeof value !== "string" && typeof value !== "number") {
      throw new InputError(`"${name}" must be a string or a number, as it would follow ${option.long}`);
    }
    try {
      return option.parseArg ? option.parseArg(String(value), undefined) : String(value);
    } catch (error) {
      throw error instanceof InvalidArgumentError ? new InputError(`"${name}" is invalid. ${error.message}`) : error;
    }
  }

  parse(fields: object): JobFlags {
    return Object.fromEntries(Object.entries(fields).map(([name, value]) => [name, this.parseField(name, value)]));
  }

  /** The job options among some fields or flags. `null` and `false` leave an option out. */
  among(fields: object): JobOptions {
    return Object.fromEntries(
      Object.entries(fields)
        .filter(([name, value]) => this.flags.has(name) && value !== undefined && value !== null && value !== false)
        .map(([name, value]) => [name, Array.isArray(value) ? value.map(String) : value === true || String(value)]),
    );
  }
}
