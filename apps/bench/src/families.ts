// Assignment costs as people have them. Each takes a size, and a source of random numbers in [0, 1).

type Random = () => number;
type Points = readonly (readonly number[])[];

const listOf = <Entry>(length: number, make: (index: number) => Entry): Entry[] =>
  Array.from({ length }, (_, index) => make(index));

function distances(from: Points, to: Points): number[][] {
  return from.map((p) => to.map((q) => Math.hypot(p[0] - q[0], p[1] - q[1])));
}

export const FAMILIES = {
  uniform: (size: number, random: Random): number[][] => listOf(size, () => listOf(size, random)),

  plane(size: number, random: Random): number[][] {
    const points = listOf(2 * size, () => [random(), random()]);
    return distances(points.slice(0, size), points.slice(size));
  },

  /** Twelve towns; workers live mostly in a few of them, and jobs are spread over all. */
  towns(size: number, random: Random): number[][] {
    const centres = listOf(12, () => [random(), random()]);
    const near = (town: number): number[] =>
      centres[Math.floor(town)].map((x) => x + 0.08 * (random() + random() + random() - 1.5));
    return distances(
      listOf(size, () => near(12 * random() ** 2)),
      listOf(size, () => near(12 * random())),
    );
  },

  /** Inner products of four features, as from embeddings. */
  lowRank(size: number, random: Random): number[][] {
    const [rows, columns] = listOf(2, () => listOf(size, () => listOf(4, random)));
    return rows.map((p) => columns.map((q) => p.reduce((total, x, k) => total + x * q[k], 0)));
  },

  /** Each row ranks all columns from 1, and they mostly agree. */
  ranks(size: number, random: Random): number[][] {
    const dislike = listOf(size, random);
    return listOf(size, () => {
      const own = dislike.map((shared) => shared + 0.3 * random());
      const ranks = listOf(size, () => 0);
      for (const [place, column] of [...own.keys()].sort((a, b) => own[a] - own[b]).entries())
        ranks[column] = place + 1;
      return ranks;
    });
  },
} as const;
