import { Readable } from "node:stream";
import { beforeEach, expect, test, vi } from "vitest";
import type { Actor } from "@/lib/access/actor";
import { assignAlerts } from "@/lib/casework/workload/assign-alerts";
import { Forbidden, Stale } from "@/lib/core/values/refusal";
import { importFile } from "@/lib/files/intake/import-file";
import { storeFile } from "@/lib/files/intake/store-file";
import { addStaff, importText, system } from "@/test/agency";
import { bendexFile } from "@/test/bendex-files";
import { freshDatabase } from "@/test/database";
import { caseloadOf, hiresOf, numbersUpTo, ssnOf } from "@/test/numbered-people";
import { eachAlert } from "./bulk";
import { addNote } from "./record-steps";
import { selectAll } from "./select-all";
import { viewQueue } from "./view-queue";

let worker: Actor, boss: Actor;

const look = async (actor: Actor, query = {}) => (await viewQueue(actor, query)).wholeList!;

beforeEach(async () => {
  vi.stubEnv("MATCHDESK_TODAY", "2026-11-02");
  await freshDatabase();
  worker = await addStaff("avega", ["worker"]);
  boss = await addStaff("boss", ["supervisor"]);
  await addStaff("bchen", ["worker"]);
  await importText("caseload", caseloadOf(numbersUpTo(60)));
  await importText("caseload", caseloadOf([61], "bchen"));
  await importText("new-hire", hiresOf([...numbersUpTo(55), 61]));
  await importText("bendex", bendexFile("2026-11-02", [{ ssn: ssnOf(1) }]));
});

test("it keeps to the tab, the filter and the actor's scope", async () => {
  const { count, seen } = await look(worker, { source: "new-hire" });
  expect([count, (await selectAll(worker, seen)).alerts.length]).toEqual([55, 55]);

  const team = await look(boss, { tab: "team" });
  expect([team.count, (await selectAll(boss, team.seen)).alerts.length]).toEqual([57, 57]);
  const north = await addStaff("north", ["supervisor"], { office: "North" });
  expect((await selectAll(north, team.seen)).alerts).toEqual([]);
  await expect(selectAll(await addStaff("eye", ["auditor"]), team.seen)).rejects.toThrow(Forbidden);
});

test("nothing that arrived or changed after the look is acted on", async () => {
  const { seen } = await look(boss, { tab: "team" });
  const [first, second] = (await viewQueue(boss, { tab: "team" })).alerts;
  await importText("new-hire", hiresOf([56]));
  await addNote(worker, { alertId: first!.id, note: "Before the selection" });
  const { alerts, unseen } = await selectAll(boss, seen);
  expect([alerts.length, unseen]).toEqual([56, 2]);

  await addNote(worker, { alertId: second!.id, note: "After it" });
  expect(await assignAlerts(boss, { alerts: alerts.slice(0, 2), worker: "bchen" })).toEqual({
    done: 1,
    skipped: [{ alertId: second!.id, reason: expect.stringContaining("changed") }],
  });
});

test("a file that was going in during the look calls for another", async () => {
  const bytes = Readable.from([Buffer.from(hiresOf([56]))]);
  const { fileId } = await storeFile(system, { source: "new-hire", name: "hires.csv", bytes });
  const { seen } = await look(worker);
  expect((await selectAll(worker, seen)).alerts).toHaveLength(56);
  await importFile(fileId);
  await expect(selectAll(worker, seen)).rejects.toThrow(Stale);
});

test("a step that is out of time has still handled one alert", async () => {
  const result = await eachAlert([{ alertId: 1 }, { alertId: 2 }], async () => {}, 0);
  expect(result).toEqual({ done: 1, skipped: [] });
});
