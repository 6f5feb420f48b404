import { sortDescending, sortMagnitudes } from "./sorting.js";

/** Entry k − 1 is the sum of the k largest magnitudes, for k up to `length`. */
export function topSums(costs: ArrayLike<number>, length: number = costs.length): Float64Array {
  const sorted = sortMagnitudes(costs);
  const sums = new Float64Array(length);
  let total = 0;
  for (let rank = 0; rank < length; rank++) {
    if (rank < sorted.length) total += sorted[rank];
    sums[rank] = total;
  }
  return sums;
}

/**
 * The least α for which every top-k sum of `costs` is at most α times that of `reference`. Then
 * f(costs) ≤ α·f(reference) for every symmetric monotone norm f (Hardy, Littlewood and Pólya).
 */
export function majorizationFactor(costs: ArrayLike<number>, reference: ArrayLike<number>): number {
  const length = Math.max(costs.length, reference.length);
  const referenceSums = topSums(reference, length);
  return topSums(costs, length).reduce(
    (factor, total, rank) => (total > 0 ? Math.max(factor, total / referenceSums[rank]) : factor),
    0,
  );
}

/** Whether every top-k sum of `larger` is at least that of `smaller`, so that no norm prefers `larger`. */
export function weaklyMajorizes(larger: ArrayLike<number>, smaller: ArrayLike<number>): boolean {
  const largerSums = topSums(larger, smaller.length);
  return topSums(smaller).every((total, rank) => total <= largerSums[rank]);
}

/** Negative if leximax prefers `a`, positive if it prefers `b`, else 0. The shorter is padded with zeros. */
export function compareLeximax(a: ArrayLike<number>, b: ArrayLike<number>): number {
  const first = sortDescending(a);
  const second = sortDescending(b);
  for (let rank = 0; rank < Math.max(first.length, second.length); rank++) {
    const difference = (first[rank] ?? 0) - (second[rank] ?? 0);
    if (difference !== 0) return Math.sign(difference);
  }
  return 0;
}

/**
 * Given lower bounds on Top_1, Top_2, …, returns the increments of the least concave function above them through the
 * origin. Top_k is concave in k, so every vector that meets the bounds weakly majorizes the one returned.
 * With `marks`, the bounds are on Top_k for those k, and each entry returned stands for the ranks since the mark before.
 */
export function leastMajorant(topBounds: Float64Array, marks?: Float64Array): Float64Array {
  const rankAt = (count: number): number => (marks && count > 0 ? marks[count - 1] : count);
  const heightAt = (count: number): number => (count === 0 ? 0 : topBounds[count - 1]);
  const slope = (from: number, to: number): number => (heightAt(to) - heightAt(from)) / (rankAt(to) - rankAt(from));
  const corners = [0];
  for (let count = 1; count <= topBounds.length; count++) {
    for (let last = corners.length - 1; last > 0; last--) {
      if (slope(corners[last - 1], corners[last]) > slope(corners[last], count)) break;
      corners.pop();
    }
    corners.push(count);
  }
  const vector = new Float64Array(topBounds.length);
  for (let i = 1; i < corners.length; i++) vector.fill(slope(corners[i - 1], corners[i]), corners[i - 1], corners[i]);
  return vector;
}
