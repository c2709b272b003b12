import { beforeEach, expect, test } from "vitest";
import type { Actor } from "@/lib/access/actor";
import { changePolicy } from "@/lib/admin/policy/change-policy";
import { destroyExpired } from "@/lib/admin/retention/destroy-expired";
import { closeAlert } from "@/lib/casework/alerts/close-alert";
import { listAlerts } from "@/lib/casework/alerts/list-alerts";
import { reopenAlert } from "@/lib/casework/alerts/reopen-alert";
import { NotFound } from "@/lib/core/values/refusal";
import { db } from "@/lib/platform/database";
import { turnTo } from "@/test/adas-case";
import { addStaff, importText, system } from "@/test/agency";
import { hire, openLetterAgency, unemployment } from "@/test/letter-agency";
import { sendLetter } from "@/test/letters";
import { noteCall } from "./note-call";
import { viewRecertification } from "./view-recertification";
import { viewCaseStory } from "./view-story";

let worker: Actor;
let caseId: number;

beforeEach(async () => {
  worker = await openLetterAgency();
  caseId = (await db().case.findUniqueOrThrow({ where: { number: "1001" } })).id;
});

const story = async () => viewCaseStory(worker, caseId, await listAlerts(worker, { caseId }));

test("a letter about two alerts is told once, with what each owes", async () => {
  const [alertId, other] = [await hire("ADA"), await hire("BEN")];
  await sendLetter(worker, { kind: "request", alertId, also: [other] });
  const { sent, owed, timeline } = await story();
  expect(sent).toMatchObject([{ kind: "request", sentOn: "2027-03-11" }]);
  expect(owed.map(({ dueOn }) => dueOn)).toEqual(["2027-03-22", "2027-03-22"]);
  expect(timeline.filter(({ letterId }) => letterId)).toHaveLength(1);
});

test("a change is told from its notice until two months after it, and as in doubt once it is reopened", async () => {
  const alertId = await unemployment("ADA", 200);
  const changes = async () => (await story()).changes.map(({ words }) => words);
  const amounts = { oldAmount: { SNAP: "562" }, newAmount: { SNAP: "369" } };
  await sendLetter(worker, {
    kind: "adverse-notice",
    alertId,
    change: { SNAP: "reduce" },
    ...amounts,
  });
  expect(await changes()).toEqual([
    "Our notice of Mar 11, 2027 said that SNAP goes down by $193 a month on Apr 1, 2027. No outcome is recorded yet.",
  ]);
  await closeAlert(worker, { alertId, code: { SNAP: 4 } });
  await turnTo("2027-04-05");
  expect(await changes()).toEqual(["SNAP went down by $193 a month on Apr 1, 2027."]);
  await reopenAlert(await addStaff("dokafor", ["supervisor"]), { alertId, note: "Wrong" });
  expect(await changes()).toEqual([expect.stringContaining("being looked at again")]);
});

test("a call is noted on one's own case, shows no SSN, and is destroyed in its time", async () => {
  await expect(
    noteCall(await addStaff("other", ["worker"]), { caseId, note: "x" }),
  ).rejects.toThrow(NotFound);
  await noteCall(worker, { caseId, note: "Gave her number as 900-10-0001." });
  expect((await story()).timeline).toMatchObject([
    { what: "Call", note: expect.not.stringContaining("900-10") },
  ]);
  await turnTo("2030-03-12");
  await destroyExpired();
  expect(await db().caseCall.count()).toBe(0);
});

test("the recertification sheet asks about a difference once, with or without an alert", async () => {
  await importText("income", "person_id,type,monthly_amount,start\nADA,ui,500,2027-01-01");
  const alertId = await unemployment("ADA", 200);
  const sheet = () => viewRecertification(worker, "1001");
  expect((await sheet()).members[0]!.income).toMatchObject([
    { type: "ui", matched: 86000, budgeted: 50000, differs: true },
  ]);
  expect((await sheet()).questions).toHaveLength(1);
  await closeAlert(worker, { alertId, code: { SNAP: 8 } });
  expect((await sheet()).questions).toMatchObject([{ about: expect.stringContaining("$860") }]);
});

test("SSA is asked about everyone before a review only by setting, and once", async () => {
  const askedOn = async (day: string) => {
    await turnTo(day);
    return db().ssaRequest.count();
  };
  expect(await askedOn("2027-11-10")).toBe(0);
  await changePolicy(system, { reviewSvesDays: "14" });
  expect(await askedOn("2027-11-16")).toBe(0);
  expect(await askedOn("2027-11-17")).toBe(7);
  await db().ssaRequest.updateMany({ data: { status: "withdrawn" } });
  expect(await askedOn("2027-11-30")).toBe(7);
});
