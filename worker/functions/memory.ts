import { LRUCache } from 'lru-cache';

/** Many cells read tables of one model, so its solution is kept, within a bound that suits a Worker's 128 MB. */
const solved = new LRUCache<string, object>({ max: 256, maxSize: 24 * 2 ** 20 });

/** `key` must hold all that the value depends on, starting with the name of its job. `bytes` is a rough size. */
export function remember<Value extends object>(
  key: string,
  compute: () => Value,
  bytes: (value: Value) => number,
): Value {
  const known = solved.get(key) as Value | undefined;
  if (known) return known;
  const value = compute();
  solved.set(key, value, { size: 2 * key.length + Math.ceil(bytes(value)) });
  return value;
}

/** For the benchmark, which times solves and not look-ups. */
export const forgetResults = (): void => solved.clear();
