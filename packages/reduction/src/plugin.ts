import type { Backend } from "@minnorm/lp";
import type { Problem } from "./problem.js";

/** The default export of a module that `minnorm --plugin` loads. Names are lower-case words joined by hyphens. */
export interface Plugin {
  /** Under each problem's name, its factory. That is given a JSON instance unchecked, and throws if it is bad. */
  readonly problems?: Readonly<Record<string, (instance: never) => Problem | Promise<Problem>>>;
  /** Each is chosen by its own `name`. */
  readonly backends?: readonly Backend[];
}
