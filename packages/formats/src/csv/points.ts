// The points of a clustering, one a row: in the plane, or by latitude and longitude.

import type { Point } from "@minnorm/reduction/definition";
import { chosen } from "../choices.js";
import { distinctNames } from "../distinct-names.js";
import { failAt, quote } from "../messages.js";
import { type Held, numbered } from "../problems.js";
import type { ReadOptions } from "../reader.js";
import { bodyOf, hasHeading, headedColumn, headingsOf, likelyNames, missingCell, otherColumns } from "./columns.js";
import { type Notation, readNumbers } from "./costs.js";
import { givenNames, namesEnds } from "./list.js";
import { rolesOf } from "./roles/roles.js";
import { capacityHints, type Weights } from "./roles/weights.js";
import { placeOf, type Row } from "./table.js";
import { IDS, LATITUDES, LONGITUDES, NAMES, XS, YS } from "./vocabulary.js";

export function headsPlaces(header: Row): boolean {
  return hasHeading(header, LATITUDES) && hasHeading(header, LONGITUDES);
}

export function headsPoints(header: Row): boolean {
  return headsPlaces(header) || (hasHeading(header, XS) && hasHeading(header, YS));
}

export function readPoints(
  table: readonly Row[],
  notation: Notation,
  options: ReadOptions,
  notes: string[],
  weights?: Weights,
): Held {
  const [header] = table;
  if (options.cost !== undefined || namesEnds(options)) {
    failAt(header.line, "points have no costs or ends; leave out --cost, --from-column and --to-column");
  }
  const metric = chosen(options, "metric", ["euclidean", "geographic"]);
  const geographic = metric ? metric === "geographic" : headsPlaces(header);
  const [east, north] = headsPlaces(header) ? [LONGITUDES, LATITUDES] : [XS, YS];
  const axes = (geographic ? [north, east] : [east, north]).flatMap((axis) => headedColumn(header, axis) ?? []);
  const rows = bodyOf(table);
  const names = givenNames(header, options) ?? headedColumn(header, NAMES, IDS) ?? likelyNames(header, rows[0], axes);
  // No angle has a thousands separator, so 48,137 and 48.137 leave no doubt.
  const hasComma = rows.some(({ cells }) => axes.some((axis) => cells[axis].includes(",")));
  const decimal = notation.decimal ?? (geographic ? (hasComma ? "comma" : "point") : undefined);
  const points = readNumbers(rows, axes, { ...notation, decimal }, notes).map((values, index): Point => {
    const row = rows[index];
    const [first, second] = values.map((value, axis) => {
      if (value === null) return missingCell(header, row, axes[axis]);
      const [what, most] = axis === 0 ? ["latitude", 90] : ["longitude", 360];
      if (geographic && Math.abs(value) > most) {
        const cell = `${quote(row.cells[axes[axis]])} in ${placeOf(row, axes[axis])}`;
        failAt(row.line, `${cell} is no ${what}; give degrees from -${most} to ${most}`);
      }
      return value;
    });
    return [first, second];
  });
  const clients =
    names === undefined
      ? numbered(rows.length)
      : distinctNames(
          rows.map((row) => row.cells[names] || missingCell(header, row, names)),
          notes,
        );
  const unused = otherColumns(header, [...axes, names]);
  if (unused.length > 0)
    notes.push(
      `${weights ? "Nothing" : "Every point counts alike; nothing"} is read from ${headingsOf(header, unused)}.`,
    );
  notes.push(...capacityHints(unused.map((column) => header.cells[column])));
  if (geographic) notes.push("Distances are in kilometres, along great circles.");
  const couldBeDegrees =
    points.every(([x, y]) => Math.abs(x) <= 180 && Math.abs(y) <= 90) && points.flat().some((value) => value % 1 !== 0);
  if (!metric && !geographic && couldBeDegrees) {
    notes.push(
      "Distances are straight lines in the plane. If x and y are longitude and latitude, give --metric geographic.",
    );
  }
  const lines = rows.map(({ line }) => line);
  return {
    roles: rolesOf(header.cells, { position: axes, names: [names] }),
    source: {
      kind: "points",
      points,
      metric: geographic ? "geographic" : "euclidean",
      places: clients,
      weights: weights?.of(rows.map(({ line }, at) => ({ name: String(clients[at]), lines: [line] }))),
    },
    notes,
    lineOf: ([field, index]) => (field === "points" || field === "clients" ? lines[Number(index)] : undefined),
  };
}
