import { beforeEach, expect, test, vi } from "vitest";
import type { Actor } from "@/lib/access/actor";
import { deactivateUser } from "@/lib/admin/users/deactivate-user";
import { reactivateUser } from "@/lib/admin/users/reactivate-user";
import { assignAlert } from "@/lib/casework/alerts/assign-alert";
import { closeAlert } from "@/lib/casework/alerts/close-alert";
import { reopenAlert } from "@/lib/casework/alerts/reopen-alert";
import { viewQueue } from "@/lib/casework/alerts/view-queue";
import { moveCaseload } from "@/lib/casework/workload/move-caseload";
import { Forbidden, NotFound, Stale } from "@/lib/core/values/refusal";
import { db } from "@/lib/platform/database";
import { addStaff, importText, system } from "@/test/agency";
import { bendexFile } from "@/test/bendex-files";
import { freshDatabase } from "@/test/database";
import { caseloadOf, ssnOf } from "@/test/numbered-people";
import { establishClaim, saveWorksheet } from "./claims";
import { recordResponseSent } from "./send-response";
import { viewFollowUp } from "./view-follow-up";

let avega: Actor, bchen: Actor, cruiz: Actor, boss: Actor;
let alertId: number;

const owed = async (actor: Actor, query: object = {}) =>
  (await viewQueue(actor, { tab: "follow-up", ...query })).alerts.length;
const unassigned = () => owed(boss, { tab: "unassigned-follow-up" });
const stored = () => db().alert.findFirstOrThrow();

beforeEach(async () => {
  vi.stubEnv("MATCHDESK_TODAY", "2026-11-02");
  await freshDatabase();
  avega = await addStaff("avega", ["worker"]);
  bchen = await addStaff("bchen", ["worker"]);
  cruiz = await addStaff("cruiz", ["worker"]);
  boss = await addStaff("boss", ["supervisor"]);
  await importText("caseload", caseloadOf([1]));
  await importText("bendex", bendexFile("2026-11-02", [{ ssn: ssnOf(1) }]));
  alertId = (await stored()).id;
  await closeAlert(avega, { alertId, code: { SNAP: 5 }, amount: { SNAP: "20" } });
  vi.stubEnv("MATCHDESK_TODAY", "2026-11-09");
});

test("a follow-up moves with its case, and the alert stays credited to its worker", async () => {
  const { version } = await stored();
  await importText("caseload", caseloadOf([1], "bchen"));
  expect([await owed(avega), await owed(bchen)]).toEqual([0, 1]);
  await expect(recordResponseSent(bchen, { alertId, version })).rejects.toThrow(Stale);
  await moveCaseload(boss, { from: "bchen", to: "cruiz" });
  expect([await owed(boss, { worker: "avega" }), await owed(boss, { worker: "cruiz" })]).toEqual([
    0, 1,
  ]);
  await recordResponseSent(cruiz, { alertId });
  expect(await stored()).toMatchObject({ workerName: "avega", followUpWorkerName: null });
  expect(await db().alertDay.count({ where: { worker: { not: "avega" } } })).toBe(0);
});

test("it goes to a leaver's successor, or is unassigned until they are back", async () => {
  await deactivateUser(system, "avega", "bchen");
  expect([await owed(bchen), await unassigned()]).toEqual([1, 0]);
  await deactivateUser(system, "bchen");
  expect(await unassigned()).toBe(1);
  await reactivateUser(system, "bchen");
  expect([await owed(bchen), await unassigned()]).toEqual([1, 0]);
});

test("an assignment by hand stands, and opens the case until the follow-up is done", async () => {
  await expect(assignAlert(avega, { alertId, worker: "cruiz" })).rejects.toThrow(Forbidden);
  await expect(viewFollowUp(cruiz, alertId)).rejects.toThrow(NotFound);
  await assignAlert(boss, { alertId, worker: "cruiz" });
  await importText("caseload", caseloadOf([1], "bchen"));
  expect((await viewFollowUp(cruiz, alertId)).canWork).toBe(true);
  await recordResponseSent(cruiz, { alertId });
  await expect(viewFollowUp(cruiz, alertId)).rejects.toThrow(NotFound);
  await expect(assignAlert(boss, { alertId, worker: "cruiz" })).rejects.toThrow(/is closed/);
});

test("a claim that is begun after the case changed hands is its new worker's", async () => {
  await recordResponseSent(avega, { alertId });
  await deactivateUser(system, "avega", "bchen");
  const claim = { alertId, program: "SNAP", discoveredOn: "2026-11-09" };
  await saveWorksheet(boss, { ...claim, paid: { "2026-10": "90" }, correct: { "2026-10": "0" } });
  await recordResponseSent(bchen, { alertId });
  expect(await owed(bchen)).toBe(1);
  await establishClaim(bchen, claim);
  expect(await owed(boss)).toBe(0);
});

test("reopening ends the follow-up, and its owner's access", async () => {
  await assignAlert(boss, { alertId, worker: "cruiz" });
  await reopenAlert(boss, { alertId, note: "Wrong amount" });
  expect(await stored()).toMatchObject({ workerName: "avega", followUpWorkerName: null });
});
