// Every block of the manual that opens with `$ minnorm` is run, and must print what it shows.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { pages } from "../../../tools/test/snippets.js";
import { minnorm, ROOT } from "./binary.js";

const blocks = pages().flatMap((page) =>
  Array.from(
    readFileSync(join(ROOT, page), "utf8").matchAll(/^\$ minnorm (.*)\n([\s\S]*?)^```/gm),
    ([, command, shown]) => [page, command, shown],
  ),
);

test("each recipe has a command", () => {
  const recipes = readFileSync(join(ROOT, "docs/recipes.md"), "utf8").split("\n## ").slice(1);
  expect(recipes.filter((recipe) => !recipe.includes("\n$ minnorm "))).toEqual([]);
});

test.concurrent.for(blocks)("%s: minnorm %s", async ([, command, shown], { expect }) => {
  const words = command.match(/'[^']*'|\S+/g).map((word) => word.replace(/^'|'$/g, ""));
  const { code, stdout } = await minnorm(words);
  // Which of several equally good picks a search on totals ends with depends on the clock.
  const firm = command.includes("--totals") ? shown.replace(/(^( {2}|\d+ pairs).*\n)+/gm, "…\n") : shown;
  const pattern = firm.replace(/[.*+?^${}()|[\]\\]/g, "\\$&").replace(/^…\n/gm, "(?:.*\\n)*");
  expect(code).toBe(0);
  expect(stdout).toMatch(new RegExp(`^${pattern}$`));
});
