/** Remembers a result for as long as its key (a model, a schema or an instance) is alive. */
export function cached<Key extends object, Result>(compute: (key: Key) => Result): (key: Key) => Result {
  const results = new WeakMap<Key, Result>();
  return (key) => {
    let result = results.get(key);
    if (result === undefined && !results.has(key)) results.set(key, (result = compute(key)));
    return result as Result;
  };
}

/** Like `cached`, for a computation that needs some means, such as shapes, on which its result does not depend. */
export function cachedWith<Key extends object, Means, Result>(
  compute: (key: Key, means: Means) => Result,
): (key: Key, means: Means) => Result {
  const slotOf = cached<Key, { result?: Result }>(() => ({}));
  return (key, means) => (slotOf(key).result ??= compute(key, means));
}
