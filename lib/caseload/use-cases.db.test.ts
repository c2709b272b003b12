import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import type { Actor } from "@/lib/access/actor";
import { Forbidden, NotFound, Stale } from "@/lib/core/values/refusal";
import { db } from "@/lib/platform/database";
import { addStaff, importText } from "@/test/agency";
import { freshDatabase } from "@/test/database";
import { addMember } from "./add-member";
import { changeCase } from "./change-case";
import { addIncome, changeIncome, removeIncome } from "./change-income";
import { changeMember } from "./change-member";
import { changePerson } from "./change-person";
import { createCase } from "./create-case";
import { UNASSIGNED, listCases } from "./list-cases";
import { revealSsn } from "./reveal-ssn";
import { viewCase } from "./view-case";

const CASELOAD = `case_number,person_id,last_name,first_name,dob,ssn,claim_number,programs,office,worker
1001,P01,Okafor,Ruben,1980-01-01,900123456,900654321A,SNAP,Central,avega
1002,P02,Ibarra,Odette,1950-01-01,900222333,,SNAP,Central,bkim
1003,P03,Jessup,Walter,1960-01-01,,,TANF,Central,avega
`;
const INCOME = "person_id,type,payer_id,monthly_amount,start\nP01,rsdi,900654321A,980,2024-01-01\n";

const OKAFOR = { last_name: "Okafor", first_name: "Ruben", dob: "1980-01-01" };
const NEWCOMER = { person_id: "P10", last_name: "Brandt", dob: "1990-02-03", programs: "SNAP,GA" };
const WAGES = { type: "wages", monthly_amount: "$1,200", start: "2026-01-01" };

let worker: Actor, colleague: Actor, supervisor: Actor;
let caseId: number, personId: number, incomeId: number;

beforeEach(async () => {
  await freshDatabase();
  worker = await addStaff("avega", ["worker"]);
  colleague = await addStaff("bkim", ["worker"]);
  supervisor = await addStaff("sross", ["supervisor"]);
  await importText("caseload", CASELOAD);
  await importText("income", INCOME);
  ({ id: incomeId, personId } = await db().income.findFirstOrThrow());
  ({ caseId } = await db().membership.findFirstOrThrow({ where: { personId } }));
});

afterEach(() => vi.unstubAllEnvs());

const lastEntry = () => db().auditEntry.findFirstOrThrow({ orderBy: { id: "desc" } });
const okafor = async () => (await viewCase(worker, "1001")).members[0]!.person;
const refusedFor = (...fields: string[]) => ({
  fields: Object.fromEntries(fields.map((field) => [field, expect.any(String)])),
});

describe.each<[string, string, (actor: Actor) => Promise<unknown>]>([
  ["changeCase", "case.changed", (actor) => changeCase(actor, caseId, { city: "Easton" })],
  ["addMember", "member.added", (actor) => addMember(actor, caseId, NEWCOMER)],
  [
    "changeMember",
    "member.changed",
    (actor) => changeMember(actor, { caseId, personId }, { "programs.0": "GA" }),
  ],
  ["changePerson", "person.changed", (actor) => changePerson(actor, personId, OKAFOR)],
  ["addIncome", "income.changed", (actor) => addIncome(actor, personId, WAGES)],
  ["changeIncome", "income.changed", (actor) => changeIncome(actor, incomeId, WAGES)],
  ["removeIncome", "income.changed", (actor) => removeIncome(actor, incomeId)],
  ["revealSsn", "ssn.revealed", (actor) => revealSsn(actor, personId)],
])("%s", (_name, action, run) => {
  test("is refused to the wrong users, and audited for the right one", async () => {
    const outsiders = [
      colleague,
      await addStaff("far", ["supervisor"], { office: "Harbor" }),
      await addStaff("both", ["worker", "auditor"]),
    ];
    for (const actor of outsiders) await expect(run(actor)).rejects.toThrow(NotFound);
    for (const role of ["auditor", "admin", "manager"] as const) {
      await expect(run(await addStaff(role, [role]))).rejects.toThrow(Forbidden);
    }
    expect(await db().auditEntry.count({ where: { action } })).toBe(0);

    await run(worker);
    const personIds = [expect.any(Number)];
    expect(await lastEntry()).toMatchObject({ actor: "avega", action, personIds });
  });
});

