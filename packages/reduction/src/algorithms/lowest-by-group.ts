/**
 * For each group, its `quotas[group]` positions of lowest key, from the lowest. An infinite key leaves its position
 * out. It takes one pass, in which most keys are only compared with their group's worst so far.
 */
export function lowestByGroup(keys: Float64Array, groupOf: ArrayLike<number>, quotas: ArrayLike<number>): number[][] {
  const lists = Array.from(quotas, (): number[] => []);
  const worst = Float64Array.from(quotas, (quota) => (quota > 0 ? Infinity : -Infinity));
  const trim = (list: number[], group: number): number[] => {
    list.sort((a, b) => keys[a] - keys[b]).length = Math.min(list.length, quotas[group]);
    return list;
  };
  for (let position = 0; position < keys.length; position++) {
    const group = groupOf[position];
    if (!(keys[position] < worst[group]) || lists[group].push(position) < 2 * quotas[group] + 2) continue;
    worst[group] = keys[trim(lists[group], group)[quotas[group] - 1]];
  }
  return lists.map(trim);
}
