import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, sep } from "node:path";
import { parseHTML } from "linkedom";

const ORIGIN = "https://site.invalid";

/** One line for each link or image in a built site whose file or anchor is missing. Other sites are not asked. */
export function deadLinks(folder: string, base: string): string[] {
  const files = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((file) => file.endsWith(".html"));
  const pages = new Map(
    files.map((file) => {
      const { document } = parseHTML(readFileSync(join(folder, file), "utf8"));
      const all = (name: string): string[] =>
        Array.from(document.querySelectorAll(`[${name}]`), (element) => element.getAttribute(name) as string);
      return [
        file.replaceAll(sep, "/"),
        { anchors: new Set(all("id")), links: new Set([...all("href"), ...all("src")]) },
      ];
    }),
  );
  function leadsSomewhere(link: string, from: string): boolean {
    const { origin, pathname, hash } = new URL(link, ORIGIN + base + from);
    if (origin !== ORIGIN) return true;
    if (!pathname.startsWith(base)) return false;
    const file = decodeURIComponent(pathname.slice(base.length)).replace(/(^|\/)$/, "$1index.html");
    const anchors = pages.get(file)?.anchors;
    return anchors ? hash === "" || anchors.has(decodeURIComponent(hash.slice(1))) : existsSync(join(folder, file));
  }
  return [...pages].flatMap(([page, { links }]) =>
    [...links].filter((link) => !leadsSomewhere(link, page)).map((link) => `${page}: nothing is at ${link}`),
  );
}
