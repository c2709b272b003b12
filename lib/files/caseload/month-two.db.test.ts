import { beforeEach, describe, expect, test } from "vitest";
import { deactivateUser } from "@/lib/admin/users/deactivate-user";
import { changePerson } from "@/lib/caseload/change-person";
import { listCases } from "@/lib/caseload/list-cases";
import { mergeByHand, previewMerge } from "@/lib/caseload/merge/merge-by-hand";
import { searchClients } from "@/lib/caseload/search-clients";
import { viewAlert } from "@/lib/casework/alert-page/view-alert";
import { assignAlert } from "@/lib/casework/alerts/assign-alert";
import { previewLetter } from "@/lib/casework/letters/draft-letter";
import { viewPerson } from "@/lib/casework/people/view-person";
import { Forbidden } from "@/lib/core/values/refusal";
import { updateOutdatedAlertsIfFree } from "@/lib/files/intake/rechecks";
import { onDay } from "@/lib/platform/clock";
import { db } from "@/lib/platform/database";
import { addStaff, importText, system } from "@/test/agency";
import { caseloadSnapshot, withdrawLatest } from "@/test/caseload-snapshot";
import { freshDatabase } from "@/test/database";
import { exported } from "@/test/results";

beforeEach(async () => {
  await freshDatabase();
  for (const name of ["ann", "bob", "cy"]) await addStaff(name, ["worker"]);
});

const [OCTOBER, NOVEMBER] = ["2026-10-05", "2026-11-02"];
const USUAL = {
  case_number: "1",
  person_id: "A",
  last_name: "Quill",
  first_name: "Ada",
  dob: "1960-05-05",
  ssn: "900100001",
  programs: "SNAP",
  status: "active",
  aid_start: "2024-01-01",
  aid_end: "",
  office: "Central",
  worker: "ann",
  address: "1 Old Rd",
  replaces: "",
};
type Row = Partial<typeof USUAL>;

const load = (day: string, source: string, text: string, options = {}) =>
  onDay(day, () => importText(source, `${text}\n`, { options }));
const caseload = (day: string, rows: Row[], options: object = { full: true }) =>
  load(
    day,
    "caseload",
    [Object.keys(USUAL), ...rows.map((row) => Object.values({ ...USUAL, ...row }))].join("\n"),
    options,
  );
const others = (count: number) =>
  Array.from({ length: count }, (_, n) => ({
    case_number: `9${n}`,
    person_id: `X${n}`,
    ssn: `${900200100 + n}`,
  }));
const hire = (day: string, ssn = "900100001", options = {}) =>
  load(day, "new-hire", `ssn,employer,hire_date\n${ssn},Tern,2026-10-01`, options);
const ssi = (day: string, ssn: string, dollars: number) =>
  load(day, "sdx", `ssn,payment_status,federal_amount\n${ssn},C01,${dollars}`);
const firstAlert = (day = NOVEMBER) => onDay(day, () => viewAlert(system, 1));
const idOf = async (externalId: string) =>
  (await db().person.findUniqueOrThrow({ where: { externalId } })).id;

