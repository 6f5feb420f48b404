/** Turns Ctrl-C into an abort until `release` is called. */
export function catchInterrupt(): { signal: AbortSignal; release: () => void } {
  const interruption = new AbortController();
  const interrupt = (): void => interruption.abort();
  // Only once, so that a second Ctrl-C ends the process as usual.
  process.once("SIGINT", interrupt);
  return { signal: interruption.signal, release: () => void process.off("SIGINT", interrupt) };
}
