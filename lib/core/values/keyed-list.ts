export interface Keys {
  /** Under which a thing is kept. */
  own: string[];
  /** Under which whatever could match it is kept. */
  sought: string[];
}

/** Narrows a long list to the few items that are worth comparing, in the order in which they came. */
export class KeyedList<T> {
  private readonly places = new Map<T, number>();
  private readonly byKey = new Map<string, Set<T>>();

  /** An item that is added again gains the keys, and keeps its place. */
  add(item: T, { own }: Keys): void {
    if (!this.places.has(item)) this.places.set(item, this.places.size);
    for (const key of own) this.byKey.set(key, (this.byKey.get(key) ?? new Set<T>()).add(item));
  }

  candidates({ sought }: Keys): T[] {
    const found = new Set(sought.flatMap((key) => [...(this.byKey.get(key) ?? [])]));
    return [...found].sort((a, b) => this.places.get(a)! - this.places.get(b)!);
  }

  all(): T[] {
    return [...this.places.keys()];
  }
}