describe("a full caseload", () => {
  test("says who is added, moved and closed, and which cases have a worker who left", async () => {
    const [leaver, stayer, joiner] = others(3);
    await caseload(OCTOBER, [{}, leaver!, stayer!]);
    await deactivateUser(system, "cy");
    const summary = await caseload(NOVEMBER, [
      { case_number: "2" },
      { ...stayer, worker: "cy" },
      joiner!,
    ]);
    expect(summary).toMatchObject({
      peopleAdded: 1,
      peopleMoved: 1,
      peopleClosed: 1,
      peopleChanged: 0,
    });
    expect(
      summary.changes.map(({ kind, examples }) => [
        kind,
        ...examples.flatMap(Object.values).sort(),
      ]),
    ).toEqual([
      ["added", "92", "X2", null],
      ["moved", "2", "A", "from case 1"],
      ["closed", "90", "X0", null],
      ["case-changed", "91", null, null],
      ["worker-left", "91", "cy", null],
    ]);
  });

  test("that closes more than a tenth, and more than ten, is refused until forced", async () => {
    await caseload(OCTOBER, others(100));
    const before = await caseloadSnapshot();
    expect((await caseload(NOVEMBER, others(89))).refusal).toContain("11 of 100 people");
    expect(await caseloadSnapshot()).toEqual(before);
    expect(await caseload(NOVEMBER, others(89), { full: true, force: true })).toMatchObject({
      peopleClosed: 11,
    });
    expect(await caseload(NOVEMBER, others(79))).toMatchObject({ peopleClosed: 10 });
  });

  test("closes nobody whose row was set aside, and nobody at all if a row names no one", async () => {
    await caseload(OCTOBER, [{}, ...others(4)]);
    const nameless = await caseload(NOVEMBER, [{ person_id: "" }, ...others(3)]);
    expect(nameless).toMatchObject({
      peopleClosed: 0,
      warnings: [expect.stringContaining("Line 2")],
    });
    expect(await caseload(NOVEMBER, [{ dob: "never" }, ...others(3)])).toMatchObject({
      setAside: 1,
      peopleClosed: 1,
    });
    expect((await caseloadSnapshot())[0]).toMatchObject({ external_id: "A", status: "active" });
  });

  test("passes over other programs, and ends nothing on a word that it does not know", async () => {
    const [wic, misspelt, ...rest] = others(5);
    await caseload(OCTOBER, [wic!, misspelt!, ...rest]);
    const summary = await caseload(NOVEMBER, [
      { ...wic, programs: "WIC" },
      { ...misspelt, programs: "SNPA" },
      ...rest,
    ]);
    expect(summary.warnings).toEqual([
      expect.stringContaining("WIC (1 row)"),
      expect.stringContaining("SNPA (1 row)"),
    ]);
    expect((await caseloadSnapshot()).slice(0, 2)).toMatchObject([
      { status: "closed" },
      { status: "active" },
    ]);
  });

  test("is skipped only when it equals the last one, and is refused when it is older", async () => {
    await caseload(OCTOBER, [{}]);
    await caseload(OCTOBER, [{ address: "2 New Rd" }]);
    expect(await caseload(NOVEMBER, [{}])).toMatchObject({ duplicateFile: false, refusal: null });
    expect(await caseload(NOVEMBER, [{}])).toMatchObject({ duplicateFile: true });
    expect((await caseload(OCTOBER, others(1))).refusal).toContain(
      "received later, on Nov 2, 2026",
    );
  });

  test("knows ids that a spreadsheet has stripped of their zeros", async () => {
    const child = { person_id: "008", ssn: "", first_name: "Bo", dob: "2020-01-01" };
    await caseload(OCTOBER, [
      { case_number: "0012", person_id: "007" },
      { case_number: "0012", ...child },
    ]);
    const before = await caseloadSnapshot();
    await caseload(NOVEMBER, [
      { case_number: "12", person_id: "7" },
      { case_number: "12", ...child, person_id: "8" },
    ]);
    expect(await caseloadSnapshot()).toEqual(before);
    const stranger = { case_number: "012", person_id: "07", ssn: "900100009" };
    expect(await caseload(NOVEMBER, [stranger], {})).toMatchObject({ peopleAdded: 1 });
  });
});

