// Where a command's product goes: a file that is replaced in one step, or standard output.
import { accessSync, constants, existsSync, statSync } from "node:fs";
import { dirname, extname } from "node:path";
import { InputError } from "@minnorm/norms";
import { systemMessage } from "../input/file.js";

export interface Destination {
  /** In lower case, with its dot. */
  readonly extension: string;
  write(content: string | Uint8Array): Promise<void>;
}

function checkWritable(output: string, input: string | undefined): void {
  accessSync(dirname(output), constants.W_OK);
  if (!existsSync(output)) return;
  const target = statSync(output, { bigint: true });
  if (!target.isFile()) throw new Error("it is not a regular file");
  const source = input !== undefined && existsSync(input) ? statSync(input, { bigint: true }) : undefined;
  if (source?.dev === target.dev && source.ino === target.ino) throw new Error("it is the input; choose another name");
}

/** Checks the file now, so that no work is wasted on it. Without a name there is no destination. */
export function fileDestination(
  flag: string,
  output: string | undefined,
  extensions: readonly string[],
  input?: string,
): Destination | undefined {
  if (output === undefined) return undefined;
  const extension = extname(output).toLowerCase();
  if (!extensions.includes(extension)) {
    throw new InputError(
      `${flag} ${output}: the name must end in ${extensions.join(", ").replace(/, (?=[^,]*$)/, " or ")}`,
    );
  }
  const attempt = (action: () => void): void => {
    try {
      action();
    } catch (error) {
      throw new InputError(`${flag} ${output}: cannot be written: ${systemMessage(error)}`);
    }
  };
  attempt(() => checkWritable(output, input));
  return {
    extension,
    async write(content) {
      const { default: writeFileAtomic } = await import("write-file-atomic");
      attempt(() => writeFileAtomic.sync(output, typeof content === "string" ? content : Buffer.from(content)));
    },
  };
}

export async function deliver(text: string, destination: Destination | undefined): Promise<void> {
  if (destination) await destination.write(text);
  else process.stdout.write(text);
}
