// What the command line can say of a problem that it knows only by the `Problem` interface.
import { InputError } from "@minnorm/norms";
import type { Problem } from "@minnorm/reduction";
import { counted } from "../output/wording.js";
import type { ProblemEntry } from "../problems/entry.js";
import { isRecord } from "./shape.js";

const MAX_REMARKS = 8;
const MAX_REMARK_LENGTH = 110;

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

/** One line a field of the solution, cut short. */
function remarksOn(solution: unknown): string[] {
  return Object.entries(isRecord(solution) ? solution : { solution })
    .filter(([, value]) => value !== undefined)
    .slice(0, MAX_REMARKS)
    .map(([field, value]) => `${field}: ${JSON.stringify(value)}`)
    .map((line) => (line.length > MAX_REMARK_LENGTH ? `${line.slice(0, MAX_REMARK_LENGTH)}…` : line));
}

export function pluginEntry(
  name: string,
  factory: (instance: never) => Problem | Promise<Problem>,
  plugin: string,
): ProblemEntry {
  async function make(instance: unknown): Promise<Problem> {
    try {
      return await factory(instance as never);
    } catch (error) {
      // A plugin may have its own copy of the library, whose errors are of another class.
      if (error instanceof Error && error.name === "InputError")
        throw new InputError(error.message, error as InputError);
      throw new InputError(`the plugin ${plugin} cannot make a ${name} of this instance: ${messageOf(error)}`);
    }
  }

  return {
    description: `from ${plugin}`,
    settings: [],
    async create(instance) {
      const problem = await make(instance);
      const fault = faultOf(problem, name);
      if (fault) throw new InputError(`the plugin ${plugin} is faulty: its problem ${name} needs ${fault}`);
      return problem;
    },
    present: (_instance, _timeline, problem) => ({
      summary: `${name}, among ${counted(problem.costs.length, "element")}`,
      noun: ["element"],
      headings: ["name"],
      items: (_solution, selected) =>
        selected.map((element) => ({
          names: [problem.locate?.(element).name ?? `#${element}`],
          cost: problem.costs[element],
          element,
        })),
      remarks: remarksOn,
    }),
  };
}
