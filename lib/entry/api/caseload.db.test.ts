import { beforeEach, expect, test, vi } from "vitest";
import { checkKey } from "@/lib/access/installation";
import { changePolicy } from "@/lib/admin/policy/change-policy";
import { importFile } from "@/lib/files/intake/import-file";
import { db, inRawTransaction } from "@/lib/platform/database";
import { lock } from "@/lib/platform/locks";
import { importText, system } from "@/test/agency";
import { call, newToken } from "@/test/api";
import { freshDatabase } from "@/test/database";
import { caseloadOf } from "@/test/numbered-people";
import { paidClaim, svesLine } from "@/test/ssa-files";

let token: string;

const ADA = {
  personId: "P1",
  lastName: "Quill",
  firstName: "Ada",
  dob: "1950-01-02",
  ssn: "900-10-0001",
  programs: ["CalFresh", "TANF"],
};
const BEN = { ...ADA, personId: "P2", firstName: "Ben", ssn: "900100002" };
const RSDI = { type: "rsdi", monthlyAmount: "900.00", start: "2026-01-01" };

const caseOf = (caseNumber: string, members: object[], more = {}) => ({
  caseNumber,
  members,
  ...more,
});
const putCases = (...cases: object[]) => call(token, "PUT /cases", { cases });
const putIncome = (...people: object[]) => call(token, "PUT /income", { people });
const fieldsOf = ({ body }: { body: any }) => body.errors.map((each: any) => each.field).sort();

beforeEach(async () => {
  vi.stubEnv("MATCHDESK_TODAY", "2026-11-02");
  await freshDatabase();
  await checkKey();
  token = await newToken("eligibility");
});

test("cases are saved as a file's are, and the same request again changes nothing", async () => {
  await changePolicy(system, { automaticSves: "on" });
  const first = caseOf("1001", [ADA, BEN], { worker: "AVega", city: "Marlow", state: "Maryland" });
  expect((await putCases(first)).body).toEqual({
    peopleAdded: 2,
    peopleChanged: 0,
    peopleMoved: 0,
    peopleClosed: 0,
    peopleMerged: 0,
    alertsOpened: 0,
    warnings: [],
  });
  expect((await putCases(first)).body).toEqual({
    peopleAdded: 0,
    peopleChanged: 0,
    peopleMoved: 0,
    peopleClosed: 0,
    peopleMerged: 0,
    alertsOpened: 0,
    warnings: [],
  });
  expect(await db().ssaRequest.count()).toBe(2);

  await putCases(caseOf("1001", [ADA], { city: null }));
  expect(await db().case.findFirst({ include: { members: true } })).toMatchObject({
    workerName: "avega",
    city: null,
    state: "MD",
    members: [{ programs: ["SNAP", "TANF"] }, { programs: ["SNAP", "TANF"] }],
  });

  const twin = caseOf("1002", [{ ...ADA, personId: "P3" }]);
  expect((await putCases(twin)).body.alertsOpened).toBe(1);
  expect((await putCases(twin)).body.alertsOpened).toBe(0);
  expect((await call(token, "GET /alerts?caseNumber=1002")).body.alerts).toMatchObject([
    { kind: "duplicate-aid", caseNumber: "1001", worker: "avega", dueOn: "2026-12-17" },
  ]);
});

test("an alert lists a case that its person joins later, and case 999 is lower than 1001", async () => {
  await putCases(caseOf("1001", [ADA], { worker: "avega" }));
  await importText("new-hire", "ssn,employer\n900100001,Tern Bay\n");
  await putCases(caseOf("999", [{ ...ADA, programs: ["MEDICAID"] }], { worker: "bkim" }));
  for (const caseNumber of ["999", "1001"]) {
    expect((await call(token, `GET /alerts?caseNumber=${caseNumber}`)).body.alerts).toMatchObject([
      { kind: "new-job", caseNumber: "999", worker: "bkim", dueOn: "2026-12-17" },
    ]);
  }
});

test("one fault refuses the whole request, and is named", async () => {
  const good = caseOf("1001", [BEN]);
  const faults: [object, string[]][] = [
    [caseOf("1002", [{ ...ADA, dob: "1950-02-30" }]), ["cases[1].members[0].dob"]],
    [caseOf("1002", [{ ...ADA, ssn: "90010001" }]), ["cases[1].members[0].ssn"]],
    [caseOf("1002", [{ ...ADA, programs: ["900100001"] }]), ["cases[1].members[0].programs"]],
    [
      caseOf("1002", [ADA], { 900100001: 1, wroker: "" }),
      ['cases[1]["(other)"]', "cases[1].wroker"],
    ],
    [caseOf("1002", [ADA], { city: null }), ["cases[1].city"]],
    [caseOf("900100001", [ADA]), ["cases[1].caseNumber"]],
    [caseOf("1001", [ADA]), ["cases[1].caseNumber"]],
    [caseOf("1002", []), ["cases[1].members"]],
    [
      caseOf("1002", [{ ...BEN, ssn: "900100003" }]),
      ["cases[0].members[0].ssn", "cases[1].members[0].ssn"],
    ],
  ];
  for (const [bad, fields] of faults) {
    const answer = await putCases(good, bad);
    expect([answer.status, fieldsOf(answer)]).toEqual([422, fields.sort()]);
  }
  expect(fieldsOf(await putCases(...Array(501).fill(good)))).toEqual(["cases"]);
  expect(await db().person.count()).toBe(0);
});

