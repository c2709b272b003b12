import { setImmediate as pause } from "node:timers/promises";
import { expect, test } from "vitest";
import { createWorkQueue, mapStream, readAhead, regroup } from "./streams";

async function all<T>(items: AsyncIterable<T>) {
  const found = [];
  for await (const item of items) found.push(item);
  return found;
}

function logged(log: string[], failAt?: number) {
  return mapStream([1, 2, 3], async (n) => {
    log.push(`start ${n}`);
    await pause();
    if (n === failAt) throw new Error("spoiled");
    log.push(`end ${n}`);
    return n;
  });
}

test("regrouping keeps every item in order", async () => {
  const batches = mapStream([["a"], ["bb"], [], ["cccc"], ["d"]], async (batch) => batch);
  const groups = regroup(batches, 3, (text) => text.length);
  expect(await all(groups)).toEqual([["a", "bb"], ["cccc"], ["d"]]);
});

test("reading ahead stays one item ahead, and leaves nothing running after a break", async () => {
  const log: string[] = [];
  for await (const n of readAhead(logged(log))) {
    log.push(`use ${n}`);
    break;
  }
  expect(log).toEqual(["start 1", "end 1", "start 2", "use 1", "end 2"]);
});

test("a failure ahead comes after the items before it", async () => {
  const used: number[] = [];
  const consume = async () => {
    for await (const n of readAhead(logged([], 2)))
      used.push(
        await pause()
          .then(pause)
          .then(() => n),
      );
  };
  await expect(consume()).rejects.toThrow("spoiled");
  expect(used).toEqual([1]);
});

test("work takes turns, also after a failure", async () => {
  const [exclusively, log] = [createWorkQueue(), [] as string[]];
  await Promise.allSettled([
    exclusively(() => all(logged(log, 1))),
    exclusively(async () => log.push("next")),
  ]);
  expect(log).toEqual(["start 1", "next"]);
});
