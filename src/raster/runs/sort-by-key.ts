interface Keyed {
  key: number;
}

/** Sorts the first `count` items. It is quickest when they are nearly in order, as from one row to the next. */
export function sortByKey<T extends Keyed>(items: T[], count: number): void {
  let moves = 8 * count + 64;
  for (let i = 1; i < count; i++) {
    const item = items[i];
    let to = i;
    for (; to > 0 && items[to - 1].key > item.key; to--) items[to] = items[to - 1];
    if (to === i) continue;
    items[to] = item;
    if ((moves -= i - to) > 0) continue;
    items.length = count;
    return void items.sort((a, b) => a.key - b.key);
  }
}
