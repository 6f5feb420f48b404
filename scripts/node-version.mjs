// npm only warns of an unsupported Node, and the tools then fail with errors that do not name the cause.
import { readFileSync } from "node:fs";

/**
 * Knows alternatives of the forms `^20.19.0`, `>=24` and `20`, from version 1 on.
 * @param {string} version
 * @param {string} range
 * @returns {boolean}
 */
export function satisfies(version, range) {
  const [major, minor, patch] = (version.match(/\d+/g) ?? []).map(Number);
  return range.split("||").some((part) => {
    const [leastMajor, leastMinor = 0, leastPatch = 0] = (part.match(/\d+/g) ?? []).map(Number);
    if (major !== leastMajor) return major > leastMajor && part.includes(">=");
    return minor === leastMinor ? patch >= leastPatch : minor > leastMinor;
  });
}

/**
 * Exits unless this Node is in the range of the root's `engines`.
 * @returns {void}
 */
export function checkNodeVersion() {
  const { engines } = JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8"));
  if (satisfies(process.versions.node, engines.node)) return;
  process.stderr.write(
    `minnorm: this is Node ${process.versions.node}, but building needs ${engines.node}. ` +
      'Install the current LTS release, from nodejs.org or with "nvm install --lts", and try again.\n',
  );
  process.exit(1);
}
