// A cover holds all but one vertex of any clique. Rows that say so describe the same covers as a row for each edge,
// and bound them far better: on edges alone, half of every vertex is a fractional cover.
import { bucketsBy } from "@minnorm/reduction/authoring";
import { type CoverProgram, programOf } from "../program/program.js";

/** Neighbours read while growing cliques; the edges left after that keep their own rows. */
const MAX_WORK = 3e7;

/** Edge k joins `ends[2k]` and `ends[2k + 1]`. Each edge not yet in a clique is grown greedily into one. */
export function cliqueProgram(vertexCount: number, ends: Int32Array): CoverProgram {
  const { start, members } = bucketsBy(ends, vertexCount);
  const neighbour = members.map((end) => ends[end ^ 1]);
  const isDone = new Uint8Array(ends.length / 2);
  const columns: number[] = [];
  const rows: number[] = [];
  const demand: number[] = [];
  // A stamp marks the neighbours of the vertex last added, or the members of the clique.
  const stamps = new Int32Array(vertexCount);
  let stamp = 0;
  let work = 0;
  const keepNeighbours = (vertex: number, candidates: Int32Array): Int32Array => {
    stamp++;
    for (let arc = start[vertex]; arc < start[vertex + 1]; arc++) stamps[neighbour[arc]] = stamp;
    work += start[vertex + 1] - start[vertex] + candidates.length;
    return candidates.filter((other) => stamps[other] === stamp && other !== vertex);
  };
  const grow = (u: number, v: number): number[] => {
    const clique = [u, v];
    let candidates: Int32Array = keepNeighbours(v, neighbour.subarray(start[u], start[u + 1])).filter(
      (other) => other !== u,
    );
    while (candidates.length > 0) {
      clique.push(candidates[0]);
      candidates = keepNeighbours(candidates[0], candidates);
    }
    stamp++;
    for (const vertex of clique) stamps[vertex] = stamp;
    for (const vertex of clique) {
      for (let arc = start[vertex]; arc < start[vertex + 1]; arc++) {
        if (stamps[neighbour[arc]] === stamp && neighbour[arc] !== vertex) isDone[members[arc] >> 1] = 1;
      }
    }
    return clique;
  };

  for (let edge = 0; edge < isDone.length; edge++) {
    if (isDone[edge]) continue;
    const [u, v] = [ends[2 * edge], ends[2 * edge + 1]];
    const clique = u === v ? [u] : work < MAX_WORK ? grow(u, v) : [u, v];
    for (const vertex of clique) {
      columns.push(vertex);
      rows.push(demand.length);
    }
    demand.push(Math.max(1, clique.length - 1));
  }
  return programOf(vertexCount, { columns, rows }, demand);
}
