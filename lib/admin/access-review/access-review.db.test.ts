import { beforeEach, expect, test } from "vitest";
import type { Actor } from "@/lib/access/actor";
import { loadActor } from "@/lib/access/load-actor";
import { Forbidden } from "@/lib/core/values/refusal";
import { onDay } from "@/lib/platform/clock";
import { addStaff } from "@/test/agency";
import { freshDatabase } from "@/test/database";
import { decideAccess } from "./decide-access";
import { finishReview } from "./finish-review";
import { viewAccessReview, viewAccessReviews } from "./view-reviews";

let admin: Actor;

async function decide(username: string, decision = "keep", by = admin) {
  const { access } = (await viewAccessReviews(by)).open.find((line) => line.username === username)!;
  await decideAccess(by, { username, decision, access });
}

beforeEach(async () => {
  await freshDatabase();
  admin = await addStaff("admin", ["admin"]);
  await addStaff("avega", ["worker"]);
});

test("two admins review everyone, an auditor reads the record, and the next is due in 180 days", () =>
  onDay("2026-01-01", async () => {
    const [second, auditor] = [
      await addStaff("boss", ["admin"]),
      await addStaff("lhart", ["auditor"]),
    ];
    await expect(decide("admin")).rejects.toThrow("Another admin must review");
    await expect(decide("avega", "keep", auditor)).rejects.toThrow(Forbidden);
    await decide("avega", "remove");
    expect(await loadActor("avega")).toBeNull();
    await expect(finishReview(admin)).rejects.toThrow("Decide on 2 more accounts");
    for (const username of ["boss", "lhart"]) await decide(username);
    await expect(finishReview(admin)).rejects.toThrow("Another admin must review");
    await decide("admin", "keep", second);

    const { lines } = await viewAccessReview(auditor, await finishReview(admin));

    expect(lines).toMatchObject([
      { username: "admin", decided: { decision: "keep", by: "boss" } },
      { username: "avega", access: "Worker · Central", decided: { decision: "remove" } },
      { username: "boss" },
      { username: "lhart" },
    ]);
    const { dueOn, open } = await viewAccessReviews(auditor);
    expect([dueOn, open.map((line) => line.decided)]).toEqual(["2026-06-30", [null, null, null]]);
  }));

test("a decision holds only for the access that the reviewer saw", async () => {
  await decide("avega");
  const worker = await addStaff("avega", ["worker", "supervisor"]);
  await expect(finishReview(admin)).rejects.toThrow("1 more account");
  const stale = { username: "avega", decision: "keep", access: "Worker · Central" };
  await expect(decideAccess(admin, stale)).rejects.toThrow("has changed");
  await expect(viewAccessReviews(worker)).rejects.toThrow(Forbidden);
});

test("the only admin can finish, and their own account stays unreviewed on the record", async () => {
  await decide("avega");
  const { lines } = await viewAccessReview(admin, await finishReview(admin));
  expect(lines[0]).toMatchObject({ username: "admin", decided: null });
});
