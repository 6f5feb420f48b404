// The clients that count, in small blocks of neighbours. A site need only look into the blocks that can reach it.
import { countedClients, type Siting } from "../siting.js";
import { LEVEL_COUNT, levelOver, type Space } from "../space.js";
import { indexOf } from "./point-index.js";

const BLOCK = 32;

export class ClientBlocks {
  readonly count: number;
  readonly weights: Float64Array;
  /** What `gather` has found: clients, by their place in this order, and the levels of their pairs with the site. */
  readonly found: Int32Array;
  readonly foundLevels: Int32Array;
  private readonly clients: Int32Array;

  constructor(
    siting: Siting,
    readonly space: Space,
  ) {
    const counted = countedClients(siting);
    this.clients = Int32Array.from(indexOf(space.clientPoints, counted).inOrder, (at) => counted[at]);
    this.count = counted.length;
    this.weights = Float64Array.from(this.clients, (client) => siting.weights?.[client] ?? 1);
    this.found = new Int32Array(this.count);
    this.foundLevels = new Int32Array(this.count + 1);
  }

  levelOf(c: number, site: number): number {
    return Math.max(0, levelOver(this.space.base, this.space.spread(this.clients[c], site)));
  }

  /** Each client is to look as far as the pairs below its level. */
  reaching(levels: Int32Array): Reach {
    const { space } = this;
    const members = new Int32Array(this.count).map((_, c) => c).filter((c) => levels[c] > 0);
    const places = new Float64Array(3 * members.length);
    for (let i = 0; i < members.length; i++)
      for (let axis = 0; axis < 3; axis++) places[3 * i + axis] = space.clients[3 * this.clients[members[i]] + axis];
    const balls = new Float64Array(4 * Math.ceil(members.length / BLOCK));
    for (let first = 0, at = 0; first < members.length; first += BLOCK, at += 4) {
      const end = Math.min(members.length, first + BLOCK);
      for (let i = 3 * first; i < 3 * end; i++) balls[at + (i % 3)] += places[i] / (end - first);
      for (let i = first; i < end; i++) {
        const off = Math.sqrt((places[3 * i] - balls[at]) ** 2 + (places[3 * i + 1] - balls[at + 1]) ** 2 + (places[3 * i + 2] - balls[at + 2]) ** 2);
        const radius = off + Math.sqrt(space.spreadAt(Math.min(LEVEL_COUNT, levels[members[i]])));
        balls[at + 3] = Math.max(balls[at + 3], radius * radius * (1 + 1e-9));
      }
    }
    return { members, places, balls, levels: members.map((c) => levels[c]) };
  }

  /** Finds the clients that reach the site, and returns their number. */
  gather({ members, places, balls, levels }: Reach, site: number): number {
    const { found, foundLevels } = this;
    const { sites, base } = this.space;
    const [x, y, z] = [sites[3 * site], sites[3 * site + 1], sites[3 * site + 2]];
    let count = 0;
    for (let first = 0, at = 0; first < members.length; first += BLOCK, at += 4) {
      if ((balls[at] - x) ** 2 + (balls[at + 1] - y) ** 2 + (balls[at + 2] - z) ** 2 > balls[at + 3]) continue;
      for (let i = first, end = Math.min(members.length, first + BLOCK); i < end; i++) {
        const east = places[3 * i] - x;
        const north = places[3 * i + 1] - y;
        const up = places[3 * i + 2] - z;
        const level = levelOver(base, east * east + north * north + up * up);
        if (level >= levels[i]) continue;
        found[count] = members[i];
        foundLevels[count++] = level > 0 ? level : 0;
      }
    }
    return count;
  }
}

export interface Reach {
  /** The clients that reach anything, with three coordinates and a level each. */
  readonly members: Int32Array;
  readonly places: Float64Array;
  readonly levels: Int32Array;
  /** For each block: a centre, and the square of a radius beyond which none of its clients reaches. */
  readonly balls: Float64Array;
}
