import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, test } from "vitest";
import { deadLinks } from "../src/site-links.js";

test("a missing page, anchor or image is a dead link, and so is a path outside the site", () => {
  const folder = mkdtempSync(join(tmpdir(), "minnorm-site-"));
  mkdirSync(join(folder, "api"));
  writeFileSync(join(folder, "index.html"), '<h1 id="top">Manual</h1>');
  const live = ["../#top", "/docs/index.html", "./", "https://example.org/none"];
  const dead = ["../none.html", "../index.html#none", "/index.html"];
  const links = [...live, ...dead].map((link) => `<a href="${link}">link</a>`);
  writeFileSync(join(folder, "api", "index.html"), `<body>${links.join("")}<img src="none.png"></body>`);
  const faults = deadLinks(folder, "/docs/");
  rmSync(folder, { recursive: true });
  expect(faults).toEqual([...dead, "none.png"].map((link) => `api/index.html: nothing is at ${link}`));
});
