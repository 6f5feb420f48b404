import { Command } from "commander";

/** Goes before or after the command's name. */
export function addPluginFlag(program: Command): Command {
  return program.option(
    "--plugin <package>",
    "load the problems and backends of a package or a JavaScript file; repeat for each",
    (specifier: string, earlier: readonly string[] = []) => [...earlier, specifier],
  );
}

/** Read ahead of the other flags, whose choices depend on the plugins. */
export function pluginsAmong(words: readonly string[], settings: Command): readonly string[] {
  const scout = addPluginFlag(new Command().copyInheritedSettings(settings));
  scout.parseOptions([...words]);
  return scout.opts().plugin ?? [];
}
