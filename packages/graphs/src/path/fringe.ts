import FlatQueue from "flatqueue";

/** Up to this size, all entries go to the heap. */
const SMALL_HEAP = 256;
const SAMPLE_SIZE = 32;
/** When the heap runs out, it gets about this share of the entries that wait. */
const SHARE_TAKEN = 1 / 4;

/**
 * The nodes that Dijkstra's algorithm has reached, nearest first. Those past a horizon wait in a plain list.
 * Where many edges are free, most are reached by a shorter way before their turn, and so never cost the heap anything.
 */
export class Fringe {
  private readonly heap: FlatQueue<number> = new FlatQueue();
  private horizon = Infinity;
  private nodes: Int32Array = new Int32Array(0);
  private keys: Float64Array = new Float64Array(0);
  private waiting = 0;

  /** An entry is stale once its node has a lower `distance`. */
  constructor(private readonly distance: Float64Array) {}

  clear(): void {
    this.heap.clear();
    this.horizon = Infinity;
    this.waiting = 0;
  }

  push(node: number, key: number): void {
    if (key <= this.horizon) {
      this.heap.push(node, key);
      return;
    }
    if (this.waiting === this.nodes.length) this.grow();
    this.nodes[this.waiting] = node;
    this.keys[this.waiting++] = key;
  }

  /** The nearest node, or -1. */
  pop(): number {
    const { heap, distance } = this;
    for (;;) {
      if (heap.length > SMALL_HEAP && this.horizon === Infinity) this.setAside();
      while (heap.length === 0 && this.waiting > 0) this.advance();
      if (heap.length === 0) return -1;
      const key = heap.peekValue() as number;
      const node = heap.pop() as number;
      if (distance[node] === key) return node;
    }
  }

  private setAside(): void {
    const { heap } = this;
    this.horizon = -Infinity;
    while (heap.length > 0) {
      const key = heap.peekValue() as number;
      this.push(heap.pop() as number, key);
    }
  }

  private advance(): void {
    const { nodes, keys, distance, heap, waiting } = this;
    const sample = new Float64Array(SAMPLE_SIZE);
    for (let i = 0; i < SAMPLE_SIZE; i++) sample[i] = keys[Math.floor((i * waiting) / SAMPLE_SIZE)];
    const horizon = waiting < SMALL_HEAP / 4 ? Infinity : sample.sort()[SHARE_TAKEN * SAMPLE_SIZE];
    let kept = 0;
    for (let i = 0; i < waiting; i++) {
      if (keys[i] > horizon) {
        nodes[kept] = nodes[i];
        keys[kept++] = keys[i];
      } else if (distance[nodes[i]] === keys[i]) heap.push(nodes[i], keys[i]);
    }
    this.horizon = horizon;
    this.waiting = kept;
  }

  private grow(): void {
    const { nodes, keys } = this;
    this.nodes = new Int32Array(2 * (nodes.length + SMALL_HEAP));
    this.keys = new Float64Array(this.nodes.length);
    this.nodes.set(nodes);
    this.keys.set(keys);
  }
}
