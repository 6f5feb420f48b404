import type { AllocationSolution } from "@minnorm/allocation";
import { Bars } from "../drawings/bars.tsx";
import type { InstanceOf, ProblemView } from "./view.ts";

export const view: ProblemView<InstanceOf<"allocation">, AllocationSolution> = {
  job: "Share work",
  name: "Workloads",
  example: {
    title: "Who does which job?",
    story: "Each job needs one worker. The fewest hours in all go to whoever is fastest, and leave others idle.",
    noun: "workload",
    unit: "h",
    norm: "max",
    instance: {
      problem: "allocation",
      rows: ["Ines", "Jonas", "Keiko", "Luca"],
      columns: ["Audit", "Backup", "Cabling", "Demo", "Export", "Firewall", "Guide", "Helpdesk", "Install"],
      costs: [
        [6, 2, 5, 3, 4, 7, 3, 5, 6],
        [8, 3, 4, 6, 5, 9, 6, 6, 7],
        [9, 4, 7, 4, 6, 8, 5, 8, 5],
        [7, 5, 6, 5, 7, 10, 4, 7, 8],
      ],
      perColumn: 1,
      totals: "rows",
    },
  },
  canDraw: ({ totals }) => totals !== undefined,
  Drawing({ scene: { instance }, solution: { pairs, totals = [] }, rival, tint }) {
    const [owner, task] = instance.totals === "rows" ? (["row", "column"] as const) : (["column", "row"] as const);
    const parts = new Map(totals.map(({ name }) => [name, [] as { name: string; cost: number; element: number }[]]));
    for (const pair of pairs) parts.get(pair[owner])?.push({ ...pair, name: String(pair[task]) });
    return (
      <Bars
        label="Each one's total"
        bars={totals.map(({ name, total }) => ({
          name: String(name),
          total,
          colour: tint(total),
          parts: parts.get(name),
        }))}
        others={rival?.totals?.map(({ total }) => total) ?? []}
        isMaximizing={instance.maximize === true}
      />
    );
  },
};
