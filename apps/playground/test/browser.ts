// Serves the built page from a sub-path on loopback, and opens it in Chromium.
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { chromium, type Page } from "playwright-core";
import { preview } from "vite";
import { nameOf, VIEWS } from "../src/problems/index.ts";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "chrome.exe"];

export const root = fileURLToPath(new URL("..", import.meta.url));

export const executablePath =
  process.env.MINNORM_CHROMIUM ??
  (process.env.PATH ?? "")
    .split(delimiter)
    .flatMap((folder) => NAMES.map((name) => join(folder, name)))
    .find(existsSync);

export async function launch() {
  const server = await preview({
    root,
    configFile: false,
    appType: "mpa",
    base: "/some/sub/path/",
    logLevel: "silent",
    preview: { host: "127.0.0.1", port: 0 },
  });
  const browser = await chromium
    .launch({ executablePath, args: ["--disable-gpu", "--disable-quic", "--js-flags=--liftoff-only"] })
    .catch(async (error) => {
      await server.close();
      throw error;
    });
  return { browser, url: server.resolvedUrls.local[0], close: () => browser.close().then(() => server.close()) };
}

/** Waits until both workers have finished. */
export async function settled(page: Page) {
  await page.locator('.workbench[aria-busy="false"]').waitFor();
}

export async function showExample(page: Page, name: string) {
  const { job } = VIEWS.find((view) => nameOf(view) === name);
  for (const each of [job, name])
    await page.getByRole("navigation").getByRole("button", { name: each, exact: true }).click();
  await settled(page);
}

export async function enter(page: Page, label: string, text: string) {
  const field = page.getByLabel(label, { exact: true });
  await field.fill(text);
  await field.press("Enter");
}

export async function upload(page: Page, name: string, content: string | Buffer) {
  await page.locator("input[type=file]").setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(content) });
}

/** A seeded set cover with nearly equal costs, which no solver proves optimal in minutes. */
export function hardSetCover() {
  let seed = 1;
  const below = (limit) => {
    seed = (seed * 48271) % 2147483647;
    return seed % limit;
  };
  const sets = Array.from({ length: 1500 }, () => ({
    cost: 100 + below(20),
    covers: [...new Set(Array.from({ length: 14 }, () => below(500)))],
  }));
  return JSON.stringify({ sets });
}