describe("a new case", () => {
  const NEW_CASE = { case_number: "2001", ...NEWCOMER, ssn: "900 55 6666" };

  test("is its worker's own", async () => {
    expect(await createCase(worker, NEW_CASE)).toBe("2001");
    expect(await lastEntry()).toMatchObject({ action: "case.created" });
    expect(await viewCase(worker, "2001")).toMatchObject({
      details: { worker: { username: "avega" }, office: "Central" },
      members: [{ programs: ["SNAP", "GA"], status: "active", person: { ssnLastFour: "6666" } }],
    });
  });

  test("goes to another worker only from their supervisor", async () => {
    await addStaff("far", ["worker"], { office: "Harbor" });
    await expect(createCase(worker, { ...NEW_CASE, worker: "bkim" })).rejects.toThrow(Forbidden);
    await expect(createCase(await addStaff("audit", ["auditor"]), NEW_CASE)).rejects.toThrow(
      Forbidden,
    );
    await expect(createCase(supervisor, { ...NEW_CASE, worker: "far" })).rejects.toMatchObject(
      refusedFor("worker"),
    );
    await createCase(supervisor, { ...NEW_CASE, worker: "bkim" });
    expect((await viewCase(colleague, "2001")).members).toHaveLength(1);
  });

  test.each([
    [{ case_number: "1002" }, ["case_number"]],
    [{ case_number: "900-55-6666" }, ["case_number"]],
    [{ case_number: ".." }, ["case_number"]],
    [{ ssn: "90055666" }, ["ssn"]],
    [{ person_id: "P02" }, ["person_id"]],
    [{ dob: "2/30/1990", ssn: "12", programs: "" }, ["dob", "ssn", "programs"]],
    [{ aid_start: "2026-02-01", aid_end: "2026-01-01" }, ["aid_end"]],
  ])("with %o is refused and leaves nothing behind", async (fields, faulty) => {
    await expect(createCase(worker, { ...NEW_CASE, ...fields })).rejects.toMatchObject(
      refusedFor(...faulty),
    );
    expect([await db().case.count(), await db().person.count()]).toEqual([3, 3]);
  });
});

test("a known person joins a case only from within the actor's reach", async () => {
  const known = (person_id: string) => ({ who: "known", person_id, programs: "SNAP" });
  const refusal = (id: string) => addMember(worker, caseId, known(id)).catch((error) => error);
  expect(await refusal("P02")).toMatchObject(refusedFor("person_id"));
  expect((await refusal("P02")).message).toBe((await refusal("NOBODY")).message);
  const workingAuditor = await addStaff("both", ["worker", "auditor"]);
  await expect(
    createCase(workingAuditor, { case_number: "2001", ...known("P02") }),
  ).rejects.toMatchObject(refusedFor("person_id"));

  await addMember(worker, caseId, known("P03"));
  expect((await refusal("P03")).message).toContain("already on the case");
  expect((await viewCase(worker, "1001")).members).toHaveLength(2);
});

test("an alert lists the cases that its person joins, and belongs to the lowest", async () => {
  await importText("new-hire", "ssn,employer\n900123456,Corner Bakery\n");
  await importText("disqualified", "ssn,start\n900123456,2025-01-01\n");
  const alerts = async () => {
    const include = { case: true, cases: true };
    const found = await db().alert.findMany({ include, orderBy: { id: "asc" } });
    return found.map((a) => [a.case.number, a.workerName, a.cases.length, a.programs.join()]);
  };
  const known = { who: "known", person_id: "P01", programs: "TANF" };
  const { id } = await db().case.findFirstOrThrow({ where: { number: "1002" } });
  await addMember(supervisor, id, { ...known, status: "closed" });
  expect((await alerts())[0]).toEqual(["1001", "avega", 1, "SNAP"]);
  await changeMember(supervisor, { caseId: id, personId }, { "programs.0": "TANF" });
  expect((await alerts())[0]).toEqual(["1001", "avega", 2, "SNAP,TANF"]);

  await createCase(supervisor, { ...known, case_number: "999", worker: "bkim" });
  // A disqualification from SNAP does not concern a TANF case.
  expect(await alerts()).toEqual([
    ["999", "bkim", 3, "SNAP,TANF"],
    ["1001", "avega", 1, "SNAP"],
  ]);
  expect(await db().alertEvent.findMany({ where: { type: "assigned" } })).toMatchObject([
    { detail: { worker: "bkim" } },
  ]);
});

