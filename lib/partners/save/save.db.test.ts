import { afterEach, beforeEach, expect, test, vi } from "vitest";
import type { Actor } from "@/lib/access/actor";
import { changePolicy } from "@/lib/admin/policy/change-policy";
import { closeAlert } from "@/lib/casework/alerts/close-alert";
import { Forbidden, NotFound, Stale } from "@/lib/core/values/refusal";
import { catchUpWithToday } from "@/lib/entry/jobs/daily-work";
import { db } from "@/lib/platform/database";
import { addStaff, importText, system } from "@/test/agency";
import { freshDatabase } from "@/test/database";
import { sentLines } from "@/test/outgoing-files";
import { exported } from "@/test/results";
import { recordSaveStep } from "./record-step";
import { requestSave } from "./request-save";
import { viewSave } from "./view-save";

let worker: Actor;
let [caseId, ida, tom, ana]: number[] = [];

const request = (people: unknown[], more = {}) =>
  requestSave(worker, { caseId, people, byFile: true, applicantMatch: true, ...more });
const checkOf = async (personId?: number) => (await viewSave(worker, personId)).checks[0]!;
const record = async (step: object) =>
  recordSaveStep(worker, { checkId: (await checkOf(ida)).id, ...step });
const answer = (result: string, more = {}) =>
  record({ type: "answered", result, verification_number: "2026X1", ...more });

async function alertsOn(day: string) {
  vi.stubEnv("MATCHDESK_TODAY", day);
  await catchUpWithToday();
  return exported("alerts");
}

beforeEach(async () => {
  vi.stubEnv("MATCHDESK_TODAY", "2026-11-02");
  await freshDatabase();
  worker = await addStaff("avega", ["worker"]);
  await changePolicy(system, { countyCode: "34" });
  await importText(
    "caseload",
    `case_number,person_id,last_name,first_name,dob,sex,ssn,programs,worker,alien_number
1001,P1,Quill,Ida,1980-01-02,F,900100001,SNAP,avega,1234567
1001,P2,Quill,Tom,1982-03-04,M,900100002,SNAP,avega,A22222222
1001,P3,Quill,Ana,2015-05-06,F,,SNAP,avega,033333333`,
  );
  caseId = (await db().case.findFirstOrThrow()).id;
  [ida, tom, ana] = (await db().person.findMany({ orderBy: { externalId: "asc" } })).map(
    ({ id }) => id,
  );
});

afterEach(() => void vi.unstubAllEnvs());

test("a household goes as AP20, AP25 and AP22, once", async () => {
  await request([ana, tom, ida]);
  const parts = (await sentLines("save")).map((line) => [
    line.slice(0, 4),
    line.slice(63, 72).trim(),
    line.slice(151, 160),
  ]);
  expect(parts).toEqual([
    ["AP20", "", "A01234567"],
    ["AP25", "900100001", "A22222222"],
    ["AP22", "", "A33333333"],
  ]);
  expect(await sentLines("save")).toEqual([]);
  expect(await checkOf(ida)).toMatchObject({ state: "pending", dueOn: "2026-11-03" });
});

test("a member asked about later joins the case that was opened", async () => {
  await request([ida]);
  await sentLines("save");
  await request([tom]);
  expect((await sentLines("save"))[0]).toMatch(/^AP25.{59}900100001/);
});

test("a nine-digit number stays out of the file, and says why", async () => {
  const [opened] = await request([ida], { alienNumber: { [ida!]: "212-345-678" } });
  expect(opened).toMatchObject({
    state: "to-submit",
    reasons: [expect.stringMatching(/only eight digits/)],
  });
  expect(await sentLines("save")).toEqual([]);
});

test("one bad number refuses the whole household, and a second request is refused", async () => {
  await expect(request([ida, tom], { alienNumber: { [tom!]: "12" } })).rejects.toThrow(
    /Tom Quill must be/,
  );
  expect(await db().saveCheck.count()).toBe(0);
  await request([ida]);
  await expect(request([ida])).rejects.toThrow(/already under way/);
});

