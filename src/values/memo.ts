// Page text supplies some of the keys, so a cache starts again rather than grow without end.
const MAX_ENTRIES = 2000;

/** Computes on first use and remembers the result for each key. */
export function memo<Result>(compute: (key: string) => Result): (key: string) => Result {
  const results = new Map<string, Result>();
  return (key) => {
    if (!results.has(key)) {
      if (results.size > MAX_ENTRIES) results.clear();
      results.set(key, compute(key));
    }
    return results.get(key)!;
  };
}
