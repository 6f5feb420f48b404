// A file that a setting names, and that is read as the problem too, such as the sites of a clustering.
import { type AnyInstance, type Reading, type ReadOptions, readInstance } from "@minnorm/formats";
import { type Definition, flagOf, InputError, type Setting } from "@minnorm/reduction/definition";
import { Option } from "commander";
import { isInputError } from "./prefixed.js";

/** What differs between two files has a flag for each. */
export function secondFileOptions(setting: Setting): Option[] {
  const flag = flagOf(setting);
  return [
    new Option(`${flag}-sheet <name>`, `the sheet of ${flag}`),
    new Option(`${flag}-name-column <column>`, `the column of names in ${flag}`),
  ];
}

export async function readSecondFile(
  definition: Definition,
  setting: Setting,
  flags: ReadOptions,
  bytes: Uint8Array,
): Promise<Pick<Reading<AnyInstance>, "instance" | "notes">> {
  const own: ReadOptions = {
    problem: definition.name,
    metric: flags.metric,
    encoding: flags.encoding,
    sheet: Reflect.get(flags, `${setting.name}Sheet`),
    nameColumn: Reflect.get(flags, `${setting.name}NameColumn`),
  };
  const read = (options: ReadOptions): Promise<Reading<AnyInstance>> =>
    readInstance(bytes, { ...options, problems: [definition] }).catch((error) => {
      if (!isInputError(error)) throw error;
      // The first file's notation serves this one too, where it is in doubt.
      const shared = (["decimal", "delimiter", "layout"] as const).find(
        (option) =>
          flags[option] !== undefined && options[option] === undefined && error.message.includes(`--${option}`),
      );
      if (shared) return read({ ...options, [shared]: flags[shared] });
      const message = error.message.replace(/--(sheet|name-column)\b/g, `${flagOf(setting)}-$1`);
      const isBeyondFlags = /--(table|ignore|keep|cost|format)\b/.test(message);
      throw new InputError(isBeyondFlags ? `${message}. That flag is for the first file, so edit this one` : message);
    });
  const { instance, notes } = await read(own);
  // Its points are no clients, so what is said of their people does not apply.
  const kept = notes.filter((note) => !note.includes("--weight-column"));
  return { instance, notes: kept.map((note) => note.replace("Every point counts alike; n", "N")) };
}
