import { beforeEach, describe, expect, test } from "vitest";
import { checkKey } from "@/lib/access/installation";
import { changePolicy } from "@/lib/admin/policy/change-policy";
import { closeAlert } from "@/lib/casework/alerts/close-alert";
import { recordContact } from "@/lib/casework/alerts/record-contact";
import { recordVerification } from "@/lib/casework/alerts/record-steps";
import { bendexRecord } from "@/lib/core/exchanges/bendex/layout";
import { Forbidden } from "@/lib/core/values/refusal";
import { sendFile } from "@/lib/files/outgoing/send-file";
import { db } from "@/lib/platform/database";
import { viewList } from "@/lib/reports/lists/view-list";
import { addStaff, importText, system } from "@/test/agency";
import { bendexFile, bendexLine } from "@/test/bendex-files";
import { freshDatabase } from "@/test/database";
import { reimplementedLine } from "@/test/list-records";
import { countDue, sentLines } from "@/test/outgoing-files";
import { exported } from "@/test/results";
import { queueCorrections } from "./queue-corrections";
import { viewReimplementation } from "./view-reimplementation";

const [ADA, BEN, CY, DEE, STRANGER] = [
  "900100005",
  "900100002",
  "900100003",
  "900100004",
  "900109999",
] as const;

const USUAL = { last_name: "Quill", dob: "1950-01-31", programs: "SNAP", status: "active" };

function caseload(...people: Record<string, string>[]) {
  const rows = people.map((given) => {
    const place = { case_number: `C${given.person_id}`, office: "Central" };
    return { person_id: "", ssn: "", first_name: "Sam", ...USUAL, ...place, ...given };
  });
  const lines = [Object.keys(rows[0]!), ...rows.map(Object.values)];
  return importText("caseload", lines.map((cells) => cells.join(",")).join("\n"));
}

const ada = { person_id: "ADA", ssn: ADA };
const ben = { person_id: "BEN", ssn: BEN };

/** Each record as its SSN, category and action. */
async function send() {
  const lines = await sentLines("bendata");
  return lines.map((line) => `${line.slice(0, 9)} ${line[49]} ${line.slice(59, 62)}`);
}

function bendex(day: string, ...records: Parameters<typeof bendexFile>[1]) {
  process.env.MATCHDESK_TODAY = day;
  return importText("bendex", bendexFile(day, records));
}

beforeEach(async () => {
  process.env.MATCHDESK_TODAY = "2026-11-02";
  await freshDatabase();
  await checkKey();
  await changePolicy(system, { state: "MD" });
});

describe("accretions and changes", () => {
  test("each active person goes once, in SSN order, under all their programs", async () => {
    await caseload(
      ada,
      { ...ada, case_number: "2", programs: "MEDICAID" },
      { ...ben, programs: "TANF MEDICAID", status: "pending" },
      { person_id: "GA", ssn: CY, programs: "GA" },
      { person_id: "GONE", ssn: DEE, status: "closed" },
      { person_id: "NONE" },
    );
    expect(await countDue("bendata")).toBe(2);
    expect(await send()).toEqual([`${BEN} C BDA`, `${ADA} K BDA`]);
    expect([await countDue("bendata"), await send()]).toEqual([0, []]);
  });

  test("the order holds from one batch to the next", async () => {
    const ssns = Array.from({ length: 5200 }, (_, n) => `9001${10000 + ((n * 7919) % 80021)}`);
    await caseload(...ssns.map((ssn, n) => ({ person_id: `P${n}`, ssn })));
    const sent = (await sentLines("bendata")).map((line) => line.slice(0, 9) + line.slice(67));
    expect(sent).toEqual(ssns.map((ssn, n) => ssn + `P${n}`.padEnd(13)).sort());
  });

  test.each([
    [{ last_name: "Marsh" }, [`${ADA} F BDA`]],
    [{ dob: "1950-02-01" }, [`${ADA} F BDA`]],
    [{ programs: "SNAP TANF" }, [`${ADA} J BDA`]],
    [{ ssn: CY }, [`${CY} F BDA`, `${ADA} F DPA`]],
    [{ programs: "GA" }, [`${ADA} F DPA`]],
    [{ office: "North" }, []],
  ])("a change to %o sends %o", async (change, records) => {
    await caseload(ada);
    await send();
    await caseload({ ...ada, ...change });
    expect(await send()).toEqual(records);
    expect(await send()).toEqual([]);
  });

  test("turning tax data on asks for the earnings of people already sent", async () => {
    await caseload(ada);
    const before = await sentLines("bendata");
    await changePolicy(system, { federalTaxData: "on" });
    expect([...before, ...(await sentLines("bendata"))].map((line) => line[11])).toEqual([
      " ",
      "B",
    ]);
  });

  test("a never-issued SSN goes only in training", async () => {
    await caseload(ada);
    delete process.env.MATCHDESK_TODAY;
    expect([await countDue("bendata"), await send()]).toEqual([0, []]);
    process.env.MATCHDESK_TODAY = "2026-11-02";
    expect(await send()).toEqual([`${ADA} F BDA`]);
  });

  test("nothing goes without a state, or for anyone but an admin", async () => {
    await caseload(ada);
    const supervisor = await addStaff("dokafor", ["supervisor"]);
    await expect(sendFile(supervisor, "bendata")).rejects.toThrow(Forbidden);
    await changePolicy(system, { state: "" });
    await expect(send()).rejects.toThrow(/Set the state/);
    expect(await countDue("bendata")).toBe(1);
  });
});

