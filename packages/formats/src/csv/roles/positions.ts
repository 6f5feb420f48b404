// A column whose every cell holds both coordinates becomes two columns.
import { chosen } from "../../choices.js";
import { failAt, quote } from "../../messages.js";
import { askedProblem, takes } from "../../problems.js";
import type { ReadOptions } from "../../reader.js";
import { LAYOUTS } from "../layout.js";
import { headsPoints } from "../points.js";
import { isBlank, type Row } from "../table.js";

const NUMBER = /([+-]?\d{1,15}(?:\.\d{1,20})?)/.source;
const PAIR = new RegExp(`^(?:point ?)?[[(]? ?${NUMBER}(?:, {0,3}| {1,3})${NUMBER} ?[\\])]?$`, "i");
const HEADING = /^(?:loc(?:ation)?|coord|pos(?:ition)?$|geo|point$|wkt$|lat.*l(?:on|ng)|l(?:on|ng).*lat)/i;

/** The options lose a `layout` that has settled the order. */
export function withPositionsSplit(
  table: readonly Row[],
  options: ReadOptions,
  notes: string[],
): { rows: readonly Row[]; options: ReadOptions } {
  const [header, ...rest] = table;
  const layout = chosen(options, "layout", LAYOUTS);
  const order = layout === "lon-lat" || layout === "lat-lon" ? layout : undefined;
  const body = rest.filter((row) => !isBlank(row));
  const mayBePoints = !layout && !headsPoints(header) && (!options.problem || takes(askedProblem(options), "points"));
  // Bare numbers could be one with a decimal comma.
  const isPair = (cell = ""): boolean => PAIR.test(cell) && /[[(]|\..*[, ]/.test(cell);
  const holdsPairs = (heading: string, column: number): boolean =>
    (order !== undefined || HEADING.test(heading) || (options.problem !== undefined && column > 0)) &&
    isPair(body[0]?.cells[column]);
  const columns = order || mayBePoints ? [...header.cells.keys()].filter((at) => holdsPairs(header.cells[at], at)) : [];
  // The flag may be meant for a second file of points.
  if (order && headsPoints(header)) return { rows: table, options: { ...options, layout: undefined } };
  if (order && columns.length === 0)
    failAt(header.line, "no column holds two coordinates in a cell; leave out --layout");
  if (columns.length === 0 || (columns.length > 1 && !order && !options.problem)) return { rows: table, options };
  const [column, rival] = columns;
  const heading = header.cells[column];
  if (rival !== undefined)
    failAt(
      header.line,
      `${quote(heading)} and ${quote(header.cells[rival])} both hold positions; give --ignore one of them`,
    );
  const pairs = body.map(
    ({ cells, line }) =>
      PAIR.exec(cells[column] ?? "")?.slice(1) ??
      failAt(
        line,
        `${quote(cells[column] ?? "")} under ${quote(heading)} is no position; write it as ${quote(body[0].cells[column])}`,
      ),
  );
  const exceeds = (axis: number, most: number): boolean => pairs.some((pair) => Math.abs(Number(pair[axis])) > most);
  const isWkt = /^p/i.test(body[0].cells[column]);
  const isPlane =
    !order &&
    (options.metric === "euclidean" ||
      exceeds(0, 360) ||
      exceeds(1, 360) ||
      ((isWkt || exceeds(0, 90)) && exceeds(1, 90)));
  const shown = !isWkt && (/lat.*l(on|ng)/i.test(heading) || exceeds(1, 90)) ? "lat-lon" : undefined;
  // GeoJSON's square brackets and WKT's POINT both put the longitude first.
  const isUsual = exceeds(0, 90) || /l(on|ng).*lat/i.test(heading) || /^[[p]/i.test(body[0].cells[column]);
  if (!(isPlane || order || shown || isUsual))
    failAt(
      header.line,
      `either number under ${quote(heading)} could be the latitude; give --layout lat-lon or lon-lat`,
    );
  const axes = isPlane
    ? ["x", "y"]
    : (order ?? shown) === "lat-lon"
      ? ["latitude", "longitude"]
      : ["longitude", "latitude"];
  const other = order || isPlane || shown || exceeds(0, 90) ? "" : " If not, give --layout lat-lon.";
  notes.push(`${quote(heading)} is read as ${axes[0]}, then ${axes[1]}.${other}`);
  const split = (row: Row, cells: readonly string[]): Row => ({
    line: row.line,
    cells: [...row.cells.slice(0, column), ...cells, ...row.cells.slice(column + 1)],
  });
  return {
    rows: [split(header, axes), ...body.map((row, at) => split(row, pairs[at]))],
    options: { ...options, layout: undefined },
  };
}
