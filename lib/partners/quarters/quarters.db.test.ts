import { afterEach, beforeEach, expect, test, vi } from "vitest";
import type { Actor } from "@/lib/access/actor";
import { changePolicy } from "@/lib/admin/policy/change-policy";
import { SVES_REQUEST_LAYOUT } from "@/lib/core/exchanges/sves/request-layout";
import { NotFound } from "@/lib/core/values/refusal";
import { viewNoncitizens } from "@/lib/partners/noncitizens/view-noncitizens";
import { requestSves } from "@/lib/partners/requests/request-sves";
import { db } from "@/lib/platform/database";
import { addStaff, importText, system } from "@/test/agency";
import { freshDatabase } from "@/test/database";
import { sentLines } from "@/test/outgoing-files";
import { CUSTOMER_YEARS, SPOUSE_YEARS, fullYears, quartersLine } from "@/test/quarters-files";
import { svesLine } from "@/test/ssa-files";
import { addQuartersEntry } from "./change-entries";
import { removeRelative, saveRelative } from "./change-relative";
import { decideQuarters, followUpReferral } from "./decide";
import { viewDetermination, viewQuarters } from "./view-quarters";

const HEADER =
  "case_number,person_id,last_name,first_name,dob,ssn,programs,worker,status,aid_start,aid_end";
const SPOUSE = {
  relation: "spouse",
  last_name: "Tern",
  first_name: "Tom",
  dob: "1958-03-04",
  ssn: "900100002",
  marriedOn: "1991-06-15",
};

let worker: Actor;
let personId: number;

const addSpouse = (more = {}) => saveRelative(worker, { personId, ...SPOUSE, ...more });
const ask = (relativeId?: number) =>
  requestSves(worker, { personId, relativeId, kind: "quarters" });
const counts = async () =>
  (await viewQuarters(worker, personId)).worksheet.earners.map(({ counted }) => counted);
const spouseLine = (years: object, stateData?: string) =>
  quartersLine({ ssn: SPOUSE.ssn, name: ["TERN", "TOM"], years, stateData });

beforeEach(async () => {
  vi.stubEnv("MATCHDESK_TODAY", "2026-11-02");
  await freshDatabase();
  worker = await addStaff("avega", ["worker"]);
  await changePolicy(system, { state: "MD" });
  await importText(
    "caseload",
    `${HEADER}\n1001,P1,Quill,Ida,1960-01-02,900100001,SNAP,avega,pending,2026-10-20,`,
  );
  personId = (await db().person.findFirstOrThrow()).id;
});

afterEach(() => void vi.unstubAllEnvs());

test("the worked case goes from request to a saved determination that later changes leave alone", async () => {
  const relativeId = await addSpouse({ consentOn: "2026-11-02" });
  await ask();
  await ask(relativeId);
  const [own, spouse] = (await sentLines("sves")).map(
    (line) => SVES_REQUEST_LAYOUT.read(line).values,
  );
  expect(spouse).toMatchObject({ ssn: SPOUSE.ssn, lastName: "TERN", titleXVIRequest: "Q" });
  expect(spouse!.stateData).not.toContain("P1");

  const lines = [
    quartersLine({ years: CUSTOMER_YEARS, stateData: own!.stateData! }),
    spouseLine(SPOUSE_YEARS, spouse!.stateData!.padStart(22)),
  ];
  expect(await importText("quarters", lines.join("\n"))).toMatchObject({
    records: 2,
    alertsOpened: 0,
  });
  expect(await counts()).toEqual([27, 17]);
  expect(await db().ssaRequest.count({ where: { status: "answered" } })).toBe(2);
  expect(await db().unmatchedAnswer.count()).toBe(0);

  await expect(decideQuarters(worker, { personId, outcome: "not-met" })).rejects.toThrow(
    /counts 44/,
  );
  const id = await decideQuarters(worker, { personId, outcome: "met" });
  await removeRelative(worker, { relativeId });
  expect(await counts()).toEqual([27]);
  expect((await viewDetermination(worker, personId, id)).worksheet.counted).toBe(44);
});

test("a living relative is not queried without consent, and an unasked history is not kept", async () => {
  const relativeId = await addSpouse();
  await expect(ask(relativeId)).rejects.toThrow(/SSA-3288.*SSA-513/);
  await importText("quarters", spouseLine(SPOUSE_YEARS));
  expect(await counts()).toEqual([0, 0]);

  await addSpouse({ relativeId, diedOn: "2020-01-01" });
  await ask(relativeId);
  await expect(requestSves(worker, { personId, relativeId, kind: "benefits" })).rejects.toThrow(
    /only for a relative's quarters/,
  );
  await addSpouse({ relativeId });
  expect(await sentLines("sves")).toEqual([]);
});

