import { CATALOGUE, type Instance } from "@minnorm/catalogue";
import {
  type Definition,
  InputError,
  type Presentation,
  parseNumber,
  type Timeline,
} from "@minnorm/reduction/definition";
import type { Scene } from "../state.ts";
import { formatNumber, problemTitle } from "../wording.ts";
import { JOBS, type ProblemView } from "./view.ts";

const place = ({ example, isFirst }: ProblemView): number =>
  isFirst ? -1 : CATALOGUE.findIndex(({ name }) => name === example.instance.problem);

export const VIEWS: readonly ProblemView[] = Object.values(
  import.meta.glob<ProblemView>("./*.tsx", { eager: true, import: "view" }),
).sort((a, b) => JOBS.indexOf(a.job) - JOBS.indexOf(b.job) || place(a) - place(b));

/** One that can draw the instance. Without one, the pick is shown as a list. */
export function viewOf(instance: Instance): ProblemView | undefined {
  return VIEWS.find((view) => view.example.instance.problem === instance.problem && view.canDraw(instance));
}

/** The one whose example this is, even after editing. */
export function exampleViewOf({ title, instance }: Scene): ProblemView | undefined {
  return VIEWS.find(({ example }) => example.title === title && example.instance.problem === instance.problem);
}

export function definitionOf({ problem }: Instance): Definition {
  return CATALOGUE.find(({ name }) => name === problem) as Definition;
}

export function nameOf({ name, example }: ProblemView): string {
  return name ?? problemTitle(example.instance.problem);
}

export function timelineOf({ times }: Scene<unknown>): Timeline {
  const labels = new Map(times);
  return {
    format: (point) => labels.get(point) ?? (times ? formatNumber(point) : String(point)),
    parse(text) {
      const point = times ? times.find(([, label]) => label === text.trim())?.[0] : parseNumber(text);
      if (point !== undefined) return point;
      throw new InputError(`give a time at which an interval starts or ends, such as ${times?.[0]?.[1]}`);
    },
  };
}

export function presentationOf(scene: Scene): Presentation {
  return definitionOf(scene.instance).present?.(scene.instance, timelineOf(scene)) as Presentation;
}
