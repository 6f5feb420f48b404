// Every timed answer is checked here against the plain instance, without the solver's own code.
import assert from "node:assert/strict";
import type { RouteInstance } from "@minnorm/graphs";
import { parseNorm } from "@minnorm/norms";
import type { Result, SolvedResult } from "@minnorm/reduction";

export function assertClose(actual: number, expected: number, what: string): void {
  assert(Math.abs(actual - expected) <= 1e-9 * Math.abs(expected), `${what}: ${actual} should be ${expected}`);
}

function checkValue(result: Result, costOf: (element: number) => number): SolvedResult {
  assert(result.status === "optimal" || result.status === "feasible", `${result.problem} ended ${result.status}`);
  assertClose(result.value, parseNorm(result.norm).value(result.selected.map(costOf)), "the value");
  assert(result.lowerBound <= result.value, "the bound is above the value");
  return result;
}

export function checkAssignment(costs: readonly number[][], result: Result): SolvedResult {
  const size = costs.length;
  const rowOf = (e: number): number => Math.floor(e / size);
  assert.equal(result.selected.length, size);
  assert.equal(new Set(result.selected.map(rowOf)).size, size, "a row is used twice");
  assert.equal(new Set(result.selected.map((e) => e % size)).size, size, "a column is used twice");
  return checkValue(result, (e) => costs[rowOf(e)][e % size]);
}

function connects({ edges, source, target, directed = true, zones }: RouteInstance, usable: Iterable<number>): boolean {
  const next = new Map<unknown, unknown[]>();
  const link = (from: unknown, to: unknown): unknown => next.get(from)?.push(to) ?? next.set(from, [to]);
  for (const e of usable) {
    link(edges[e].from, edges[e].to);
    if (!directed) link(edges[e].to, edges[e].from);
  }
  for (const zone of zones ?? []) if (zone !== source) next.delete(zone);
  const reached = new Set<unknown>([source]);
  for (const node of reached) for (const other of next.get(node) ?? []) reached.add(other);
  return reached.has(target);
}

export function checkPath(instance: RouteInstance, result: Result): SolvedResult {
  assert(connects(instance, result.selected), "the route is broken");
  return checkValue(result, (e) => instance.edges[e].cost);
}

export function checkCut(instance: RouteInstance, result: Result): SolvedResult {
  const removed = new Set(result.selected);
  const left = [...instance.edges.keys()].filter((e) => !removed.has(e));
  assert(!connects(instance, left), "a path survives the cut");
  return checkValue(result, (e) => instance.edges[e].cost);
}

export function checkCover<Element extends { readonly cost: number }>(
  elements: { at(element: number): Element | undefined },
  result: Result,
  covers: (chosen: Element[]) => boolean,
): SolvedResult {
  const elementAt = (e: number): Element => elements.at(e) ?? assert.fail(`there is no element ${e}`);
  assert(covers(result.selected.map(elementAt)), "something is left uncovered");
  return checkValue(result, (e) => elementAt(e).cost);
}

/** Two runs on one instance must not contradict each other. */
export function checkAgreement(first: Result, second: Result): void {
  for (const [a, b] of [
    [first, second],
    [second, first],
  ]) {
    assert(
      (a.lowerBound ?? 0) <= (b.value ?? Infinity) * (1 + 1e-9),
      `${a.method}'s bound exceeds ${b.method}'s value`,
    );
  }
}
