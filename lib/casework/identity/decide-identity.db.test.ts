import { afterEach, beforeEach, expect, test, vi } from "vitest";
import type { Actor } from "@/lib/access/actor";
import { decryptText } from "@/lib/access/encryption";
import { changePolicy } from "@/lib/admin/policy/change-policy";
import { viewAlert } from "@/lib/casework/alert-page/view-alert";
import { closeAlert } from "@/lib/casework/alerts/close-alert";
import { reopenAlert } from "@/lib/casework/alerts/reopen-alert";
import { rowChoices } from "@/lib/casework/alerts/wrong-rows";
import { updateOutdatedAlertsIfFree } from "@/lib/files/intake/rechecks";
import { db } from "@/lib/platform/database";
import {
  CASELOAD,
  alertsInBrief,
  budgetAda,
  importAda,
  importBendex,
  newestAlertId,
  turnTo,
} from "@/test/adas-case";
import { adasBendex } from "@/test/adas-records";
import { addStaff, importText, system } from "@/test/agency";
import { freshDatabase } from "@/test/database";
import { exported } from "@/test/results";
import { ADA, svesLine } from "@/test/ssa-files";
import { acceptSsnOnAlert } from "./accept-ssn-on-alert";
import { decideIdentity } from "./decide-identity";

let worker: Actor;

beforeEach(async () => {
  vi.stubEnv("MATCHDESK_TODAY", "2026-11-02");
  await freshDatabase();
  worker = await addStaff("avega", ["worker"]);
  await changePolicy(system, { state: "MD" });
  await importAda();
});

afterEach(() => vi.unstubAllEnvs());

const BETH = { firstName: "BETH", dob: "1988-01-02" };

async function decide(verdict: string, more = {}) {
  const { id: alertId } = await db().alert.findFirstOrThrow({ where: { kind: "identity" } });
  await decideIdentity(worker, { alertId, verdict, note: "Saw her card", ...more });
  await updateOutdatedAlertsIfFree();
}

test("a confirmed record is compared on its first clock, and its name is not doubted again", async () => {
  await importBendex(adasBendex(900, { person: BETH }));
  expect((await viewAlert(worker, await newestAlertId())).doubts).toMatchObject([
    { doubt: { name: "BETH QUILL", dob: "1988-01-02", reports: ["Social Security"] } },
  ]);
  await turnTo("2026-11-10");
  await decide("same-person");
  await importBendex(adasBendex(950, { person: BETH, claim: { processedOn: "2026-11-10" } }));
  expect(await exported("alerts")).toMatchObject([
    { kind: "identity", status: "closed" },
    {
      kind: "unreported-income",
      sourceAmount: "950.00",
      dueOn: "2026-12-17",
      lead: false,
      suggested: 4,
    },
  ]);
});

test("each of two strangers gets its own verdict, and a rejected one does not come back", async () => {
  const hugh = (dollars: number) =>
    adasBendex(dollars, {
      person: { firstName: "HUGH", dob: "1955-09-09" },
      claim: { bic: "B1", account: "900100002" },
    });
  await importBendex(adasBendex(900, { person: BETH }), hugh(400));
  await expect(decide("someone-else", { note: "" })).rejects.toThrow("how you know");
  await decide("someone-else", { doubt: 1 });
  expect(await alertsInBrief()).toEqual(["identity open"]);
  await decide("same-person");
  await importBendex(hugh(410));
  expect(await exported("alerts")).toMatchObject([
    { status: "closed" },
    { sourceAmount: "900.00" },
  ]);
  expect(await db().exchangeRecord.count()).toBe(1);
});

test("a corrected birth date settles the alert, and closing it compares the record", async () => {
  await importBendex(adasBendex(900, { person: { dob: "1966-05-05" } }));
  await importAda({ dob: "1966-05-05" });
  expect(await exported("alerts")).toMatchObject([
    { kind: "identity", caseAgrees: true, suggested: 11 },
  ]);
  await closeAlert(worker, { alertId: await newestAlertId(), code: { SNAP: 11 } });
  await updateOutdatedAlertsIfFree();
  expect(await alertsInBrief()).toEqual(["identity closed", "unreported-income open"]);
});

