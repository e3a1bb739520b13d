import * as v from 'valibot';

// What turns one JSON value into another, holding only the entries that differ.

/** An item and the id of the one before it, or `null` if it is first. An item that only moves is given by its id. */
type Placing = readonly [after: number | null, item: number | Identified];

export type Difference =
  | { readonly set: unknown }
  /** For an object. `null` removes the key. */
  | { readonly keys: Readonly<Record<string, Difference | null>> }
  /** For a list of objects with ids: those altered or removed, by id, and those that are new or have moved. */
  | { readonly ids: Readonly<Record<string, Difference | null>>; readonly place?: readonly Placing[] }
  /** For any other list. Each is applied in turn, as by `splice`. */
  | { readonly runs: readonly (readonly [start: number, removed: number, inserted: readonly unknown[]])[] };

interface Identified {
  readonly id: number;
}

type Entries = Readonly<Record<string, unknown>>;

const isObject = (value: unknown): value is Entries =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const isIdList = (list: readonly unknown[]): list is readonly Identified[] =>
  list.every((item) => isObject(item) && typeof item.id === 'number');

const byId = (list: readonly Identified[]): Map<number, Identified> =>
  new Map(list.map((item) => [item.id, item]));

const own = (object: Entries, key: string): unknown => (Object.hasOwn(object, key) ? object[key] : undefined);

function objectDifference(from: Entries, to: Entries): Difference | undefined {
  const keys: [string, Difference | null][] = [];
  for (const key in from) if (from[key] !== undefined && own(to, key) === undefined) keys.push([key, null]);
  for (const key in to) {
    const inner = to[key] !== undefined && differenceBetween(own(from, key), to[key]);
    if (inner) keys.push([key, inner]);
  }
  return keys.length > 0 ? { keys: Object.fromEntries(keys) } : undefined;
}

/** The indices of a longest rising run, not always adjacent, of the places that are known. */
function longestRise(places: readonly (number | undefined)[]): Set<number> {
  const ends: { readonly index: number; readonly place: number }[] = [];
  const previous = new Map<number, number | undefined>();
  places.forEach((place, index) => {
    if (place === undefined) return;
    let [low, high] = [0, ends.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (ends[middle].place < place) low = middle + 1;
      else high = middle;
    }
    previous.set(index, ends[low - 1]?.index);
    ends[low] = { index, place };
  });
  const rise = new Set<number>();
  for (let index = ends.at(-1)?.index; index !== undefined; index = previous.get(index)) rise.add(index);
  return rise;
}

function idListDifference(from: readonly Identified[], to: readonly Identified[]): Difference | undefined {
  const [before, after] = [new Map(from.map(({ id }, index) => [id, index])), byId(to)];
  if (before.size < from.length || after.size < to.length) return listDifference(from, to);
  const ids: Record<string, Difference | null> = {};
  for (const item of from) {
    const inner = after.has(item.id) ? differenceBetween(item, after.get(item.id)) : null;
    if (inner !== undefined) ids[item.id] = inner;
  }
  const staying = longestRise(to.map(({ id }) => before.get(id)));
  const place = to.flatMap((item, index): Placing[] =>
    staying.has(index) ? [] : [[to[index - 1]?.id ?? null, before.has(item.id) ? item.id : item]],
  );
  if (place.length > 0) return { ids, place };
  return Object.keys(ids).length > 0 ? { ids } : undefined;
}

function listDifference(from: readonly unknown[], to: readonly unknown[]): Difference | undefined {
  const differs = (a: number, b: number): boolean => differenceBetween(from[a], to[b]) !== undefined;
  const runs: [start: number, removed: number, inserted: unknown[]][] = [];
  if (from.length === to.length) {
    for (let start = 0, end = 0; start < to.length; start = ++end) {
      while (end < to.length && differs(end, end)) end++;
      if (end > start) runs.push([start, end - start, to.slice(start, end)]);
    }
  } else {
    const shorter = Math.min(from.length, to.length);
    let [start, tail] = [0, 0];
    while (start < shorter && !differs(start, start)) start++;
    while (start + tail < shorter && !differs(from.length - 1 - tail, to.length - 1 - tail)) tail++;
    runs.push([start, from.length - start - tail, to.slice(start, to.length - tail)]);
  }
  if (runs.length === 0) return undefined;
  const held = runs.reduce((sum, [, , inserted]) => sum + 2 + inserted.length, 0);
  return held < to.length ? { runs } : { set: to };
}

/** Undefined if the two are equal. What they share by identity is not looked into. */
export function differenceBetween(from: unknown, to: unknown): Difference | undefined {
  if (from === to) return undefined;
  if (isObject(from) && isObject(to)) return objectDifference(from, to);
  if (!Array.isArray(from) || !Array.isArray(to)) return { set: to };
  return isIdList(from) && isIdList(to) ? idListDifference(from, to) : listDifference(from, to);
}

function withIds(
  list: readonly Identified[],
  { ids, place = [] }: Extract<Difference, { ids: unknown }>,
): unknown[] {
  const items = byId(list);
  for (const [key, inner] of Object.entries(ids)) {
    const id = Number(key);
    if (!inner) items.delete(id);
    else if (items.has(id)) items.set(id, withDifference(items.get(id), inner) as Identified);
  }
  const followers = new Map<number | null, Identified>();
  for (const [after, placed] of place) {
    const item = typeof placed === 'number' ? items.get(placed) : placed;
    if (item) followers.set(after, item);
    if (item) items.delete(item.id);
  }
  const result: Identified[] = [];
  const addFollowers = (first: number | null): void => {
    for (let id = first, item; (item = followers.get(id)); id = item.id) {
      followers.delete(id);
      result.push(item);
    }
  };
  addFollowers(null);
  for (const item of items.values()) {
    result.push(item);
    addFollowers(item.id);
  }
  for (const lost of followers.keys()) addFollowers(lost);
  return result;
}

/** Shares what does not differ. Given a value that has lost some of its entries, it still applies what it can. */
export function withDifference(value: unknown, difference: Difference): unknown {
  if ('set' in difference) return difference.set;
  if ('keys' in difference) {
    const entries = new Map(Object.entries(isObject(value) ? value : {}));
    for (const [key, inner] of Object.entries(difference.keys)) {
      if (inner) entries.set(key, withDifference(entries.get(key), inner));
      else entries.delete(key);
    }
    return Object.fromEntries(entries);
  }
  const list: readonly unknown[] = Array.isArray(value) ? value : [];
  if ('ids' in difference) return withIds(isIdList(list) ? list : [], difference);
  let result = [...list];
  for (const [start, removed, inserted] of difference.runs) {
    if (removed === inserted.length && start + removed <= result.length)
      inserted.forEach((item, index) => (result[start + index] = item));
    else result = result.slice(0, start).concat(inserted, result.slice(start + removed));
  }
  return result;
}

const place = v.pipe(v.number(), v.safeInteger(), v.minValue(0));
const entries = v.record(v.string(), v.nullable(v.lazy(() => differenceSchema)));

export const differenceSchema: v.GenericSchema<Difference> = v.union([
  v.strictObject({ set: v.unknown() }),
  v.strictObject({ keys: entries }),
  v.strictObject({
    ids: entries,
    place: v.optional(
      v.array(v.tuple([v.nullable(v.number()), v.union([v.number(), v.object({ id: v.number() })])])),
    ),
  }),
  v.strictObject({ runs: v.array(v.tuple([place, place, v.array(v.unknown())])) }),
]);