test("income is replaced, all or nothing, and the alert then says that the case agrees", async () => {
  await putCases(caseOf("1001", [ADA, BEN]));
  await importText("sves", svesLine({ titleII: paidClaim(900) }));
  const alerts = async () => (await call(token, "GET /alerts")).body.alerts;
  expect(await alerts()).toMatchObject([{ sourceAmount: "900.00", caseAgrees: false }]);

  const ada = { personId: "P1", income: [RSDI] };
  const backwards = { personId: "P2", income: [{ ...RSDI, end: "2025-01-01" }] };
  expect(fieldsOf(await putIncome(ada, backwards))).toEqual(["people[1].income[0].end"]);
  expect(fieldsOf(await putIncome(ada, { ...ada, personId: "P9" }))).toEqual([
    "people[1].personId",
  ]);
  expect(fieldsOf(await putIncome(ada, ada))).toEqual(["people[1].personId"]);
  expect(await db().income.count()).toBe(0);

  await putIncome(ada, { ...ada, personId: "P2" });
  await putIncome(ada);
  await putIncome({ personId: "P2", income: [] });
  expect(await db().income.findMany()).toMatchObject([{ type: "rsdi", monthlyAmount: 90_000 }]);
  expect(await alerts()).toMatchObject([{ status: "open", caseAgrees: true }]);
});

test("a change is told to come back while an import holds the caseload", async () => {
  const answer = await inRawTransaction(async (client) => {
    await lock(client, "matching");
    return putCases(caseOf("1001", [ADA]));
  });
  expect([answer.status, answer.headers.get("retry-after")]).toEqual([503, "30"]);
});

test("a file is queued, reports as import --json does, and is known again", async () => {
  await putCases(caseOf("1001", [ADA]));
  const file = "ssn,employer\n900100001,Tern Bakery\n900100007,Reed Mill\nnobody,X\n";
  const post = () =>
    call(token, "POST /files?source=new-hire&receivedOn=2026-10-30", file, {
      "x-file-name": "hires-900100001.csv",
    });
  const { status, body } = await post();
  expect([status, body.status]).toEqual([202, "waiting"]);
  expect((await call(token, "GET /metrics")).body).toContain("\nmatchdesk_jobs_waiting 1\n");

  await importFile(Number(body.id));
  expect((await call(token, `GET /files/${body.id}`)).body).toMatchObject({
    status: "done",
    records: 3,
    setAside: 1,
    unmatched: 1,
    alertsOpened: 1,
    problems: [{ line: 4, field: "ssn" }],
  });
  expect((await post()).body).toMatchObject({ id: body.id, duplicateFile: true, alertsOpened: 0 });
  expect((await call(token, "GET /alerts")).body.alerts[0].receivedOn).toBe("2026-10-30");
  expect(await db().incomingFile.findMany()).toMatchObject([
    { uploadedBy: "token:eligibility", name: "hires-•••-••-0001.csv" },
  ]);
});

test("a caseload file needs both scopes, and no later change overtakes it", async () => {
  const file = "case_number,person_id,last_name,dob,programs\n1001,P1,Old,1950-01-02,SNAP\n";
  const filesOnly = await newToken("files", ["files:write"]);
  expect((await call(filesOnly, "POST /files?source=caseload", file)).status).toBe(403);
  const { body } = await call(token, "POST /files?source=caseload", file);
  expect((await putCases(caseOf("1001", [ADA]))).status).toBe(503);
  await importFile(Number(body.id));
  expect((await putCases(caseOf("1001", [ADA]))).body.peopleChanged).toBe(1);
});

test("a full file closes whom it leaves out, and only caseload:write learns who", async () => {
  await importText("caseload", caseloadOf([1, 2]));
  const address = "POST /files?source=caseload&full=true&programs=SNAP,Medi-Cal";
  const { id } = (await call(token, address, caseloadOf([1]))).body;
  await importFile(Number(id));
  const closed = { kind: "closed", count: 1 };
  expect((await call(token, `GET /files/${id}`)).body).toMatchObject({
    peopleClosed: 1,
    changes: [{ ...closed, examples: [{ personId: "P2", caseNumber: "2" }] }],
  });
  const filesOnly = await newToken("files", ["files:write"]);
  expect((await call(filesOnly, `GET /files/${id}`)).body.changes).toEqual([
    { ...closed, examples: [] },
  ]);
});

test.each([
  ["caseload&full=yes", /full: Must be true or false/],
  ["caseload&force=true", /Only a full file/],
  ["caseload&programs=WIC", /includes "WIC"/],
  ["caseload&history=true", /cannot be loaded as history/],
])("a file with source=%s is refused with the cause", async (query, cause) => {
  const { status, body } = await call(token, `POST /files?source=${query}`, caseloadOf([1]));
  expect([status, body.detail]).toEqual([422, expect.stringMatching(cause)]);
});

test("benefits are saved for known cases only, and a later period ends the one before", async () => {
  await putCases(caseOf("1001", [ADA]));
  const put = (...benefits: object[]) => call(token, "PUT /benefits", { benefits });
  const snap = { caseNumber: "1001", program: "SNAP", start: "2026-01-01", monthlyAmount: "221" };

  expect(fieldsOf(await put(snap, { ...snap, caseNumber: "9" }))).toEqual([
    "benefits[1].caseNumber",
  ]);
  expect(await db().benefit.count()).toBe(0);

  expect((await put(snap)).body).toEqual({ casesChanged: 1 });
  expect((await put(snap)).body).toEqual({ casesChanged: 0 });
  await put({ ...snap, start: "2026-10-01", monthlyAmount: "143", shelter: "850.50" });
  expect(await db().benefit.findMany({ orderBy: { start: "asc" } })).toMatchObject([
    { end: new Date("2026-09-30"), monthlyAmount: 22100 },
    { end: null, monthlyAmount: 14300, shelter: 85050 },
  ]);
});
