import assert from "node:assert/strict";
import { join } from "node:path";
import { run } from "./consumer.js";
import { manifestIn, type Package, publishedPackages, ROOT, SCOPE } from "./workspace.js";

const BIN: string = join(ROOT, "tools", "node_modules", ".bin");

/** The published packages, packed as `pnpm publish` would: with real version ranges, and the root's LICENSE. */
export class Tarballs {
  private readonly packages: readonly Package[] = publishedPackages();

  constructor(private readonly folder: string) {}

  async pack(): Promise<void> {
    const filters = this.packages.map(({ manifest }) => `--filter=${manifest.name}`);
    const pnpm = String(manifestIn(".").packageManager);
    await run(ROOT, "npx", "--yes", pnpm, "--recursive", ...filters, "pack", "--pack-destination", this.folder);
  }

  async lint(): Promise<void> {
    for (const owner of this.packages) {
      const tarball = this.pathOf(owner);
      const files = (await run(ROOT, "tar", "-tzf", tarball)).split("\n");
      for (const file of ["README.md", "LICENSE"])
        assert(files.includes(`package/${file}`), `${tarball} lacks ${file}`);
      assert(owner.manifest.exports, `${owner.manifest.name} has no exports map`);
      await run(ROOT, join(BIN, "publint"), "run", "--strict", tarball);
      await run(ROOT, join(BIN, "attw"), "--profile", "esm-only", "--no-definitely-typed", tarball);
    }
  }

  /** A package's tarball, and those of ours that a registry would have supplied with it. */
  neededFor(name: string): string[] {
    const owner = this.packages.find(({ manifest }) => manifest.name === name);
    assert(owner, `${name} is not published`);
    const ours = Object.keys(owner.manifest.dependencies ?? {}).filter((other) => other.startsWith(SCOPE));
    return [...new Set([this.pathOf(owner), ...ours.flatMap((other) => this.neededFor(other))])];
  }

  private pathOf({ id, manifest }: Package): string {
    return join(this.folder, `minnorm-${id}-${manifest.version}.tgz`);
  }
}
