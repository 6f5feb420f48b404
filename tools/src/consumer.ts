import { execFile } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";

const COMMAND_MILLISECONDS = 600_000;

/** Resolves to the standard output, or rejects with all of the output. */
export async function run(folder: string, command: string, ...args: string[]): Promise<string> {
  // `npm run` and `npx` describe their own project in these, which must not reach another.
  const inherited = /^(npm_(package|lifecycle|command|execpath|config_(local_prefix|user_agent))|NODE_PATH$)/;
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !inherited.test(name)));
  try {
    const { stdout } = await promisify(execFile)(command, args, { cwd: folder, env, timeout: COMMAND_MILLISECONDS });
    return stdout.trim();
  } catch (error) {
    const { stdout, stderr, code } = error as { stdout: string; stderr: string; code: unknown };
    throw new Error(`${command} ${args.join(" ")} ended with ${code}\n${stdout}${stderr}`);
  }
}

/** A user's project, which starts as an empty folder. */
export class Consumer {
  constructor(readonly folder: string) {
    mkdirSync(folder);
    this.write("package.json", JSON.stringify({ private: true, type: "module" }));
  }

  write(file: string, text: string): string {
    const path = join(this.folder, file);
    writeFileSync(path, text);
    return path;
  }

  async install(...specs: string[]): Promise<void> {
    await run(this.folder, "npm", "install", "--no-audit", "--no-fund", "--prefer-offline", ...specs);
  }

  /** The licence of every installed package, by name. */
  licences(): Map<string, string | undefined> {
    const { packages }: { packages: Record<string, { license?: string }> } = JSON.parse(
      readFileSync(join(this.folder, "node_modules", ".package-lock.json"), "utf8"),
    );
    return new Map(
      Object.entries(packages).map(([path, { license }]) => [path.replace(/.*node_modules\//, ""), license]),
    );
  }

  evaluate(script: string): Promise<string> {
    return run(this.folder, process.execPath, this.write("script.js", script));
  }

  minnorm(...args: string[]): Promise<string> {
    return run(this.folder, join(this.folder, "node_modules", ".bin", "minnorm"), ...args);
  }
}
