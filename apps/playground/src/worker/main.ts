import { InputError } from "@minnorm/norms";
import type { Job, Report } from "./messages.ts";

const report = (news: Report): void => self.postMessage(news);

async function perform(job: Job): Promise<void> {
  if (job.kind === "solve") return (await import("./solving.ts")).solveJob(job, report);
  const { readFile, readLink } = await import("./reading.ts");
  report(job.kind === "read" ? { reading: await readFile(job) } : { state: await readLink(job.fragment) });
}

self.onmessage = async ({ data }: MessageEvent<Job>): Promise<void> => {
  try {
    await perform(data);
    report({ done: true });
  } catch (error) {
    const failure =
      error instanceof InputError
        ? { message: error.message, field: error.path?.[0]?.toString() }
        : { message: `the run failed: ${error instanceof Error ? error.message : error}` };
    report({ failure, done: true });
  }
};