describe("deletions", () => {
  test("a person who leaves is dropped, and added again on coming back", async () => {
    await caseload(ada);
    await send();
    await caseload({ ...ada, status: "closed" });
    expect(await send()).toEqual([`${ADA} F DPA`]);
    await caseload({ ...ada, programs: "MEDICAID" });
    expect(await send()).toEqual([`${ADA} N BDA`]);
  });

  test("an SSN is not dropped while someone else under it is on aid", async () => {
    await caseload(ada, { ...ben, ssn: ADA });
    await send();
    await caseload({ ...ada, status: "closed" });
    expect(await send()).toEqual([]);
  });

  test.each([
    ["verified and acted on", "2026-10-05", true, 2, "10052026DTH"],
    ["known only by its month", "2026-10", true, 2, "        DPA"],
    ["verified to have no effect", "2026-10-05", true, 8, "        DPA"],
    ["only alleged", "2026-10-05", false, 2, "        DPA"],
  ])("a death %s", async (_, diedOn, verified, code, ending) => {
    await caseload(ada);
    await send();
    const { values } = bendexRecord.read(bendexLine({ ssn: ADA, status: "T1" }));
    const person = { ...values.person, diedOn };
    await bendex("2026-11-03", bendexRecord.write({ ...values, person }));
    const { id: alertId } = await db().alert.findFirstOrThrow({ where: { kind: "death" } });
    await recordContact(system, { alertId, sentOn: "2026-11-03" });
    if (verified) await recordVerification(system, { alertId, note: "Vital records" });
    process.env.MATCHDESK_TODAY = "2026-11-20";
    await closeAlert(system, { alertId, code: { SNAP: code }, amount: { SNAP: "100" } });
    await caseload({ ...ada, status: "closed" });
    expect((await sentLines("bendata")).map((line) => line.slice(51, 62))).toEqual([ending]);
  });
});

describe("asking again", () => {
  const noClaim = { ssn: ADA, status: null, message: "NOTITLE2" };

  async function sendOn(day: string) {
    process.env.MATCHDESK_TODAY = day;
    return send();
  }

  beforeEach(async () => {
    await caseload(ada, ben);
    await send();
  });

  test("NOTITLE2 is asked about every year, until SSA reports a claim", async () => {
    await bendex("2026-11-05", noClaim, { ssn: BEN });
    expect(await sendOn("2027-11-01")).toEqual([]);
    expect(await sendOn("2027-11-02")).toEqual([`${ADA} F BDA`]);
    expect(await sendOn("2028-11-01")).toEqual([]);
    expect(await sendOn("2028-11-02")).toEqual([`${ADA} F BDA`]);
    await bendex("2028-11-05", { ssn: ADA });
    await bendex("2028-11-06", { ...noClaim, processedOn: "2027-11-04" });
    expect(await sendOn("2030-01-01")).toEqual([]);
  });

  test("someone still on aid is added again, once, when buy-in ends the exchange", async () => {
    await bendex("2026-11-05", { ssn: BEN, status: null, message: "B-I TERM" });
    expect([await send(), await send()]).toEqual([[`${BEN} F BDA`], []]);
  });
});

