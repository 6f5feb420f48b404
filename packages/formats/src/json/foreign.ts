// JSON that other tools write: GeoJSON points, node-link graphs (networkx, d3), and OSRM's table response.
import { type Id, type Point, schema } from "@minnorm/reduction/definition";
import { readAttributedGraph } from "../attributed-graph.js";
import { weightHints } from "../csv/roles/weights.js";
import { distinctNames } from "../distinct-names.js";
import { namedColumn } from "../headings.js";
import { quote } from "../messages.js";
import { chooseProblem, contentsOf, numbered } from "../problems.js";
import type { Contents, ReadOptions } from "../reader.js";
import { matrixContents } from "../square-matrix.js";
import { failAtField, lineOfField } from "./syntax.js";
import { validate } from "./validate.js";

type Document = Readonly<Record<string, unknown>>;
type Read = (document: Document, text: string, options: ReadOptions) => Contents;

const recordOf = (value: unknown): Document => (typeof value === "object" && value !== null ? (value as Document) : {});
const isId = (value: unknown): value is Id => schema.id.accepts(value);

function listAt(document: Document, field: string, text: string): Document[] {
  const list = document[field];
  return Array.isArray(list) ? list.map(recordOf) : failAtField(text, [field], `"${field}" must be a list`);
}

const readGeoJson: Read = (document, text, options) => {
  const problem = chooseProblem(options, "a GeoJSON file", ["points"], "points");
  const system = JSON.stringify(document.crs ?? "CRS84");
  if (!/CRS84|4326|4269|4258/.test(system)) {
    failAtField(text, ["crs"], "the coordinates are not longitudes and latitudes; save the file in WGS 84");
  }
  const features = listAt(document, "features", text);
  const points = features.map(({ geometry }, index): Point => {
    const { type, coordinates } = recordOf(geometry);
    const [longitude, latitude] = Array.isArray(coordinates) ? coordinates : [];
    const fail = (fault: string): never =>
      failAtField(text, ["features", index, "geometry"], `feature ${index + 1} ${fault}`);
    if (type !== "Point") fail(`is ${type ? `a ${quote(String(type))}` : "empty"}; give points, such as centroids`);
    const isDegrees =
      [longitude, latitude].every(Number.isFinite) && Math.abs(longitude) <= 360 && Math.abs(latitude) <= 90;
    return isDegrees
      ? [latitude, longitude]
      : fail("is not at [longitude, latitude] in degrees; save the file in WGS 84");
  });

  const properties = features.map((feature) => recordOf(feature.properties));
  const keys = [...new Set(properties.slice(0, 100).flatMap(Object.keys))];
  const key =
    options.nameColumn === undefined
      ? keys.find((each) => /^(name|label)$/i.test(each))
      : keys[namedColumn(keys, options.nameColumn, 1, "--name-column")];
  const people = options.weightColumn && keys[namedColumn(keys, options.weightColumn, 1, "--weight-column")];
  const weights = people
    ? properties.map(({ [people]: weight }, index) =>
        typeof weight === "number" && weight >= 0
          ? weight
          : failAtField(
              text,
              ["features", index],
              `feature ${index + 1} needs a number of 0 or more as its ${quote(people)}`,
            ),
      )
    : undefined;
  const notes = [
    `Every point counts ${people ? `as often as ${quote(people)} says` : "alike"}${key ? `, and is named by ${quote(key)}` : ""}. Distances are in kilometres, along great circles.`,
    ...(people ? [] : weightHints(keys)),
  ];
  const names = features.map(({ id }, index) =>
    String([key && properties[index][key], id].find((name) => isId(name) && name !== "") ?? index + 1),
  );
  return contentsOf(problem, {
    source: { kind: "points", points, metric: "geographic", places: distinctNames(names, notes), weights },
    notes,
    lineOf: ([field, index]) => (field === "points" ? lineOfField(text, ["features", Number(index)]) : undefined),
  });
};

const readNodeLink: Read = (document, text, options) => {
  const field = "links" in document ? "links" : "edges";
  const attributesOf = (item: Document, ...own: string[]): Map<string, unknown> =>
    new Map(Object.entries(item).filter(([name]) => !own.includes(name)));
  // d3 leaves ids out, and links nodes by their places.
  const nodes = listAt(document, "nodes", text).map((node, place) => ({
    id: isId(node.id) ? node.id : node.id === undefined ? place : JSON.stringify(node.id),
    attributes: attributesOf(node, "id"),
  }));
  const ids = new Set(nodes.map(({ id }) => String(id)));
  const edges = listAt(document, field, text).map((edge, index) => {
    const [from, to] = ["source", "target"].map((end) => {
      const id = isId(edge[end]) ? edge[end] : JSON.stringify(edge[end]);
      return ids.has(String(id))
        ? id
        : failAtField(text, [field, index, end], `the "${end}" of an edge must be among the "nodes"`);
    });
    return { from, to, isDirected: document.directed === true, attributes: attributesOf(edge, "source", "target") };
  });
  const lineOfEdge = (index: number): number | undefined => lineOfField(text, [field, index]);
  const isNamedOnly = listAt(document, "nodes", text).every(({ id, name }) => id === undefined && isId(name));
  const nameColumn = options.nameColumn ?? (isNamedOnly && nodes.length > 0 ? "name" : undefined);
  const contents = readAttributedGraph({ nodes, edges, lineOfEdge }, "a node-link graph", { ...options, nameColumn });
  const assumed = "directed" in document ? [] : ['The file has no "directed", so its edges lead both ways.'];
  return { ...contents, notes: [...contents.notes, ...assumed] };
};

const readOsrmTable: Read = (document, text, options) => {
  const tables = ["durations", "distances"].filter((name) => name in document);
  const field = tables[options.cost === undefined ? 0 : namedColumn(tables, options.cost, 1)];
  const costs = document[field] as (number | null)[][];
  validate(schema.record({ [field]: schema.matrix }), { [field]: costs }, true, (path, message) =>
    failAtField(text, path, message),
  );
  const choice = tables.length > 1 && options.cost === undefined ? "; --cost distances takes those instead" : "";
  const notes = [
    `Costs are the ${field}, from each source (a row) to each destination${choice}. Both are numbered from 1.`,
  ];
  const matrix = { costs, rows: numbered(costs.length), columns: numbered(costs[0]?.length ?? 0) };
  const problem = chooseProblem(options, "a routing table", ["matrix"], "matrix");
  return matrixContents(problem, matrix, notes, (row) => lineOfField(text, [field, row]));
};

/** Nothing if the document is of none of these kinds. */
export function foreignReader(document: Document): Read | undefined {
  if ("problem" in document) return undefined;
  if (document.type === "FeatureCollection") return readGeoJson;
  if (document.code === "Ok" && ("durations" in document || "distances" in document)) return readOsrmTable;
  const [firstEdge] = Array.isArray(document.edges) ? document.edges : [];
  return "nodes" in document && ("links" in document || "multigraph" in document || "source" in recordOf(firstEdge))
    ? readNodeLink
    : undefined;
}
