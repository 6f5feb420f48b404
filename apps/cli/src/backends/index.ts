import type { Backend } from "@minnorm/lp";

/** Each is imported only when it is named. Plugins add theirs before any command runs. */
export const BACKENDS: Record<string, () => Promise<Backend>> = {
  highs: async (): Promise<Backend> => (await import("@minnorm/lp/highs")).highs,
  glpk: async (): Promise<Backend> => (await import("@minnorm/lp/glpk")).glpk,
  jslp: async (): Promise<Backend> => (await import("@minnorm/lp/jslp")).jslp,
};

export type BackendName = keyof typeof BACKENDS;
