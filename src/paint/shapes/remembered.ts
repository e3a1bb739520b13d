/** Shapes never change, so what is worked out from one holds as long as it lives. */
export function remembered<K extends object, T>(workOut: (key: K) => T): (key: K) => T {
  const known = new WeakMap<K, T>();
  return (key) => {
    let value = known.get(key);
    if (value === undefined) known.set(key, (value = workOut(key)));
    return value;
  };
}
