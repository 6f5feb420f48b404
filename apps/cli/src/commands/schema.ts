import { instanceJsonSchema, resultJsonSchema } from "@minnorm/formats";
import type { Command } from "commander";
import { oneOf } from "../flags.js";
import { printJson } from "../output/terminal.js";
import type { Registry } from "../registry.js";

export function addSchema(program: Command, registry: Registry): void {
  program
    .command("schema")
    .description("print the JSON Schema of an instance or of a result")
    .argument("<kind>", "instance or result", oneOf(["instance", "result"]))
    .addHelpText("after", "\nExamples:\n  minnorm schema instance > instance.schema.json")
    .action((kind: string) =>
      printJson(kind === "result" ? resultJsonSchema() : instanceJsonSchema(registry.problems), []),
    );
}