describe("a reimplementation file", () => {
  const counts = async () => (await viewReimplementation(system))?.counts;
  const refresh = (day: string, ...ssns: string[]) =>
    bendex(day, ...ssns.map((ssn) => reimplementedLine({ ssn })));

  beforeEach(async () => {
    const gone = { person_id: "DEE", ssn: DEE, status: "closed" };
    await caseload(ada, ben, { person_id: "CY", ssn: CY }, gone);
    await send();
    await bendex("2026-11-03", { ssn: CY, status: null, message: "NOTITLE2" });
  });

  test("lists whom to add and drop, and sends a group only once it is queued", async () => {
    expect(await counts()).toBeUndefined();
    await refresh("2026-11-10", ADA, DEE, STRANGER, STRANGER);
    expect(await exported("reimplementation")).toMatchObject([
      { personId: "BEN", action: "Add", status: "Not queued" },
      { personId: "DEE", action: "Drop", status: "Not queued" },
    ]);
    expect((await counts())?.map((group) => group.waiting)).toEqual([1, 1, 1]);
    expect(await send()).toEqual([]);

    const fileId = (await viewReimplementation(system))!.file.id;
    for (const kind of ["add", "drop"]) await queueCorrections(system, { fileId, kind });
    expect(await send()).toEqual([`${BEN} F BDA`, `${DEE} F DPA`]);
    await queueCorrections(system, { fileId, kind: "stranger" });
    expect(await sentLines("bendata")).toEqual([
      `${STRANGER}   QUILL       SAM      05061944   210  F         DPA`.padEnd(80),
    ]);
    expect((await counts())?.map((group) => group.sent)).toEqual([1, 1, 1]);
    expect([await send(), await exported("reimplementation")]).toEqual([[], []]);
    expect(await db().bendexCorrection.count({ where: { encryptedRecord: { not: null } } })).toBe(
      0,
    );
    await expect(queueCorrections(system, { fileId, kind: "add" })).rejects.toThrow(/Nobody/);
  });

  test("does not drop someone who came on aid after being queued", async () => {
    await refresh("2026-11-10", ADA, BEN, STRANGER);
    const fileId = (await viewReimplementation(system))!.file.id;
    await queueCorrections(system, { fileId, kind: "stranger" });
    await caseload({ person_id: "NEW", ssn: STRANGER });
    expect(await send()).toEqual([`${STRANGER} F BDA`]);
  });

  test("replaces the earlier list, which a COLA file does not", async () => {
    await refresh("2026-11-10", ADA, DEE);
    await refresh("2026-11-11", BEN);
    await importText("bendex", bendexFile("2026-11-11", [reimplementedLine({ ssn: DEE })], true));
    expect(await exported("reimplementation")).toMatchObject([{ personId: "ADA", action: "Add" }]);
  });

  test("shows names to the supervisor, and only counts to the admin", async () => {
    await refresh("2026-11-10", ADA);
    const supervisor = await addStaff("dokafor", ["supervisor"]);
    const admin = await addStaff("tnguyen", ["admin"]);
    const tab = { tab: "reimplementation" };
    expect((await viewList(supervisor, tab)).total).toBe(1);
    await expect(viewList(admin, tab)).rejects.toThrow(Forbidden);
    await expect(viewReimplementation(supervisor)).rejects.toThrow(Forbidden);
    const fileId = (await viewReimplementation(admin))!.file.id;
    await expect(queueCorrections(supervisor, { fileId, kind: "add" })).rejects.toThrow(Forbidden);
  });
});
