// The flags that `batch` and `worker` share.
import { availableParallelism } from "node:os";
import { Option } from "commander";
import { numeric } from "../flags.js";

export interface PoolFlags {
  readonly threads: number;
}

export function countUpTo(most: number): (text: string) => number {
  return numeric(`a whole number from 1 to ${most}`, (value) => Number.isInteger(value) && value >= 1 && value <= most);
}

export function threadsOption(): Option {
  return new Option("--threads <n>", "how many jobs to solve at once")
    .argParser(countUpTo(1024))
    .default(availableParallelism(), "one a core");
}
