import { extractText } from "unpdf";
import { beforeAll, expect, test } from "vitest";
import { previewPolicy } from "@/lib/admin/policy/preview-policy";
import { moveCaseload } from "@/lib/casework/workload/move-caseload";
import { spreadAlerts } from "@/lib/casework/workload/spread-alerts";
import { takeNext } from "@/lib/casework/workload/take-next";
import { Forbidden, NotFound } from "@/lib/core/values/refusal";
import { db } from "@/lib/platform/database";
import { importText } from "@/test/agency";
import { alertOf, playSmallHistory } from "@/test/small-history";
import { alertPacket, samplePacket } from "./audit-packet";
import { drawSample } from "./draw-sample";
import { judgeItem } from "./judge-item";
import { viewReviews, viewSample } from "./view-reviews";

let staff: Awaited<ReturnType<typeof playSmallHistory>>;

beforeAll(async () => void (staff = await playSmallHistory()));

async function textOf(pdf: Buffer) {
  return (await extractText(new Uint8Array(pdf), { mergePages: true })).text.replace(/\s+/g, " ");
}

test("a policy preview says what would go and come, and changes nothing", async () => {
  process.env.MATCHDESK_TODAY = "2026-11-30";
  // A is $200 off and B $10. G is $1 off, twice.
  expect(await previewPolicy(staff.manager, { benefitTolerance: "10" })).toMatchObject({
    wouldGo: [{ ...(await alertOf("B")), changedBenefits: true, dollars: 3000 }],
    wouldCome: [],
  });
  expect(await previewPolicy(staff.manager, { benefitTolerance: "0" })).toMatchObject({
    wouldGo: [],
    wouldCome: [{ what: "BENDEX: Income differs", count: 1 }],
  });
  expect(await db().policyVersion.count()).toBe(0);
  await expect(previewPolicy(staff.manager, { benefitTolerance: "lots" })).rejects.toThrow(
    /dollars/,
  );
  await expect(previewPolicy(staff.ann, {})).rejects.toThrow(Forbidden);
  process.env.MATCHDESK_TODAY = "2027-01-20";
});

test("an audit packet has the record, the timeline, the outcome and the letter", async () => {
  const { alertId } = await alertOf("C");
  const text = await textOf(await alertPacket(staff.central, alertId));
  for (const part of [
    "New Hire record of Oct 5, 2026",
    "Verified independently",
    "(code 2), $400",
    "late (delay excused)",
    "Request to verify employment",
  ]) {
    expect(text).toContain(part);
  }
  expect(text).not.toContain("900100003");
  await expect(alertPacket(staff.north, alertId)).rejects.toThrow(NotFound);

  const protect = (value: boolean) =>
    db().person.update({ where: { externalId: "C" }, data: { protected: value } });
  await protect(true);
  const guarded = await textOf(await alertPacket(staff.central, alertId));
  await protect(false);
  expect(guarded).toContain("(code 2), $400");
  expect(guarded).toContain("Someone on the case is protected");
  expect(guarded).not.toContain("New Hire record of");
  expect(guarded).not.toContain("Request to verify employment");
});

test("a sample can be drawn again, reviewed and sent back", async () => {
  const { central, north } = staff;
  const draw = async (alerts: number) =>
    viewSample(
      central,
      await drawSample(central, { quarter: "2026Q4", alerts, cleared: 0, seed: "x" }),
    );
  const [first, second, whole] = [await draw(2), await draw(2), await draw(9)];
  expect(first.items.map(({ alert }) => alert!.id)).toEqual(
    second.items.map(({ alert }) => alert!.id),
  );
  expect(whole.items.map(({ alert }) => alert!.externalId).sort()).toEqual(["A", "B", "C"]);
  await expect(viewSample(north, whole.sample.id)).rejects.toThrow(NotFound);

  for (const { id: itemId, alert } of whole.items) {
    const verdict = {
      itemId,
      verdict: alert!.externalId === "B" ? "wrong" : "right",
      note: "TANF too",
      sendBack: true,
    };
    await expect(judgeItem(north, verdict)).rejects.toThrow(NotFound);
    await judgeItem(central, verdict);
  }
  expect(await viewReviews(central)).toMatchObject({
    byWorker: [
      { label: "ann", reviewed: 2, wrong: 1, rate: 50 },
      { label: "bob", reviewed: 1, wrong: 0, rate: 0 },
    ],
    byRule: [
      { label: "Alert: Income differs", rate: 50 },
      { label: "Alert: New job", rate: 0 },
    ],
  });
  expect(await db().alert.findFirst({ where: { id: (await alertOf("B")).alertId } })).toMatchObject(
    { status: "open" },
  );
  expect(await textOf(await samplePacket(central, whole.sample.id))).toContain("Wrong: TANF too");
});

test("take next never gives two people one alert, and alerts spread evenly", async () => {
  const { ann, bob, idle, cat, central } = staff;
  const people = Array.from({ length: 7 }, (_, n) => ({ id: `U${n}`, ssn: 900200001 + n }));
  const rows = people.map(({ id, ssn }) => `${id},${id},Quill,1970-01-01,${ssn},SNAP,Central`);
  await importText(
    "caseload",
    ["case_number,person_id,last_name,dob,ssn,programs,office", ...rows].join("\n"),
  );
  await importText("new-hire", ["ssn", ...people.map(({ ssn }) => ssn)].join("\n"));

  await expect(takeNext(cat)).rejects.toThrow(/No unassigned alert/);
  expect(new Set(await Promise.all([ann, bob, idle].map((each) => takeNext(each)))).size).toBe(3);
  expect(await spreadAlerts(central, { from: "", to: ["ann", "idle"] })).toEqual({
    done: 4,
    skipped: [],
  });
  const holders = await db().alert.groupBy({
    by: "workerName",
    where: { receivedOn: new Date("2027-01-20") },
    _count: true,
    orderBy: { workerName: "asc" },
  });
  expect(holders.map(({ workerName, _count }) => [workerName, _count])).toEqual([
    ["ann", 3],
    ["bob", 1],
    ["idle", 3],
  ]);
});

test("a caseload moves within the team, with its unfinished alerts", async () => {
  await expect(moveCaseload(staff.central, { from: "bob", to: "cat" })).rejects.toThrow(
    /your team/,
  );
  for (const from of ["cat", "900-10-0003"]) {
    await expect(moveCaseload(staff.central, { from, to: "idle" })).rejects.toThrow(/none of your/);
  }
  expect(await moveCaseload(staff.central, { from: "bob", to: "idle" })).toBe(2);
  const workerOf = async (who: string) =>
    (await db().alert.findUniqueOrThrow({ where: { id: (await alertOf(who)).alertId } }))
      .workerName;
  expect([await workerOf("C"), await workerOf("D")]).toEqual(["bob", "idle"]);
});
