const CAPACITY = 4096;

/** Remembers a pure function's answers, and starts afresh when it holds too many. */
export function memoize<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const known = new Map<Key, Value>();
  return (key) => {
    let value = known.get(key);
    if (value === undefined) {
      value = compute(key);
      if (known.size >= CAPACITY) known.clear();
      known.set(key, value);
    }
    return value;
  };
}
