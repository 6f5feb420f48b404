import type { Backend } from "@minnorm/lp";
import type { Definition } from "./definition/definition.js";
import type { Problem } from "./problem.js";

/** The default export of a module that `minnorm --plugin` loads. Names are lower-case words joined by hyphens. */
export interface Plugin {
  /** Each problem gets all that a built-in one has: checked JSON, tables, flags and `generate`. */
  readonly definitions?: readonly Definition[];
  /** Under each problem's name, a bare factory. That is given a JSON instance unchecked, and throws if it is bad. */
  readonly problems?: Readonly<Record<string, (instance: never) => Problem | Promise<Problem>>>;
  /** Each is chosen by its own `name`. */
  readonly backends?: readonly Backend[];
}