test("SSA's corrected SSN is shown by its places, and accepted on the alert", async () => {
  await importText("sves", svesLine({ verification: { code: "*", data: "900100071" } }));
  const alertId = await newestAlertId();
  const { doubts } = await viewAlert(worker, alertId);
  expect(doubts[0]!.ssnDifference).toBe("Another number, which differs in digit 8");
  expect(JSON.stringify(doubts)).not.toContain("900100071");
  await acceptSsnOnAlert(worker, { alertId, ...doubts[0]!.correction });
  expect(decryptText((await db().person.findFirstOrThrow()).encryptedSsn)).toBe("900100071");
  expect(await alertsInBrief()).toEqual(["identity closed"]);
});

test("a later verification settles SSA's doubt", async () => {
  await importText("sves", svesLine({ verification: { code: "5" }, on: "2026-10-30" }));
  await importText("sves", svesLine());
  expect(await exported("alerts")).toMatchObject([
    { kind: "identity", status: "open", suggested: 8 },
  ]);
});

test("a thief's claim stays away after it is closed as wrong, until a supervisor reopens that", async () => {
  const check = (day: string) =>
    importText("pvs", `ssn,benefit,issued,amount,weekly_amount\n${ADA},UI,${day},300,300\n`);
  await check("2026-10-13");
  const alertId = await newestAlertId();
  await closeAlert(worker, { alertId, code: { SNAP: 7 }, note: "Identity theft report" });
  expect(await check("2026-10-20")).toMatchObject({ alertsOpened: 0 });
  expect(await exported("cleared")).toMatchObject([{ rule: "repeat" }]);
  await reopenAlert(await addStaff("boss", ["supervisor"]), { alertId, note: "It was hers" });
  expect(await check("2026-10-27")).toMatchObject({ alertsOpened: 1 });
});

test("of two claims only the ticked one is destroyed, with its earlier records", async () => {
  const other = (processedOn: string) =>
    adasBendex(400, { claim: { account: "900100002", bic: "B", processedOn } });
  await budgetAda("rsdi", 400);
  await importBendex(other("2026-09-01"));
  await importBendex(other("2026-11-02"), adasBendex(900));
  const alertId = await newestAlertId();
  const { finding, records } = await viewAlert(worker, alertId);
  const [wrong] = rowChoices(finding, records).find(([, label]) => label.endsWith("$400"))!;
  await closeAlert(worker, { alertId, code: { SNAP: 7 }, note: "Not her claim", wrong: [wrong] });
  await turnTo("2026-11-03");
  expect(await exported("alerts")).toMatchObject([
    { status: "closed" },
    { status: "open", sourceAmount: "900.00" },
  ]);
});

test("a record that could be either of two people's goes to neither, and shows on their alert", async () => {
  await importText(
    "caseload",
    `${CASELOAD}\n1001,P2,Quill,Hector,2001-07-22,${ADA},SNAP,active,avega,\n`,
  );
  await importText("pvs", `ssn,last_name,benefit,issued,amount\n${ADA},Quill,UI,2026-10-20,300\n`);
  expect(await exported("alerts")).toMatchObject([{ kind: "identity", personId: "P1" }]);
  expect(
    (await viewAlert(worker, await newestAlertId())).doubts.map(({ doubt }) => doubt.reason),
  ).toEqual([
    "Case 1001 has the same SSN under another name",
    expect.stringContaining("does not say whose"),
  ]);
});

test.each([
  ["the case gets another name and birth date", "1001,P1,Marsh,Kevin,1999-02-03"],
  ["a second person has the SSN, and the record names them", null],
])("a record that counted is doubted once %s", async (_, corrected) => {
  await importBendex(adasBendex(900, { person: { firstName: "BETH" } }));
  await importText(
    "caseload",
    `case_number,person_id,last_name,first_name,dob,ssn,programs\n` +
      `${corrected ?? `1002,P2,Quill,Beth,1960-05-05`},${ADA},SNAP`,
  );
  await turnTo("2026-11-03");
  const alerts = await db().alert.findMany({ orderBy: { id: "asc" } });
  expect(alerts).toMatchObject([
    { kind: "unreported-income", outdatedBy: "doubted" },
    { kind: "identity" },
  ]);
});
