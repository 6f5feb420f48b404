/** The members of bucket b are `members[start[b]]` up to, but not including, `members[start[b + 1]]`. */
export interface Buckets {
  readonly start: Int32Array;
  readonly members: Int32Array;
}

/** Groups the positions of `keys` by their key, keeping their order. A negative key leaves its position out. */
export function bucketsBy(keys: Int32Array, bucketCount: number): Buckets {
  const start = new Int32Array(bucketCount + 1);
  for (let i = 0; i < keys.length; i++) if (keys[i] >= 0) start[keys[i] + 1]++;
  for (let bucket = 0; bucket < bucketCount; bucket++) start[bucket + 1] += start[bucket];
  const next = start.slice(0, bucketCount);
  const members = new Int32Array(start[bucketCount]);
  for (let i = 0; i < keys.length; i++) if (keys[i] >= 0) members[next[keys[i]]++] = i;
  return { start, members };
}
