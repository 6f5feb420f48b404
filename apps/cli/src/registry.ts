import { CATALOGUE } from "@minnorm/catalogue";
import type { Backend } from "@minnorm/lp";
import type { Definition } from "@minnorm/reduction/definition";

/** The problems and the backends that this command can use: the built-in ones, and those of its plugins. */
export interface Registry {
  readonly problems: readonly Definition[];
  /** Each is imported only when it is named. */
  readonly backends: Readonly<Record<string, () => Promise<Backend>>>;
}

export const BUILT_IN: Registry = {
  problems: CATALOGUE,
  backends: {
    highs: async () => (await import("@minnorm/lp/highs")).highs,
    glpk: async () => (await import("@minnorm/lp/glpk")).glpk,
    jslp: async () => (await import("@minnorm/lp/jslp")).jslp,
  },
};
