// GraphML, as OSMnx, networkx and Gephi write it. The parser knows no entity but XML's own, so it opens nothing.
import { SaxesParser } from "saxes";
import { type AttributedGraph, readAttributedGraph } from "./attributed-graph.js";
import { checkSize } from "./limits.js";
import { failAt, quote } from "./messages.js";
import type { Reader } from "./reader.js";

const MAX_DEPTH = 32;
const MAX_KEYS = 1000;

interface Key {
  readonly name: string;
  readonly domain: string;
  fallback?: string;
}

function parseGraph(text: string): AttributedGraph {
  const parser = new SaxesParser();
  const keys = new Map<string, Key>();
  const nodes: AttributedGraph["nodes"][number][] = [];
  const edges: AttributedGraph["edges"][number][] = [];
  const lines: number[] = [];
  /** For each open element, where a value inside it goes. */
  const open: {
    readonly attributes?: Map<string, unknown>;
    readonly key?: Key;
    readonly take?: (text: string) => void;
  }[] = [];
  let edgeDefault: string | undefined;
  let values = 0;
  let content = "";

  const withDefaults = (domain: string): Map<string, unknown> => {
    const given = [...keys.values()].filter(
      (key) => key.fallback !== undefined && [domain, "all"].includes(key.domain),
    );
    values += given.length;
    return new Map(given.map(({ name, fallback }) => [name, fallback]));
  };
  parser.on("opentag", ({ name: qualified, attributes: given }) => {
    const { line } = parser;
    const name = qualified.replace(/^graphml:/, "");
    const needed = (attribute: string): string =>
      given[attribute] ?? failAt(line, `<${name}> needs the attribute "${attribute}"`);
    const parent = open.at(-1);
    const opened: { -readonly [Field in keyof (typeof open)[number]]: (typeof open)[number][Field] } = {};
    if (open.push(opened) > MAX_DEPTH) failAt(line, `elements nest more than ${MAX_DEPTH} deep`);
    checkSize(++values, "cells", line);
    content = "";
    if (name === "key") {
      opened.key = { name: given["attr.name"] ?? needed("id"), domain: given.for ?? "all" };
      if (keys.set(needed("id"), opened.key).size > MAX_KEYS) failAt(line, `the limit is ${MAX_KEYS} keys`);
    } else if (name === "default" && parent?.key)
      opened.take = (value) => Object.assign(parent.key as Key, { fallback: value });
    else if (name === "data")
      opened.take = (value) => parent?.attributes?.set(keys.get(given.key)?.name ?? needed("key"), value);
    else if (name === "hyperedge" || (name === "graph" && edgeDefault)) {
      failAt(line, "hyperedges and nested or further graphs are not read; save one plain graph");
    } else if (name === "graph") edgeDefault = given.edgedefault ?? "directed";
    else if (name === "node") {
      opened.attributes = withDefaults(name);
      checkSize(nodes.push({ id: needed("id"), attributes: opened.attributes }), "nodes", line);
    } else if (name === "edge") {
      opened.attributes = withDefaults(name);
      const isDirected = given.directed ? /^(true|1)$/.test(given.directed) : edgeDefault !== "undirected";
      checkSize(
        edges.push({ from: needed("source"), to: needed("target"), isDirected, attributes: opened.attributes }),
        "edges",
        line,
      );
      lines.push(line);
    }
  });
  for (const event of ["text", "cdata"] as const) {
    parser.on(event, (part) => {
      content += part;
    });
  }
  parser.on("closetag", () => open.pop()?.take?.(content.trim()));
  parser.on("error", ({ message }) =>
    failAt(parser.line, `not valid XML: ${quote(message.replace(/^\d+:\d+: /, "").replace("undefined", "unknown"))}`),
  );
  parser.write(text).close();
  if (!edgeDefault) failAt(1, "there is no <graph> in this file");
  return { nodes, edges, lineOfEdge: (index) => lines[index] };
}

export const graphml: Reader = {
  format: "graphml",
  options: ["cost", "nameColumn"],
  recognises: (text) => /^\s*</.test(text) && /<graphml[\s>:]/.test(text.slice(0, 10_000)),
  read: (text, options) => readAttributedGraph(parseGraph(text.trimStart()), "a GraphML file", options),
};
