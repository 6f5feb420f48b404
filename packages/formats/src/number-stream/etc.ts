// Expected times to compute, for load balancing: one time a line, with all the machines of the first job first.
// A first line may give "jobs machines". The files of Braun et al. (2001) have none, and are all 512 × 16.

import { checkSize } from "../limits.js";
import { checkDeclared } from "../lines.js";
import { failAt } from "../messages.js";
import { numbered } from "../problems.js";
import type { Grammar } from "./stream.js";

const BRAUN = { jobs: 512, machines: 16 };

export const etc: Grammar = {
  format: "etc",
  kind: "quotas",
  options: [],
  opening: 2,
  match(stream) {
    const first = stream.opening === 2 ? 2 : 0;
    const jobs = first ? stream.size(0, "the number of jobs", "nodes") : BRAUN.jobs;
    const machines = first ? stream.size(1, "the number of machines", "nodes") : BRAUN.machines;
    const found = stream.values.length - first;
    checkSize(jobs * machines, "cells", stream.lineOf(0));
    if (!first && found !== jobs * machines) {
      failAt(stream.lineOf(0), `${found} times are not 512 jobs on 16 machines; add a first line "jobs machines"`);
    }
    checkDeclared(jobs * machines, found, `times (${jobs} jobs on ${machines} machines)`, stream.lineOf(0));
    stream.skip(first, found, "a time");
    if (stream.lineCount !== found + first / 2) failAt(stream.lineOf(first), "the times must stand one a line");
    const placeOf = (machine: number, job: number): number => first + job * machines + machine;
    return () => ({
      source: {
        kind: "quotas",
        perColumn: 1,
        totals: "rows",
        costs: numbered(machines).map((_, machine) =>
          numbered(jobs).map((_, job) => stream.values[placeOf(machine, job)]),
        ),
        rows: numbered(machines),
        columns: numbered(jobs),
      },
      notes: [`Read as the times of ${jobs} jobs (columns) on ${machines} machines (rows), listed job by job.`],
      lineOf: ([field, row, column = 0]) =>
        field === "costs" ? stream.lineOf(placeOf(Number(row), Number(column))) : undefined,
    });
  },
};
