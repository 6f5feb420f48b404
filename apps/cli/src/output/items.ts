import type { Problem, Result, SolvedResult } from "@minnorm/reduction";
import { counted, type Presentation } from "@minnorm/reduction/definition";
import type { Loaded } from "../input/load.js";
import { isRecord } from "../plugins/shape.js";
import { table } from "./table.js";

const MAX_REMARKS = 8;
const MAX_REMARK_LENGTH = 110;

export type Picked = Pick<Result, "solution" | "selected"> & Pick<SolvedResult, "rules">;

export function remarkLines({ presentation }: Loaded, { solution }: Picked): string[] {
  return (presentation.remarks?.(solution) ?? []).flatMap((remark) =>
    typeof remark === "string"
      ? remark
      : [
          "",
          ...table(
            remark,
            remark[0].map((_, column) => (column > 0 ? "right" : "left")),
          ),
        ],
  );
}

/** One line a field of the solution, cut short. */
function remarksOn(solution: unknown): string[] {
  return Object.entries(isRecord(solution) ? solution : { solution })
    .filter(([, value]) => value !== undefined)
    .slice(0, MAX_REMARKS)
    .map(([field, value]) => `${field}: ${JSON.stringify(value)}`)
    .map((line) => (line.length > MAX_REMARK_LENGTH ? `${line.slice(0, MAX_REMARK_LENGTH)}…` : line));
}

/** For a problem whose definition has no words of its own. */
export function plainPresentation(problem: Problem): Presentation {
  return {
    summary: () => `${problem.name}, among ${counted(problem.costs.length, "element")}`,
    noun: ["element"],
    headings: ["name"],
    elementCount: problem.costs.length,
    element: (element) => ({ names: [problem.locate?.(element).name ?? `#${element}`] }),
    remarks: remarksOn,
  };
}