describe("an unfinished alert", () => {
  beforeEach(async () => {
    await caseload(OCTOBER, [{}]);
    await hire(OCTOBER);
  });
  const MOVED = { case_number: "2", worker: "bob", address: "2 New Rd", aid_start: "2026-11-01" };

  test("follows its person to the new case, worker and address, on its old clock", async () => {
    await caseload(NOVEMBER, [MOVED]);
    expect(await exported("alerts")).toMatchObject([
      { caseNumber: "2", worker: "bob", dueOn: "2026-11-19" },
    ]);
    const letter = await previewLetter(system, { kind: "request", alertId: 1 });
    expect(letter.recipient).toEqual(["Ada Quill", "2 New Rd"]);
    expect((await firstAlert()).history.map(({ what }) => what)).toContain("Followed to case 2");
  });

  test("about a household's past quarter writes to where it lives now", async () => {
    await load(OCTOBER, "wage", "ssn,quarter,wages\n900100001,2026Q3,9000");
    await caseload(NOVEMBER, [MOVED]);
    expect((await exported("alerts"))[1]).toMatchObject({
      kind: "wage-gap",
      caseNumber: "1",
      worker: "bob",
    });
    expect((await previewLetter(system, { kind: "request", alertId: 2 })).recipient).toContain(
      "2 New Rd",
    );
  });

  test("that was assigned by hand stays with that worker until they leave", async () => {
    await assignAlert(system, { alertId: 1, worker: "cy" });
    await caseload(NOVEMBER, [MOVED]);
    expect(await exported("alerts")).toMatchObject([{ caseNumber: "2", worker: "cy" }]);
    await deactivateUser(system, "cy");
    expect(await exported("alerts")).toMatchObject([{ worker: "bob" }]);
  });

  test.each([
    ["closed", 3, "no benefit to change"],
    ["pending", undefined, "deciding the application"],
  ])("fits its advice to a case that is %s", async (status, code, advice) => {
    await ssi(OCTOBER, "900100001", 900);
    await caseload(NOVEMBER, [{ status }]);
    const view = await onDay(NOVEMBER, () => viewAlert(system, 2));
    expect([view.suggestion?.code, view.advice]).toEqual([code, expect.stringContaining(advice)]);
  });
});

describe("a corrected SSN", () => {
  beforeEach(async () => {
    await caseload(OCTOBER, [{}]);
    await ssi(OCTOBER, "900100001", 900);
  });

  test("stops the old number's records from counting, and keeps them in view", async () => {
    await caseload(NOVEMBER, [{ ssn: "900100002" }]);
    const view = await firstAlert();
    expect(view).toMatchObject({ suggestion: { code: 7 }, step: { id: "close" } });
    expect(await viewPerson(system, await idOf("A"), "")).toMatchObject({
      records: [],
      formerRecords: [{ source: "sdx" }],
    });
    await ssi(NOVEMBER, "900100002", 300);
    expect(await exported("alerts")).toMatchObject([{ sourceAmount: "300.00" }]);
    expect((await firstAlert()).suggestion).toMatchObject({ code: 4 });
  });

  test("by a form leaves the rest of a household's wages on its alert", async () => {
    await caseload(OCTOBER, [{}, { person_id: "B", ssn: "900100003" }]);
    await load(OCTOBER, "wage", "ssn,quarter,wages\n900100001,2026Q3,9000\n900100003,2026Q3,2000");
    await changePerson(system, await idOf("A"), { ...USUAL, ssn: "900100002" });
    await updateOutdatedAlertsIfFree();
    expect((await exported("alerts"))[1]).toMatchObject({ sourceAmount: "2000.00" });
  });

  test("counts them again when the file that changed it is withdrawn", async () => {
    await caseload(NOVEMBER, [{ ssn: "900100002" }]);
    await onDay(NOVEMBER, () => withdrawLatest("caseload"));
    expect(await firstAlert()).toMatchObject({
      suggestion: { code: 4 },
      alert: { outdatedBy: null },
    });
  });
});

