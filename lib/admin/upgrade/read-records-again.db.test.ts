import { afterEach, beforeEach, expect, test, vi } from "vitest";
import type { Actor } from "@/lib/access/actor";
import { encryptJson } from "@/lib/access/encryption";
import { changePolicy } from "@/lib/admin/policy/change-policy";
import { closeAlert } from "@/lib/casework/alerts/close-alert";
import { decideIdentity } from "@/lib/casework/identity/decide-identity";
import { type Fact, topicsOf } from "@/lib/core/rules/facts";
import { catchUpWithToday } from "@/lib/entry/jobs/daily-work";
import { db, pool } from "@/lib/platform/database";
import { budgetAda, importAda, importBendex, newestAlertId, turnTo } from "@/test/adas-case";
import { adasBendex } from "@/test/adas-records";
import { addStaff, system } from "@/test/agency";
import { freshDatabase } from "@/test/database";
import { exported } from "@/test/results";
import { claim } from "@/test/situations";
import { ADA } from "@/test/ssa-files";
import { finishUpgrades } from "./finish-upgrades";

let worker: Actor;

beforeEach(async () => {
  vi.stubEnv("MATCHDESK_TODAY", "2026-11-02");
  await freshDatabase();
  worker = await addStaff("avega", ["worker"]);
  await changePolicy(system, { state: "MD" });
  await importAda();
});

afterEach(() => vi.unstubAllEnvs());

/** Stores a record's facts as version 0.1 did, and compares them as it would have. */
async function asFirstRelease(facts: Fact[]) {
  await db().alert.deleteMany();
  await db().clearedResult.deleteMany();
  const { personId, fileId } = await db().exchangeRecord.findFirstOrThrow();
  await db().exchangeRecord.updateMany({
    data: { encryptedFacts: encryptJson(facts), topics: facts.flatMap(topicsOf) },
  });
  await db().recheck.create({ data: { personId, fileId, dueOn: new Date("2026-11-02") } });
  await catchUpWithToday();
}

async function upgrade() {
  await db().pendingUpgrade.create({ data: { name: "read-records-again" } });
  await finishUpgrades();
}

const OLD_CLAIM = claim(1000, { account: ADA });
const repaying = () => importBendex(adasBendex(1000, { deductions: { overpayment: 20000 } }));

test("an unfinished alert gets the right figure, and keeps its clock", async () => {
  await budgetAda("rsdi", 800);
  await repaying();
  await asFirstRelease([OLD_CLAIM]);
  expect(await exported("alerts")).toMatchObject([{ sourceAmount: "1000.00", suggested: 4 }]);
  await turnTo("2026-12-01");
  await upgrade();
  expect(await exported("alerts")).toMatchObject([
    { sourceAmount: "800.00", suggested: 1, dueOn: "2026-12-17" },
  ]);
});

test("a closed alert stays as it is, and what was cleared raises nothing", async () => {
  await repaying();
  await asFirstRelease([OLD_CLAIM]);
  await closeAlert(worker, { alertId: await newestAlertId(), code: { SNAP: 8 } });
  const before = await db().alert.findMany({ include: { events: true } });
  await upgrade();
  expect(await db().alert.findMany({ include: { events: true } })).toEqual(before);
});

test("a record whose text is gone becomes a lead", async () => {
  await repaying();
  await asFirstRelease([OLD_CLAIM]);
  await pool().query("DELETE FROM record_block");
  await upgrade();
  expect(await exported("alerts")).toMatchObject([
    { sourceAmount: "1000.00", lead: true, suggested: null },
  ]);
});

test("an alert on what may be a stranger's record waits until the person is confirmed", async () => {
  await importBendex(adasBendex(1000, { person: { dob: "1988-01-02" } }));
  await asFirstRelease([OLD_CLAIM]);
  await upgrade();
  expect(await exported("alerts")).toMatchObject([
    { lead: true, suggested: null },
    { kind: "identity" },
  ]);
  await decideIdentity(worker, { alertId: await newestAlertId(), verdict: "same-person" });
  await catchUpWithToday();
  expect(await exported("alerts")).toMatchObject([
    { lead: false, suggested: 4 },
    { status: "closed" },
  ]);
});
