/**
 * Given lower bounds on Top_1, Top_2, …, returns the increments of the least concave function above them through the
 * origin. Top_k is concave in k, so every vector that meets the bounds weakly majorizes the one returned.
 */
export function leastMajorant(topBounds: Float64Array): Float64Array {
  const heightAt = (count: number): number => (count === 0 ? 0 : topBounds[count - 1]);
  const slope = (from: number, to: number): number => (heightAt(to) - heightAt(from)) / (to - from);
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
