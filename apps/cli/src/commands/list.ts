import type { Command } from "commander";
import { oneOf } from "../flags.js";
import { TOPICS, type Topic, topicLines } from "../help.js";
import { printLines } from "../output/terminal.js";
import type { Registry } from "../registry.js";

export function addList(program: Command, registry: Registry): void {
  program
    .command("list")
    .description("list the problems, norms, methods, formats and backends")
    .argument("[topic]", `only one of ${TOPICS.join(", ")}`, oneOf(TOPICS))
    .addHelpText("after", "\nExamples:\n  minnorm list\n  minnorm list norms")
    .action((topic: Topic | undefined) => printLines(process.stdout, topicLines(registry, topic ? [topic] : TOPICS)));
}
