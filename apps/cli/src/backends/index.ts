import type { Backend } from "@minnorm/lp";

/** Each is imported only when it is named. */
export const BACKENDS = {
  highs: async (): Promise<Backend> => (await import("@minnorm/lp/highs")).highs,
  glpk: async (): Promise<Backend> => (await import("@minnorm/lp/glpk")).glpk,
  jslp: async (): Promise<Backend> => (await import("@minnorm/lp/jslp")).jslp,
} as const;

export type BackendName = keyof typeof BACKENDS;
