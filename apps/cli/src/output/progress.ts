import type { Progress } from "@minnorm/reduction";
import { formatNumber, formatPercent } from "./wording.js";

export interface ProgressLine {
  show(norm: string, progress: Progress): void;
  clear(): void;
}

const REDRAW_MILLISECONDS = 100;
const ERASE_LINE = "\r\x1b[K";

/** One line that is rewritten in place. It stays silent unless the stream is a terminal. */
export function progressLine(stream: NodeJS.WriteStream): ProgressLine {
  const enabled = stream.isTTY && process.env.TERM !== "dumb";
  let drawnAt = performance.now();
  let visible = false;
  return {
    show(norm, { value, lowerBound, upperBound, gap, seconds }) {
      if (!enabled || performance.now() - drawnAt < REDRAW_MILLISECONDS) return;
      drawnAt = performance.now();
      visible = true;
      const bounds = `${formatNumber(value)}, bound ${formatNumber(upperBound ?? lowerBound)}`;
      const text = `${seconds.toFixed(1)} s  ${norm} = ${bounds}, gap ${formatPercent(gap)}  (Ctrl-C keeps the best)`;
      // A line that wraps could not be erased.
      stream.write(ERASE_LINE + text.slice(0, (stream.columns || 80) - 1));
    },
    clear() {
      if (visible) stream.write(ERASE_LINE);
      visible = false;
    },
  };
}
