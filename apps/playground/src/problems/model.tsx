import type { ModelSolution } from "@minnorm/model";
import { Bars } from "../drawings/bars.tsx";
import type { InstanceOf, ProblemView } from "./view.ts";

const STAFF = ["Ada", "Ben", "Cleo", "Dev"];
/** Each day's hours, and the people that it needs. */
const DAYS = { Fri: [8, 1], Sat: [12, 2], Sun: [10, 2], Mon: [6, 1] };
/** A senior's shift counts more hours, as it includes the handover. */
const HANDOVER = [0, 1, 2, 3];

const days = Object.entries(DAYS);
const on = (person: string, day: string): string => `${person} on ${day}`;

export const view: ProblemView<InstanceOf<"model">, ModelSolution> = {
  job: "Share work",
  name: "Your own model",
  example: {
    title: "A rota as a linear model",
    story:
      "Any LP or MPS file will do: name the variables or rows that are to be fair. Here they are each carer's hours.",
    noun: "weekend",
    unit: "h",
    norm: "leximax",
    instance: {
      problem: "model",
      variables: STAFF.flatMap((person) => days.map(([day]) => ({ name: on(person, day), max: 1, integer: true }))),
      constraints: [
        ...days.map(([day, [, needed]]) => ({
          name: `cover ${day}`,
          variables: STAFF.map((person) => on(person, day)),
          coefficients: STAFF.map(() => 1),
          min: needed,
        })),
        ...STAFF.map((person, seniority) => ({
          name: `hours ${person}`,
          variables: days.map(([day]) => on(person, day)),
          coefficients: days.map(([, [hours]]) => hours + HANDOVER[seniority]),
          min: 0,
        })),
      ],
      outcomes: ["hours *"],
    },
  },
  canDraw: () => true,
  Drawing: ({ scene, solution, rival, tint }) => (
    <Bars
      label="The outcomes"
      bars={solution.outcomes.map(({ name, value }) => ({ name, total: value, colour: tint(value) }))}
      others={rival?.outcomes.map(({ value }) => value) ?? []}
      isMaximizing={scene.instance.maximize === true}
    />
  ),
};
