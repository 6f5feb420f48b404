import type { Command } from "commander";
import { catalogue, TOPICS, type Topic } from "../catalogue.js";
import { oneOf } from "../flags.js";
import { printLines } from "../output/terminal.js";

export function addList(program: Command): void {
  program
    .command("list")
    .description("list the problems, norms, methods, formats and backends")
    .argument("[topic]", `only one of ${TOPICS.join(", ")}`, oneOf(TOPICS))
    .addHelpText("after", "\nExamples:\n  minnorm list\n  minnorm list norms")
    .action((topic: Topic | undefined) => printLines(process.stdout, catalogue(topic ? [topic] : TOPICS)));
}