test("results by file verify, ask for more, or count as unmatched", async () => {
  await request([ida, tom, ana]);
  await sentLines("save");
  const summary = await importText(
    "save",
    `alien_number,result,status,last_name,first_name,dob,verification_number
A01234567,verified,Lawful permanent resident,QUILL,IDA,1980-01-02,V1
22222222,Institute Secondary Verification,,,,,V2
A033333333,verified,Refugee,ORTEGA,LUIS,1970-01-01,V3
44444444,verified,Asylee,,,,V4
55555555,verified,,,,,V5`,
  );
  expect(summary).toMatchObject({ records: 5, unmatched: 1, setAside: 1 });
  expect(await checkOf(ida)).toMatchObject({ state: "verified", dueOn: null });
  expect((await checkOf(ida)).entries.at(-1)!.entry).toMatchObject({
    status: "Lawful permanent resident",
    verificationNumber: "V1",
  });
  expect(await checkOf(tom)).toMatchObject({ step: "additional", state: "to-submit" });
  expect(await checkOf(ana)).toMatchObject({
    step: "additional",
    reasons: [expect.stringMatching(/differs/)],
  });
});

test("an answer from the web site needs its number, and every step keeps what was typed", async () => {
  await request([ida], { byFile: false, note: "first" });
  await expect(answer("additional", { verification_number: "" })).rejects.toThrow(
    /Verification number/,
  );
  await expect(answer("verified")).rejects.toThrow(/Immigration status/);
  await answer("additional", { note: "second" });
  await expect(record({ type: "submitted", seen: 1 })).rejects.toThrow(Stale);
  await record({ type: "submitted", note: "third, as 900-12-0001" });
  const view = await viewSave(worker, ida);
  expect(view.checks[0]!.entries.map(({ entry }) => entry.note)).toEqual([
    "first",
    "second",
    "third, as •••-••-0001",
  ]);
  expect(JSON.stringify(view)).not.toContain("1234567");
});

test("an overdue step raises one alert, which can cut nothing while SAVE is silent", async () => {
  await request([ida]);
  await sentLines("save");
  expect(await alertsOn("2026-11-03")).toEqual([]);
  const [alert] = await alertsOn("2026-11-04");
  expect(alert).toMatchObject({
    source: "save",
    kind: "immigration",
    personId: "P1",
    worker: "avega",
    dueOn: "2026-12-19",
  });
  const alertId = alert!.id;
  const cut = { alertId, code: { SNAP: 2 }, amount: { SNAP: "100" }, noticeOn: "2026-11-04" };
  await expect(closeAlert(worker, cut)).rejects.toThrow(/must not be delayed, cut or ended/);
  await closeAlert(worker, { alertId, code: { SNAP: 8 } });
  expect(await alertsOn("2026-11-20")).toHaveLength(1);
});

test("the end of the period raises an alert, unless it is extended or the status is verified", async () => {
  await request([ida], { suspect: { [ida!]: true } });
  await answer("document");
  await answer("unverified");
  await record({ type: "noticed", noticeOn: "2026-11-02" });
  expect(await alertsOn("2027-02-05")).toEqual([]);
  await record({ type: "extended", until: "2027-02-20", note: "A new card is on its way." });
  expect(await alertsOn("2027-02-20")).toEqual([]);
  expect(await alertsOn("2027-02-21")).toMatchObject([
    { summary: "The reasonable opportunity period ended Feb 20, 2027" },
  ]);
});

test("only someone who may change the case can request or record", async () => {
  await request([ida]);
  const checkId = (await checkOf(ida)).id;
  const [stranger, auditor] = [
    await addStaff("nfox", ["worker"]),
    await addStaff("lhart", ["auditor"]),
  ];
  await expect(viewSave(stranger, ida)).rejects.toThrow(NotFound);
  await expect(requestSave(stranger, { caseId, people: [tom] })).rejects.toThrow(NotFound);
  await expect(recordSaveStep(stranger, { checkId, type: "submitted" })).rejects.toThrow(NotFound);
  await expect(recordSaveStep(auditor, { checkId, type: "submitted" })).rejects.toThrow(Forbidden);
});