test("nobody is on the worksheet twice", async () => {
  await Promise.allSettled([addSpouse(), addSpouse(), addSpouse()]);
  expect(await db().relative.count()).toBe(1);
  await expect(addSpouse({ relation: "parent", last_name: "Other" })).rejects.toThrow(/already/);
  await expect(addSpouse({ ssn: "900100001", last_name: "Self" })).rejects.toThrow(/already/);
});

test("our own caseload drops quarters, but not for GA, an application or unknown dates", async () => {
  await importText(
    "caseload",
    `${HEADER}
1002,P1,Quill,Ida,1960-01-02,900100001,TANF,avega,closed,2020-03-31,2020-07-01
1003,P1,Quill,Ida,1960-01-02,900100001,GA,avega,closed,2021-01-01,2021-12-31
1004,P1,Quill,Ida,1960-01-02,900100001,MEDICAID,avega,closed,,2021-12-31`,
  );
  await importText("quarters", quartersLine({ years: fullYears(2020, 2021) }));
  const from = { year: 2026, quarter: 4 };
  await addQuartersEntry(worker, {
    personId,
    type: "earnings",
    from,
    amount: "1890",
    evidence: "Stubs under 900100001",
  });
  const [tally] = (await viewQuarters(worker, personId)).worksheet.earners;
  expect(tally).toMatchObject({
    counted: 6,
    cautions: [expect.stringMatching(/Medicaid without its dates/)],
  });
});

test("a relative's SSI history drops their quarters", async () => {
  await ask(await addSpouse({ consentOn: "2026-11-02" }));
  const request = SVES_REQUEST_LAYOUT.read((await sentLines("sves"))[0]!).values;
  const entries = [{ date: "2025-07-01", federalAmount: 50_000, type: "1" }];
  await importText(
    "sves",
    svesLine({
      request: { ...request, stateData: request.stateData!.padStart(22) },
      titleXVI: { history: { entries } },
    }),
  );
  await importText("quarters", spouseLine(fullYears(2025, 2025)));
  expect(await counts()).toEqual([0, 2]);
});

test("a year whose amount is unknown is refused until an admin adds it", async () => {
  vi.stubEnv("MATCHDESK_TODAY", "2027-05-01");
  const proof = {
    personId,
    type: "earnings",
    from: { year: 2027, quarter: 1 },
    amount: "4000",
    evidence: "Stubs",
  };
  await expect(addQuartersEntry(worker, proof)).rejects.toThrow(/An admin adds them/);
  await changePolicy(system, { quarterAmounts: "2027=1950" });
  await addQuartersEntry(worker, proof);
  expect(await counts()).toEqual([2]);
  expect(JSON.stringify(await viewQuarters(worker, personId))).not.toContain("900100001");
});

test("a referral is tracked until a new determination, and its first follow-up asks SSA again", async () => {
  await importText("quarters", quartersLine({ years: { ...fullYears(1980, 1988), 1989: "CCZZ" } }));
  await expect(decideQuarters(worker, { personId, outcome: "not-met" })).rejects.toThrow(
    /Refer them/,
  );
  const determinationId = await decideQuarters(worker, {
    personId,
    outcome: "refer",
    note: "Also worked as 900-10-0009",
  });
  expect((await viewDetermination(worker, personId, determinationId)).note).toBe(
    "Also worked as •••-••-0009",
  );
  vi.stubEnv("MATCHDESK_TODAY", "2026-12-17");
  await followUpReferral(worker, { determinationId, kind: "ask-again" });
  expect(await sentLines("sves")).toHaveLength(1);
  expect((await viewNoncitizens(worker)).referrals[0]!.followUps).toEqual([
    { kind: "ask-again", dueOn: "2026-12-17", doneOn: "2026-12-17" },
    { kind: "call", dueOn: "2027-01-01", doneOn: null },
  ]);
  await importText("quarters", quartersLine({ years: fullYears(1980, 1989) }));
  await decideQuarters(worker, { personId, outcome: "met" });
  expect((await viewNoncitizens(worker)).referrals).toEqual([]);
});

test("another caseload's worksheet cannot be read or changed", async () => {
  const relativeId = await addSpouse();
  const stranger = await addStaff("nfox", ["worker"]);
  await expect(viewQuarters(stranger, personId)).rejects.toThrow(NotFound);
  await expect(removeRelative(stranger, { relativeId })).rejects.toThrow(NotFound);
  await expect(decideQuarters(stranger, { personId, outcome: "refer" })).rejects.toThrow(NotFound);
});
