// Counts a batch's answers, shows them on a terminal as they come, and sums them up.
import { counted } from "@minnorm/reduction/definition";
import { canRedraw, ERASE_LINE, redraw } from "../output/progress.js";

const REDRAW_MILLISECONDS = 200;

export class Tally {
  errors = 0;
  private jobs = 0;
  private earlier = 0;
  private bytes = 0;
  private firstError: string | undefined;
  private readonly startedAt: number = performance.now();
  private readonly ticker: NodeJS.Timeout | undefined;

  /** The jobs are not counted beforehand, so the share done is that of the job file's bytes, where it has a size. */
  constructor(
    private readonly stream: NodeJS.WriteStream,
    private readonly totalBytes: number,
  ) {
    if (canRedraw(stream)) this.ticker = setInterval(() => this.draw(), REDRAW_MILLISECONDS);
  }

  answered(size: number, error: string | undefined): void {
    this.count(size, error !== undefined);
    this.firstError ??= error;
  }

  recalled(size: number, failed: boolean): void {
    this.count(size, failed);
    this.earlier++;
  }

  /** Erases the progress line, and gives the summary. */
  end(): string[] {
    clearInterval(this.ticker);
    if (this.ticker) this.stream.write(ERASE_LINE);
    const earlier = this.earlier > 0 ? `; ${this.earlier.toLocaleString("en-US")} from an earlier run` : "";
    return [`${this.counts()}${earlier}.`, ...(this.firstError ? [`The first error: ${this.firstError}`] : [])];
  }

  private count(size: number, failed: boolean): void {
    this.jobs++;
    this.bytes += size;
    if (failed) this.errors++;
  }

  private counts(): string {
    return `${counted(this.jobs, "job")} answered, ${counted(this.errors, "error")}`;
  }

  private draw(): void {
    const seconds = ((performance.now() - this.startedAt) / 1000).toFixed(0);
    const share = this.totalBytes > 0 ? `, about ${Math.floor((100 * this.bytes) / this.totalBytes)}% done` : "";
    redraw(this.stream, `${seconds} s  ${this.counts()}${share}`);
  }
}
