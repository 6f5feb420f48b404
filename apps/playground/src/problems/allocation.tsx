import type { AllocationSolution } from "@minnorm/allocation";
import { MAX_SIDE, Pairs } from "../drawings/pairs.tsx";
import { pairsOf, sidesOf } from "./matrix.ts";
import type { InstanceOf, ProblemView } from "./view.ts";

export const view: ProblemView<InstanceOf<"allocation">, AllocationSolution> = {
  job: "Match",
  name: "Seats",
  example: {
    title: "Who gets which course?",
    story: "Each student ranks five courses of two seats. The least total of ranks gives someone their fourth choice.",
    noun: "rank",
    norm: "leximax",
    instance: {
      problem: "allocation",
      rows: ["Amara", "Bilal", "Chen", "Dora", "Emil", "Farah", "Goran", "Hana", "Ivo", "Jun"],
      columns: ["Pottery", "Drama", "Chess", "Robotics", "Latin"],
      costs: [
        [1, 2, 3, 5, 4],
        [1, 2, 4, 3, 5],
        [1, 2, 3, 4, 5],
        [3, 1, 2, 4, 5],
        [2, 1, 3, 5, 4],
        [4, 3, 1, 2, 5],
        [2, 5, 1, 3, 4],
        [5, 3, 4, 1, 2],
        [3, 4, 2, 1, 5],
        [4, 2, 5, 3, 1],
      ],
      perRow: 1,
      perColumn: { max: 2 },
    },
  },
  canDraw: (instance) => !instance.totals && sidesOf(instance).every(({ length }) => length <= MAX_SIDE),
  Drawing: ({ scene, solution, paint }) => (
    <Pairs label="The pairs" sides={sidesOf(scene.instance)} pairs={pairsOf(solution, paint)} />
  ),
};
