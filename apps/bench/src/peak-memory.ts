// Preloaded into `minnorm batch`: prints the process's peak memory in KiB as it ends, threads included.
import { isMainThread } from "node:worker_threads";

if (isMainThread) process.on("exit", () => console.log(String(process.resourceUsage().maxRSS)));
