import { InputError } from "@minnorm/norms";
import type { Job, Report } from "./messages.ts";

const report = (news: Report): void => self.postMessage(news);

async function perform(job: Job): Promise<void> {
  if (job.kind === "read") return (await import("./reading.ts")).readFile(job, report);
  if (job.kind === "link") return report({ state: await (await import("./reading.ts")).readLink(job.fragment) });
  if (job.kind === "write") return report({ file: await (await import("./writing.ts")).pickFile(job) });
  const { solveJob, traceFrontier } = await import("./solving.ts");
  return job.kind === "solve" ? solveJob(job, report) : traceFrontier(job, report);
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
