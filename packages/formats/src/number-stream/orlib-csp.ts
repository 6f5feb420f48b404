// OR-Library crew scheduling: the task count and a time limit, each task's start and end, then `i j cost` transitions.
import { exactSum } from "../exact-sum.js";
import { failAt } from "../messages.js";
import type { Grammar } from "./stream.js";

export const orlibCsp: Grammar = {
  format: "orlib-csp",
  kind: "intervals",
  options: [],
  opening: 2,
  match(stream) {
    const count = stream.size(0, "the number of tasks", "edges");
    stream.count(1, "the time limit");
    const placeOf = (task: number): number => 2 + 2 * task;
    for (let place = placeOf(0); place < placeOf(count); place += 2) {
      if (stream.count(place, "a task's start") > stream.count(place + 1, "a task's end")) {
        failAt(stream.lineOf(place), "this task ends before it starts; swap its times");
      }
    }
    // At least one transition, or any two columns of numbers might pass for this format.
    let place = placeOf(count);
    do {
      const [before, after] = [place, place + 1].map((at) => placeOf(stream.index(at, "a task", count) - 1));
      if (stream.values[before + 1] > stream.values[after]) {
        failAt(stream.lineOf(place), "this transition leads to a task that has already begun; delete it");
      }
      place = stream.skip(place + 2, 1, "a transition's cost");
    } while (place < stream.values.length);

    return () => {
      const target: [number, number] = [Infinity, -Infinity];
      const intervals = Array.from({ length: count }, (_, task) => {
        const [start, end] = stream.values.slice(placeOf(task), placeOf(task + 1));
        target[0] = Math.min(target[0], start);
        target[1] = Math.max(target[1], end);
        return { id: task + 1, start, end, cost: exactSum([end, -start]) };
      });
      return {
        source: { kind: "intervals", intervals, target },
        notes: ["A task's cost is its duration. The time limit and the transitions are not used."],
        lineOf: ([field, task]) => (field === "intervals" ? stream.lineOf(placeOf(Number(task))) : undefined),
      };
    };
  },
};
