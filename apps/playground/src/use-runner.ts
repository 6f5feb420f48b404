import { useEffect, useMemo } from "preact/hooks";
import { JobRunner } from "./worker/job-runner.ts";

/** A runner whose worker ends with the component. */
export function useRunner(): JobRunner {
  const runner = useMemo(() => new JobRunner(), []);
  useEffect(() => () => runner.close(), [runner]);
  return runner;
}
