import type { Progress } from "@minnorm/reduction";
import { formatNumber } from "@minnorm/reduction/definition";
import { formatPercent } from "./percent.js";

export interface ProgressLine {
  /** Starts the clock of the next search. */
  begin(name: string): void;
  show(progress: Progress): void;
  end(): void;
}

const REDRAW_MILLISECONDS = 100;
export const ERASE_LINE = "\r\x1b[K";

export function canRedraw(stream: NodeJS.WriteStream): boolean {
  return stream.isTTY && process.env.TERM !== "dumb";
}

export function redraw(stream: NodeJS.WriteStream, text: string): void {
  // A line that wraps could not be erased.
  stream.write(ERASE_LINE + text.slice(0, (stream.columns || 80) - 1));
}

function figures({ value, lowerBound, upperBound, gap }: Progress): string {
  return ` = ${formatNumber(value)}, bound ${formatNumber(upperBound ?? lowerBound)}, gap ${formatPercent(gap)}`;
}

/** One line that is rewritten in place, and whose clock runs on between improvements. Only a terminal gets it. */
export function progressLine(stream: NodeJS.WriteStream, wanted: boolean): ProgressLine {
  const enabled = wanted && canRedraw(stream);
  let search: { name: string; startedAt: number; latest?: Progress } | undefined;
  let drawnAt = performance.now();
  let visible = false;

  function draw(): void {
    if (!enabled || !search || performance.now() - drawnAt < REDRAW_MILLISECONDS) return;
    drawnAt = performance.now();
    visible = true;
    const seconds = ((drawnAt - search.startedAt) / 1000).toFixed(1);
    const state = search.latest ? `${figures(search.latest)}  (Ctrl-C keeps the best)` : ": searching";
    redraw(stream, `${seconds} s  ${search.name}${state}`);
  }

  const ticker = enabled ? setInterval(draw, REDRAW_MILLISECONDS / 2) : undefined;
  return {
    begin(name) {
      search = { name, startedAt: performance.now() };
    },
    show(progress) {
      if (search) search.latest = progress;
      draw();
    },
    end() {
      clearInterval(ticker);
      if (visible) stream.write(ERASE_LINE);
    },
  };
}
