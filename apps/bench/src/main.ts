import { cpus } from "node:os";
import { Argument, Command, InvalidArgumentError } from "commander";
import { paperRatioSuite } from "./paper/ratios.js";
import { paperSizeSuite } from "./paper/sizes.js";
import type { Settings, Suite } from "./suite.js";
import { allocationSuite } from "./suites/allocation.js";
import { milpSuite, orderedSuite, plainSuite } from "./suites/assignment.js";
import { batchSuite } from "./suites/batch.js";
import { clusteringSuite, steinerSuite } from "./suites/contributed.js";
import { coverSuite, intervalSuite } from "./suites/covers.js";
import { generatedSuite } from "./suites/generated.js";
import { memorySuite, overshootSuite } from "./suites/large.js";
import { cutSuite, roadSuite } from "./suites/networks.js";
import { pairingSuite } from "./suites/pairing.js";
import { rulesSuite } from "./suites/rules.js";
import { scalingSuite } from "./suites/scaling.js";
import { sitesSuite } from "./suites/sites.js";
import { startUpSuite } from "./suites/start-up.js";

const SUITES: readonly Suite[] = [
  plainSuite,
  milpSuite,
  orderedSuite,
  roadSuite,
  cutSuite,
  pairingSuite,
  allocationSuite,
  rulesSuite,
  sitesSuite,
  coverSuite,
  intervalSuite,
  clusteringSuite,
  steinerSuite,
  generatedSuite,
  memorySuite,
  overshootSuite,
  scalingSuite,
  startUpSuite,
  batchSuite,
  paperRatioSuite,
  paperSizeSuite,
];

function readCount(text: string): number {
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  throw new InvalidArgumentError("Give a whole number above 0.");
}

async function runSuites(names: readonly string[], settings: Settings): Promise<void> {
  console.log(`Node ${process.versions.node}, ${cpus().length} cores of ${cpus()[0]?.model}\n`);
  console.log("| work | target | measured | met |\n|---|---|---|---|");
  for (const suite of SUITES.filter(({ name }) => names.length === 0 || names.includes(name))) {
    if (suite.needsData && !settings.data) {
      console.error(`Skipping ${suite.name}: it needs --data DIR.`);
      continue;
    }
    for await (const { work, target = "", measured, met } of suite.run(settings)) {
      console.log(`| ${work} | ${target} | ${measured} | ${met === undefined ? "" : met ? "yes" : "**no**"} |`);
    }
  }
}

await new Command("npm run bench --")
  .description("Times minnorm beside other solvers, checks every answer, and prints a Markdown table.")
  .addArgument(new Argument("[suite...]", "the suites to run; by default all").choices(SUITES.map(({ name }) => name)))
  .option("--data <dir>", "a folder of public benchmark files: road/, max-flow/, set-cover/, …")
  .option("--seeds <n>", "instances of each generated kind", readCount, 3)
  .option("--quick", "stop integer programs once they have taken three times what the target asks, not at 60 s")
  .option("--plot <file>", "write the plot of time against size here, as SVG")
  .action(runSuites)
  .parseAsync();
