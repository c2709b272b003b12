import os from "node:os";
import { setTimeout as sleep } from "node:timers/promises";
import { afterEach, expect, test, vi } from "vitest";
import { db } from "@/lib/platform/database";
import { addStaff } from "@/test/agency";

afterEach(() => vi.restoreAllMocks());

/** How often it pauses, on a machine that is busy for the first looks at it and then idle. */
async function pauses(busyLooks: number) {
  const times = { user: 0, idle: 0, nice: 0, sys: 0, irq: 0 };
  let looks = 0;
  vi.spyOn(os, "cpus").mockImplementation(() => {
    times[looks++ <= busyLooks ? "user" : "idle"] += 100;
    return [{ model: "", speed: 0, times: { ...times } }];
  });
  vi.resetModules();
  const { throttleImport } = await import("./throttle-import");
  await sleep(150);
  await throttleImport();
  return Math.max(0, looks - 2);
}

test("an import waits for a busy machine, but only for many users and not for ever", async () => {
  await addStaff("avega", ["worker"]);
  expect(await pauses(3)).toBe(0);

  const { id: userId } = await db().user.findFirstOrThrow();
  const data = Array.from({ length: 21 }, (_, id) => ({ id: `${id}`, userId, method: "demo" }));
  await db().session.createMany({ data });
  expect(await pauses(0)).toBe(0);
  expect(await pauses(3)).toBe(3);
  expect(await pauses(Infinity)).toBe(15);
});