test("only a supervisor moves a case, and its alerts go with it", async () => {
  await importText("new-hire", "ssn,employer\n900123456,Corner Bakery\n");
  await expect(changeCase(worker, caseId, { worker: "bkim" })).rejects.toThrow(Forbidden);
  await expect(changeCase(worker, caseId, { office: "" })).rejects.toThrow(Forbidden);

  expect(await changeCase(supervisor, caseId, { worker: "bkim" })).toEqual({ stillVisible: true });
  expect(await db().alert.findMany()).toMatchObject([{ workerName: "bkim" }]);
  await expect(viewCase(worker, "1001")).rejects.toThrow(NotFound);

  const far = await addStaff("far", ["supervisor"], { office: "Harbor" });
  const transfer = { worker: "", office: "Harbor" };
  expect(await changeCase(supervisor, caseId, transfer)).toEqual({ stillVisible: false });
  expect((await viewCase(far, "1001")).details.worker).toBeNull();
});

test("of two forms with the same values, only one saves, and an import outdates a form too", async () => {
  const { details, members } = await viewCase(worker, "1001");
  const { person, version } = members[0]!;
  const income = person.income[0]!;
  const forms = [
    (n: number) => changeCase(worker, caseId, { zip: `2100${n}`, version: details.version }),
    (n: number) =>
      changeMember(
        worker,
        { caseId, personId },
        { "programs.0": "GA", "aid_start.0": `${n}/1/26`, version },
      ),
    (n: number) =>
      changePerson(worker, personId, { ...OKAFOR, ssn: `90077788${n}`, version: person.version }),
    (n: number) =>
      changeIncome(worker, incomeId, { ...WAGES, payer: `Mill ${n}`, version: income.version }),
  ];
  for (const save of forms) {
    const results = await Promise.allSettled([save(1), save(2)]);
    expect(results.filter(({ status }) => status === "rejected")).toMatchObject([
      { reason: expect.any(Stale) },
    ]);
  }
  await expect(removeIncome(worker, incomeId, income.version)).rejects.toThrow(Stale);

  const opened = await okafor();
  await importText("caseload", CASELOAD.replace("Ruben", "Reuben"));
  const save = (version: string) => changePerson(worker, personId, { ...OKAFOR, version });
  await expect(save(opened.version)).rejects.toThrow(Stale);
  await save((await okafor()).version);
  expect((await okafor()).firstName).toBe("Ruben");
});

test("programs change on one case only", async () => {
  await addMember(worker, caseId, { who: "known", person_id: "P03", programs: "SNAP" });
  const { id } = (await viewCase(worker, "1003")).members[0]!.person;
  const closing = { "programs.0": "SNAP", "status.0": "closed", "aid_end.0": "2026-10-31" };
  await changeMember(worker, { caseId, personId: id }, closing);
  expect((await viewCase(worker, "1001")).members).toMatchObject([
    { status: "closed", aid: { end: "2026-10-31" } },
    { status: "active" },
  ]);
  expect((await viewCase(worker, "1003")).members).toMatchObject([{ status: "active" }]);
});

test("a worker can shorten a spell, but cannot make two of one program overlap", async () => {
  const first = { "programs.0": "SNAP", "status.0": "closed", "aid_start.0": "2025-03-01" };
  const second = { "programs.1": "SNAP", "aid_start.1": "2026-02-01", "programs.2": "" };
  const save = (end: string) =>
    changeMember(worker, { caseId, personId }, { ...first, ...second, "aid_end.0": end });
  await expect(save("2026-02-01")).rejects.toThrow("overlaps another SNAP line");
  await save("2025-08-31");
  expect((await viewCase(worker, "1001")).members[0]!.spells).toEqual([
    { program: "SNAP", status: "closed", start: "2025-03-01", end: "2025-08-31" },
    { program: "SNAP", status: "active", start: "2026-02-01", end: null },
  ]);
});

