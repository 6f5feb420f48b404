// A plugin's problems, made safe to use: what its code throws or gets wrong is put down to the plugin.

import type { Problem } from "@minnorm/reduction";
import { type Definition, type Draft, InputError } from "@minnorm/reduction/definition";
import { isInputError } from "../input/prefixed.js";

export function messageOf(error: unknown): string {
  return (error instanceof Error ? error.message : String(error)).split("\n")[0];
}

function faultOf(problem: Problem | undefined, name: string): string | undefined {
  const has = (key: keyof Problem): boolean => typeof problem?.[key] === "function";
  if (typeof problem?.costs?.length !== "number") return "a list of costs";
  if (problem.name !== name) return `the name "${name}"`;
  if (!has("isFeasible") || !has("describe")) return "the functions isFeasible and describe";
  return has("createOracle") || has("formulate") ? undefined : "a function createOracle or formulate";
}

export function bareDefinition(name: string, factory: unknown, plugin: string): Definition {
  return {
    name,
    description: `from ${plugin}`,
    forms: [],
    load: async () => factory as Awaited<ReturnType<Definition["load"]>>,
  };
}

export function guarded(definition: Definition, plugin: string): Definition {
  const { name } = definition;
  const create = async (instance: Draft): Promise<Problem> => {
    const problem = await Promise.resolve(definition.load())
      .then((factory) => factory(instance))
      .catch((error) => {
        if (isInputError(error)) throw error;
        throw new InputError(`the plugin ${plugin} cannot make a ${name} of this instance: ${messageOf(error)}`);
      });
    const fault = faultOf(problem, name);
    if (fault) throw new InputError(`the plugin ${plugin} is faulty: its problem ${name} needs ${fault}`);
    return problem;
  };
  return { ...definition, load: async () => create };
}
