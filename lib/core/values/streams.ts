/** Joins small batches into ones of at least `size`, as `sizeOf` measures their items. */
export async function* regroup<T>(
  batches: AsyncIterable<readonly T[]>,
  size: number,
  sizeOf: (item: T) => number,
): AsyncGenerator<T[]> {
  let [group, filled]: [T[], number] = [[], 0];
  for await (const batch of batches) {
    for (const item of batch) {
      group.push(item);
      filled += sizeOf(item);
    }
    if (filled < size) continue;
    yield group;
    [group, filled] = [[], 0];
  }
  if (group.length > 0) yield group;
}

/**
 * Starts on the next item while the consumer is busy with this one. A failure waits for its turn,
 * and nothing is still running when the loop over this ends.
 */
export async function* readAhead<T>(source: AsyncIterable<T>): AsyncGenerator<T> {
  const iterator = source[Symbol.asyncIterator]();
  let next = iterator.next();
  try {
    for (let item = await next; !item.done; item = await next) {
      next = iterator.next();
      next.catch(() => {});
      yield item.value;
    }
  } finally {
    await next.catch(() => {});
    await iterator.return?.();
  }
}

export async function* mapStream<T, U>(
  source: AsyncIterable<T> | Iterable<T>,
  step: (item: T) => Promise<U>,
): AsyncGenerator<U> {
  for await (const item of source) yield await step(item);
}

/** A stage of a pipeline: `step` works on one item while `source` prepares the next. */
export function nextStage<T, U>(
  source: AsyncIterable<T>,
  step: (item: T) => Promise<U>,
): AsyncGenerator<U> {
  return mapStream(readAhead(source), step);
}

/** Runs pieces of work one after the other, in the order in which they were handed in. */
export function createWorkQueue(): <T>(work: () => Promise<T>) => Promise<T> {
  let last: Promise<unknown> = Promise.resolve();
  return (work) => {
    const result = last.then(work);
    last = result.catch(() => {});
    return result;
  };
}
