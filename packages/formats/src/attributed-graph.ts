// A graph whose nodes and edges have named attributes, as in GraphML and node-link JSON.
import { InputError } from "@minnorm/norms";
import type { Edge } from "@minnorm/reduction/authoring";
import type { Id, Point } from "@minnorm/reduction/definition";
import { COSTS } from "./csv/vocabulary.js";
import { withDirections } from "./directions.js";
import { headingKey, namedColumn } from "./headings.js";
import { DECIMAL } from "./lines.js";
import { listOf, quote } from "./messages.js";
import { chooseProblem, contentsOf } from "./problems.js";
import type { Contents, ReadOptions } from "./reader.js";

type Attributes = ReadonlyMap<string, unknown>;

export interface AttributedGraph {
  readonly nodes: readonly { readonly id: Id; readonly attributes: Attributes }[];
  readonly edges: readonly {
    readonly from: Id;
    readonly to: Id;
    readonly isDirected: boolean;
    readonly attributes: Attributes;
  }[];
  /** Asked only for an error, so it may be slow. */
  lineOfEdge(index: number): number | undefined;
}

/** NaN unless it is a number, or text that is one: OSMnx declares every attribute a string. */
function numberOf(value: unknown): number {
  return typeof value === "number"
    ? value
    : typeof value === "string" && DECIMAL.test(value.trim())
      ? Number(value)
      : Number.NaN;
}

function namesOf(items: readonly { readonly attributes: Attributes }[], holds: (value: unknown) => boolean): string[] {
  const names = new Set<string>();
  for (const { attributes } of items) for (const [name, value] of attributes) if (holds(value)) names.add(name);
  return [...names];
}

function costAttribute({ edges }: AttributedGraph, { cost }: ReadOptions): string | undefined {
  const numeric = namesOf(edges, (value) => Number.isFinite(numberOf(value)));
  if (cost !== undefined) return numeric[namedColumn(numeric, cost, 1)];
  const usual = numeric.filter((name) => COSTS.has(headingKey(name)));
  const others = numeric.filter((name) => !/id$|^key$/i.test(name));
  const found =
    [usual.filter((name) => headingKey(name) === "cost"), usual, others].find(({ length }) => length > 0) ?? [];
  if (found.length === 0 || (found.length === 1 && usual.length > 0)) return found[0];
  throw new InputError(`which attribute holds the costs? Give --cost ${listOf(found.map(quote))}`, { path: ["cost"] });
}

function nodeNames({ nodes }: AttributedGraph, { nameColumn }: ReadOptions): Map<string, Id> {
  const attributes = namesOf(nodes, (value) => typeof value === "string" || typeof value === "number");
  const attribute =
    nameColumn === undefined ? undefined : attributes[namedColumn(attributes, nameColumn, 1, "--name-column")];
  const names = new Map(
    nodes.map(({ id, attributes }) => [String(id), attribute ? String(attributes.get(attribute) ?? id) : id]),
  );
  if (new Set([...names.values()].map(String)).size === names.size) return names;
  throw new InputError(
    `two nodes have the same ${quote(attribute ?? "id")}; rename one, or choose another --name-column`,
    {
      path: ["nameColumn"],
    },
  );
}

/** As `[longitude, latitude]`. */
function placeOf(attributes: Attributes): Point | undefined {
  const first = (...names: string[]): unknown =>
    names.map((name) => attributes.get(name)).find((value) => value !== undefined);
  const pos = attributes.get("pos");
  const [x, y] = (Array.isArray(pos) ? pos : [first("lon", "longitude", "x"), first("lat", "latitude", "y")]).map(
    numberOf,
  );
  return Math.abs(x) <= 180 && Math.abs(y) <= 90 ? [x, y] : undefined;
}

export function readAttributedGraph(graph: AttributedGraph, content: string, options: ReadOptions): Contents {
  const problem = chooseProblem(options, content, ["network"]);
  const attribute = costAttribute(graph, options);
  const names = nodeNames(graph, options);
  const edges = graph.edges.map(({ from, to, attributes }, index): Edge => {
    const cost = attribute === undefined ? 1 : numberOf(attributes.get(attribute));
    if (Number.isFinite(cost)) return { from: names.get(String(from)) ?? from, to: names.get(String(to)) ?? to, cost };
    const line = graph.lineOfEdge(index);
    const fault = `the edge from ${quote(String(from))} to ${quote(String(to))} has no number under ${quote(attribute ?? "")}`;
    throw new InputError(`${line ? `line ${line}: ` : ""}${fault}; give it one, or choose another --cost`, { line });
  });
  const notes = [
    attribute ? `Costs come from the attribute ${quote(attribute)}.` : "The edges have no numbers, so each costs 1.",
  ];
  const backCosts = graph.edges.map(({ isDirected }, index) => (isDirected ? undefined : edges[index].cost));
  const { origins, ...network } = withDirections(problem, edges, backCosts, notes);
  const places = graph.nodes.map(({ id, attributes }) => [String(names.get(String(id))), placeOf(attributes)] as const);
  const isPlaced = places.length > 0 && places.every(([, place]) => place);
  return contentsOf(problem, {
    source: { kind: "network", ...network, nodes: [...names.values()] },
    notes,
    lineOf: ([field, index]) => (field === "edges" ? graph.lineOfEdge(origins[Number(index)]) : undefined),
    ...(isPlaced && { coordinates: new Map(places as [string, Point][]) }),
  });
}