describe("a merge", () => {
  const TWIN = {
    case_number: "2",
    person_id: "B",
    worker: "bob",
    programs: "MEDICAID",
    ssn: "900100002",
  };
  beforeEach(async () => {
    await caseload(OCTOBER, [{}, TWIN]);
    await load(
      OCTOBER,
      "income",
      "person_id,type,monthly_amount,start\nA,rsdi,500,2024-01-01\nB,rsdi,500,2024-01-01",
    );
    await hire(OCTOBER);
    await hire("2026-10-12", "900100002");
  });

  test("by a supervisor joins like alerts under the earlier clock, and counts income once", async () => {
    const boss = await addStaff("boss", ["supervisor"]);
    const [keptId, mergedId] = [await idOf("B"), await idOf("A")];
    await expect(
      previewMerge(await addStaff("bob", ["worker"]), { keptId, otherId: "A" }),
    ).rejects.toThrow(Forbidden);
    expect(await previewMerge(boss, { keptId, otherId: "A" })).toMatchObject({
      ssnsDiffer: true,
      merged: { caseNumbers: ["1"] },
    });
    await mergeByHand(boss, { keptId, mergedId, samePerson: "on" });
    await updateOutdatedAlertsIfFree();
    expect(await exported("alerts")).toMatchObject([
      { personId: "B", caseNumber: "1", dueOn: "2026-11-19" },
    ]);
    expect((await searchClients(boss, "A")).hits[0]).toMatchObject({ id: keptId });

    const merged = await caseloadSnapshot();
    await caseload(NOVEMBER, [TWIN, {}]);
    await load(
      NOVEMBER,
      "income",
      "person_id,type,monthly_amount,start\nB,rsdi,500,2024-01-01\nA,rsdi,500,2024-01-01",
      { full: true },
    );
    expect(await caseloadSnapshot()).toEqual(merged);
    expect(merged[0].income).toHaveLength(1);
  });

  test("by a file is undone by withdrawing it", async () => {
    const before = await caseloadSnapshot();
    const summary = await caseload(NOVEMBER, [{ ...TWIN, replaces: "A" }]);
    expect(summary).toMatchObject({ peopleMerged: 1, peopleClosed: 0 });
    expect(await onDay(NOVEMBER, () => withdrawLatest("caseload"))).toMatchObject({
      changedSince: 0,
    });
    expect(await caseloadSnapshot()).toEqual(before);
    expect(
      (await exported("alerts")).map(({ personId, worker, dueOn }) => [personId, worker, dueOn]),
    ).toEqual([
      ["A", "ann", "2026-11-19"],
      ["B", "bob", "2026-11-26"],
    ]);
  });

  test("of someone with another SSN and birth date is set aside, and closes neither", async () => {
    const summary = await caseload(NOVEMBER, [
      { ...TWIN, dob: "1990-01-01", replaces: "A" },
      ...others(2),
    ]);
    expect(summary).toMatchObject({
      peopleMerged: 0,
      peopleClosed: 0,
      problems: [{ field: "replaces" }],
    });
  });
});

test("withdrawing leaves what was edited since, and keeps an added person who has records", async () => {
  await caseload(OCTOBER, [{}]);
  await caseload(NOVEMBER, [{ last_name: "Wrong" }, ...others(2)]);
  await hire(NOVEMBER, "900200100");
  await changePerson(system, await idOf("A"), { ...USUAL, last_name: "Typed" });
  expect(await withdrawLatest("caseload")).toMatchObject({ changedSince: 1 });
  expect(await caseloadSnapshot()).toMatchObject([
    { last_name: "Typed" },
    { external_id: "X0", status: "closed", spells: [] },
  ]);
  expect(await db().case.count()).toBe(2);
});

test("history raises nothing, and the same facts later are a repeat", async () => {
  await caseload(OCTOBER, [{}]);
  expect(await hire(OCTOBER, "900100001", { history: true })).toMatchObject({ alertsOpened: 0 });
  await hire(NOVEMBER, "900-10-0001");
  expect((await exported("cleared")).map(({ rule }) => rule)).toEqual([
    "worked-elsewhere",
    "repeat",
  ]);
  await expect(caseload(NOVEMBER, [{}], { history: true })).rejects.toThrow(
    "cannot be loaded as history",
  );
});

test("an ineligible member's income counts, but never as duplicate aid", async () => {
  await caseload(OCTOBER, [
    { programs: "TANF", status: "ineligible" },
    { case_number: "2", programs: "TANF", status: "ineligible" },
  ]);
  await ssi(OCTOBER, "900100001", 900);
  await load(OCTOBER, "paris", "ssn,match,state,start\n900100001,interstate,OH,2026-01-01");
  expect((await exported("alerts")).map(({ kind }) => kind)).toEqual(["unreported-income"]);
});

test("case numbers sort as numbers, and nine digits of one are not masked", async () => {
  const numbers = ["999", "1000", "100200300", "100200301", "A-9", "A-10"];
  await caseload(
    OCTOBER,
    numbers.toReversed().map((case_number) => ({ case_number })),
  );
  expect((await listCases(system)).cases.map(({ number }) => number)).toEqual(numbers);
  expect((await listCases(system, { after: "1000" })).cases[0]!.number).toBe("100200300");
  const view = await firstAlert();
  for (const text of [
    view.alert.summary,
    view.sentence,
    view.sides[0]!.source,
    view.history[0]!.note,
  ]) {
    expect(text).toContain("100200301");
  }
});
