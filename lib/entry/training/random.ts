import { createHash } from "node:crypto";

const SEED = "matchdesk-training";

export type Weighted<T> = readonly (readonly [weight: number, value: T])[];

/** The same key always gives the same draws, so a draw added under one key changes no other. */
export class Random {
  private state: number;

  constructor(...key: readonly (string | number)[]) {
    this.state = createHash("sha256")
      .update([SEED, ...key].join("/"))
      .digest()
      .readUInt32BE();
  }

  /** From 0 up to, but never, 1. A linear congruential step is enough for invented people. */
  private next(): number {
    this.state = (Math.imul(this.state, 1664525) + 1013904223) >>> 0;
    return this.state / 2 ** 32;
  }

  /** Both ends included. */
  int(lowest: number, highest: number): number {
    return lowest + Math.floor(this.next() * (highest - lowest + 1));
  }

  chance(probability: number): boolean {
    return this.next() < probability;
  }

  pick<T>(items: readonly T[]): T {
    return items[this.int(0, items.length - 1)]!;
  }

  weighted<T>(choices: Weighted<T>): T {
    let left = this.next() * choices.reduce((total, [weight]) => total + weight, 0);
    return (choices.find(([weight]) => (left -= weight) < 0) ?? choices.at(-1)!)[1];
  }
}
