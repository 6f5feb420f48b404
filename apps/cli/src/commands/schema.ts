import { instanceJsonSchema, resultJsonSchema } from "@minnorm/formats";
import type { Command } from "commander";
import { oneOf } from "../flags.js";
import { printJson } from "../output/terminal.js";

const SCHEMAS = { instance: instanceJsonSchema, result: resultJsonSchema } as const;

export function addSchema(program: Command): void {
  program
    .command("schema")
    .description("print the JSON Schema of an instance or of a result")
    .argument("<kind>", "instance or result", oneOf(Object.keys(SCHEMAS)))
    .addHelpText("after", "\nExamples:\n  minnorm schema instance > instance.schema.json")
    .action(async (kind: keyof typeof SCHEMAS) => printJson(await SCHEMAS[kind](), []));
}
