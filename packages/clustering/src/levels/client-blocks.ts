// The clients that count, in small blocks of neighbours. A site need only look into the blocks that can reach it.
import { countedClients, type Siting } from "../siting.js";
import { LEVEL_COUNT, type Space } from "../space.js";
import { indexOf } from "./point-index.js";

const BLOCK_BITS = 5;
const BLOCK = 1 << BLOCK_BITS;

export class ClientBlocks {
  readonly count: number;
  readonly weights: Float64Array;
  /** What `gather` has found: clients, by their place in this order, and the levels of their pairs with the site. */
  readonly found: Int32Array;
  readonly foundLevels: Int32Array;
  private readonly foundSpreads: Float64Array;
  private readonly clients: Int32Array;
  private readonly places: Float64Array;
  private readonly balls: Float64Array;
  /** The least spread of each level, and of one past the last. */
  private readonly floors: Float64Array;

  constructor(
    siting: Siting,
    readonly space: Space,
  ) {
    const counted = countedClients(siting);
    this.clients = Int32Array.from(indexOf(space.clientPoints, counted).inOrder, (at) => counted[at]);
    this.count = counted.length;
    this.weights = Float64Array.from(this.clients, (client) => siting.weights?.[client] ?? 1);
    this.places = new Float64Array(3 * this.count).map(
      (_, i) => space.clients[3 * this.clients[Math.floor(i / 3)] + (i % 3)],
    );
    this.balls = this.ballsOf(this.places);
    this.floors = new Float64Array(LEVEL_COUNT + 1).map((_, level) => space.spreadAt(level));
    this.found = new Int32Array(this.count);
    this.foundLevels = new Int32Array(this.count);
    this.foundSpreads = new Float64Array(this.count);
  }

  levelOf(c: number, site: number): number {
    return this.space.levelOf(this.space.spread(this.clients[c], site));
  }

  /** Each client is to look as far as the pairs below its level. */
  reaching(levels: Int32Array): Reach {
    const { floors, balls } = this;
    const spreads = new Float64Array(this.count);
    const radii = new Float64Array(balls.length / 4);
    for (let c = 0; c < spreads.length; c++) {
      spreads[c] = floors[levels[c]];
      if (spreads[c] > radii[c >> BLOCK_BITS]) radii[c >> BLOCK_BITS] = spreads[c];
    }
    const squared = (spread: number, block: number): number =>
      spread > 0 ? (balls[4 * block + 3] + Math.sqrt(spread)) ** 2 * (1 + 1e-9) : -1;
    return { spreads, blocks: radii.map(squared) };
  }

  /** Finds the clients that reach the site, and returns their number. */
  gather({ spreads, blocks }: Reach, site: number): number {
    const { found, foundSpreads, places, balls } = this;
    const { sites } = this.space;
    const x = sites[3 * site];
    const y = sites[3 * site + 1];
    const z = sites[3 * site + 2];
    let count = 0;
    for (let block = 0; block < blocks.length; block++) {
      const at = 4 * block;
      if ((balls[at] - x) ** 2 + (balls[at + 1] - y) ** 2 + (balls[at + 2] - z) ** 2 > blocks[block]) continue;
      for (let c = block << BLOCK_BITS, end = Math.min(spreads.length, c + BLOCK); c < end; c++) {
        const east = places[3 * c] - x;
        const north = places[3 * c + 1] - y;
        const up = places[3 * c + 2] - z;
        const spread = east * east + north * north + up * up;
        found[count] = c;
        foundSpreads[count] = spread;
        count += +(spread < spreads[c]);
      }
    }
    this.space.levelsOf(foundSpreads, count, this.foundLevels);
    return count;
  }

  /** For each block: its centre, and its radius. */
  private ballsOf(places: Float64Array): Float64Array {
    const balls = new Float64Array(4 * Math.ceil(this.count / BLOCK));
    for (let first = 0, at = 0; first < this.count; first += BLOCK, at += 4) {
      const end = Math.min(this.count, first + BLOCK);
      for (let i = 3 * first; i < 3 * end; i++) balls[at + (i % 3)] += places[i] / (end - first);
      for (let c = first; c < end; c++) {
        const off = Math.hypot(...[0, 1, 2].map((axis) => places[3 * c + axis] - balls[at + axis]));
        balls[at + 3] = Math.max(balls[at + 3], off);
      }
    }
    return balls;
  }
}

export interface Reach {
  /** For each client, the spread that it looks up to. */
  readonly spreads: Float64Array;
  /** For each block, the spread from its centre beyond which none of its clients reaches. */
  readonly blocks: Float64Array;
}