test("a blank keeps an encrypted number, which can also be replaced or removed", async () => {
  await changePerson(worker, personId, { ...OKAFOR, first_name: "Reuben", ssn: "" });
  expect((await lastEntry()).detail).toEqual({ fields: ["firstName"] });
  expect(await okafor()).toMatchObject({ ssnLastFour: "3456", maskedClaimNumber: "••••4321A" });

  await changePerson(worker, personId, { ...OKAFOR, ssn: "900777888", remove: "claim_number" });
  expect(await revealSsn(worker, personId)).toBe("900-77-7888");
  expect((await okafor()).maskedClaimNumber).toBeNull();

  await changeIncome(worker, incomeId, WAGES);
  expect((await okafor()).income).toMatchObject([
    { type: "wages", monthlyAmount: 120000, maskedPayerId: "••••4321A" },
  ]);
  await changeIncome(worker, incomeId, { ...WAGES, remove: "payer_id" });
  expect((await okafor()).income[0]!.maskedPayerId).toBeNull();
});

test("a worker can protect a person, and only a supervisor can lift it", async () => {
  const auditor = await addStaff("audit", ["auditor"]);
  expect((await viewCase(auditor, "1001")).rights).toMatchObject({ canEdit: false });
  await changePerson(worker, personId, { ...OKAFOR, protected: "yes" });
  await changePerson(supervisor, personId, OKAFOR);
  await expect(viewCase(auditor, "1001")).rejects.toThrow(NotFound);

  const lift = { ...OKAFOR, protected: "no" };
  await expect(changePerson(worker, personId, lift)).rejects.toThrow(Forbidden);
  await changePerson(supervisor, personId, lift);
  expect((await okafor()).protected).toBe(false);
});

test("a view is audited, holds no whole number, and is refused to others", async () => {
  const view = await viewCase(worker, "1001");
  expect(await lastEntry()).toMatchObject({ action: "case.viewed", personIds: [personId] });
  expect(JSON.stringify(view)).not.toMatch(/900-?12-?3456|900654321|encrypted|password/i);
  await expect(viewCase(colleague, "1001")).rejects.toThrow(NotFound);
  await expect(viewCase(await addStaff("admin", ["admin"]), "1001")).rejects.toThrow(Forbidden);
});

test("a never-issued SSN is flagged, except in training", async () => {
  expect((await okafor()).ssnNeverIssued).toBe(true);
  vi.stubEnv("MATCHDESK_TODAY", "2026-11-02");
  expect((await okafor()).ssnNeverIssued).toBe(false);
});

describe("the list", () => {
  const numbers = async (actor: Actor, filters = {}) =>
    (await listCases(actor, filters)).cases.map((each) => each.number);

  test("holds the actor's cases, whatever the filters ask for", async () => {
    expect(await numbers(worker)).toEqual(["1001", "1003"]);
    expect(await numbers(worker, { worker: "bkim" })).toEqual([]);
    expect(await numbers(supervisor, { worker: "bkim" })).toEqual(["1002"]);
    expect(await numbers(supervisor, { worker: UNASSIGNED })).toEqual([]);
    expect(await numbers(worker, { show: "nonsense", after: ["a", "b"] })).toHaveLength(2);
    await expect(listCases(await addStaff("admin", ["admin"]))).rejects.toThrow(Forbidden);
  });

  test("counts open and overdue alerts, and tells closed cases apart", async () => {
    await importText("new-hire", "ssn,employer\n900123456,Acme\n", { receivedOn: "2025-01-06" });
    await importText("new-hire", "ssn,employer\n900123456,Corner Bakery\n");
    expect((await listCases(worker, { show: "alerts" })).cases).toMatchObject([
      { number: "1001", openAlerts: 2, overdueAlerts: 1 },
    ]);
    await changeMember(
      worker,
      { caseId, personId },
      { "programs.0": "SNAP", "status.0": "closed" },
    );
    expect(await numbers(worker, { show: "closed" })).toEqual(["1001"]);
    expect(await numbers(worker, { show: "active" })).toEqual(["1003"]);
  });

  test("pages through every case once", async () => {
    const added = Array.from({ length: 98 }, (_, n) => String(5000 + n));
    const rows = added.map((number) => `${number},X${number},Lee,1980-01-01,SNAP,avega\n`);
    await importText(
      "caseload",
      `case_number,person_id,last_name,dob,programs,worker\n${rows.join("")}`,
    );
    const first = await listCases(worker);
    const second = await listCases(worker, { after: first.next });
    const listed = [...first.cases, ...second.cases].map((each) => each.number);
    expect(listed).toEqual(["1001", "1003", ...added]);
    expect(second.next).toBeNull();
  });
});
