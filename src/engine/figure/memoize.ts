/** Keeps the latest result for each object, for as long as it lives and `rest` stays the same. */
export function memoize<Key extends object, Rest extends unknown[], Result>(
  compute: (key: Key, ...rest: Rest) => Result,
): (key: Key, ...rest: Rest) => Result {
  const kept = new WeakMap<Key, { rest: Rest; result: Result }>();
  return (key, ...rest) => {
    const known = kept.get(key);
    if (known?.rest.every((value, i) => Object.is(value, rest[i]))) return known.result;
    const result = compute(key, ...rest);
    kept.set(key, { rest, result });
    return result;
  };
}
