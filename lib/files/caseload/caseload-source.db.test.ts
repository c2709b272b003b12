import { beforeEach, describe, expect, test } from "vitest";
import { decryptText, hashSsn } from "@/lib/access/encryption";
import { searchClients } from "@/lib/caseload/search-clients";
import { viewCase } from "@/lib/caseload/view-case";
import { db, pool } from "@/lib/platform/database";
import { addStaff, importText, system } from "@/test/agency";
import { freshDatabase } from "@/test/database";

beforeEach(freshDatabase);

const BASE = "case_number,person_id,last_name,dob,programs";
const load = (...lines: string[]) => importText("caseload", `${lines.join("\n")}\n`);
const stored = (externalId: string) => db().person.findUniqueOrThrow({ where: { externalId } });
const faults = (summary: { problems: { line: number; field: string }[] }) =>
  summary.problems.map(({ line, field }) => [line, field]);

/** Enough sound rows that a few bad ones do not have the file refused. */
const bystanders = (otherColumns: number) =>
  [1, 2, 3, 4, 5].map((n) => `90${n},B${n},Bystander,1980-01-01,SNAP${",".repeat(otherColumns)}`);

const OPTIONAL =
  "first_name,middle_name,sex,ssn,status,aid_start,aid_end,office,worker,student,claim_number," +
  "alien_number,address,city,state,zip,language,snap_reporting,next_review,protected";
const FULL = [
  `${BASE},${OPTIONAL}`,
  "1001,P01,Muñoz,3/4/1980,Food Stamps Medi-Cal,José,Luis,male,900-12-3456,Spend Down,2024-01-01," +
    "2027-01-31,Central,AVega,Y,900654321A,A099887766,12 Elm St,Newark,New Jersey,7102,Spanish," +
    "Simplified,2027-02-01,yes",
];

const FULL_VIEW = {
  details: {
    office: "Central",
    worker: { username: "avega", status: "expected" },
    address: "12 Elm St",
    city: "Newark",
    state: "NJ",
    zip: "07102",
    language: "Spanish",
    snapReporting: "simplified",
    nextReview: "2027-02-01",
  },
  members: [
    {
      programs: ["SNAP", "MEDICAID"],
      status: "spend-down",
      aid: { start: "2024-01-01", end: "2027-01-31" },
      person: {
        externalId: "P01",
        firstName: "José",
        middleName: "Luis",
        dob: "1980-03-04",
        sex: "M",
        ssnLastFour: "3456",
        maskedClaimNumber: "••••4321A",
        maskedAlienNumber: "••••7766",
        student: true,
        protected: true,
      },
    },
  ],
};

test("stores every column, and no number in the clear", async () => {
  expect(await load(...FULL)).toMatchObject({ records: 1, setAside: 0, refusal: null });
  expect(await viewCase(system, "1001")).toMatchObject(FULL_VIEW);

  const person = await stored("P01");
  expect(decryptText(person.encryptedSsn)).toBe("900123456");
  expect(hashSsn("900123456").equals(person.ssnHash!)).toBe(true);
  const { rows } = await pool().query("SELECT person::text AS row FROM person");
  for (const secret of ["900123456", "900654321", "099887766"]) {
    expect(rows[0].row).not.toContain(secret);
    expect(rows[0].row).not.toContain(Buffer.from(secret).toString("hex"));
  }
});

describe("a later file", () => {
  beforeEach(async () => void (await load(...FULL)));

  test("leaves alone what it has no column for", async () => {
    await load(BASE, "1001,P01,Ortega,1980-03-04,SNAP Medicaid");
    expect(await viewCase(system, "1001")).toMatchObject(FULL_VIEW);
    expect((await searchClients(system, "jose luis ortega")).hits).toHaveLength(1);
    expect((await searchClients(system, "munoz")).hits).toHaveLength(0);
  });

  test("clears what is blank, except the SSN and protection", async () => {
    await load(`${BASE},${OPTIONAL}`, `1001,P01,Muñoz,1980-03-04,GA${",".repeat(20)}`);
    const { details, members } = await viewCase(system, "1001");
    const { id, number, version, ...cleared } = details;
    expect(new Set(Object.values(cleared))).toEqual(new Set([null]));
    expect(members[0]).toMatchObject({
      programs: ["GA"],
      status: "active",
      aid: { start: null, end: null },
      person: {
        firstName: null,
        sex: null,
        maskedClaimNumber: null,
        maskedAlienNumber: null,
        student: false,
        ssnLastFour: "3456",
        protected: true,
      },
    });
    expect((await searchClients(system, "jose")).hits).toHaveLength(0);
  });

  test.each([
    ["ssn", "900777888", { ssnLastFour: "7888" }],
    ["claim_number", "900654321B", { maskedClaimNumber: "••••4321B" }],
    ["alien_number", "A099880000", { maskedAlienNumber: "••••0000" }],
    ["protected", "no", { protected: false }],
  ])("changes %s alone", async (column, cell, expected) => {
    await load(`${BASE},${column}`, `1001,P01,Muñoz,1980-03-04,SNAP Medicaid,${cell}`);
    expect((await viewCase(system, "1001")).members[0]!.person).toMatchObject(expected);
  });

  test("writes no row that is unchanged, and closes nothing that it leaves out", async () => {
    const versions = async () => {
      const { rows } = await pool().query(`
        SELECT c.xmin AS of_case, p.xmin AS of_person, m.xmin AS of_membership
        FROM membership m JOIN person p ON p.id = person_id JOIN agency_case c ON c.id = case_id
        WHERE external_id = 'P01'`);
      return rows;
    };
    const before = await versions();
    expect(await load(...FULL, bystanders(20)[0]!)).toMatchObject({ records: 2, setAside: 0 });
    await load(BASE, "1002,P02,Okafor,1990-01-01,SNAP");
    expect(before).toHaveLength(1);
    expect(await versions()).toEqual(before);
  });
});

test("what one row of a case or person gives wins over the others' blanks", async () => {
  await load(
    `${BASE},first_name,ssn,worker,address`,
    "1001,P01,Okafor,1980-01-01,SNAP,,,,",
    "1001,P02,Okafor,2010-01-01,SNAP,Ada,,avega,12 Elm St",
    "1001,P03,Okafor,2012-01-01,SNAP,Obi,,,",
    "1002,P01,Okafor,1980-01-01,TANF,Ruben,900123456,,",
  );
  expect((await viewCase(system, "1001")).details).toMatchObject({
    worker: { username: "avega" },
    address: "12 Elm St",
  });
  expect(await viewCase(system, "1002")).toMatchObject({
    details: { worker: null },
    members: [{ programs: ["TANF"], person: { firstName: "Ruben", ssnLastFour: "3456" } }],
  });
  expect(await db().person.count()).toBe(3);
});

test("repeated rows count once, and a row for each program adds up", async () => {
  const summary = await load(
    `${BASE},status,aid_start,aid_end`,
    "1001,P01,Okafor,1980-01-01,Medicaid,pending,2026-03-01,",
    "1001,P01,Okafor,1980-01-01,SNAP,,2025-01-01,2026-12-31",
    "1001,P01,Okafor,1980-01-01,SNAP,active,2025-01-01,2026-12-31",
    "1001,P01,Okafor,1980-01-01,TANF,closed,2020-01-01,2021-01-01",
  );
  expect(summary).toMatchObject({ records: 4, setAside: 0 });
  expect((await viewCase(system, "1001")).members).toMatchObject([
    { programs: ["SNAP", "MEDICAID"], status: "active", aid: { start: "2025-01-01", end: null } },
  ]);
});

test.each([
  ["ssn", "1002,P01,Okafor,1980-01-01,SNAP,900999999,"],
  ["dob", "1002,P01,Okafor,1981-01-01,SNAP,900123456,"],
  ["status", "1001,P01,Okafor,1980-01-01,SNAP TANF,900123456,closed"],
])("rows of one person that disagree on %s are both set aside", async (field, other) => {
  const first = "1001,P01,Okafor,1980-01-01,SNAP,900123456,";
  const summary = await load(`${BASE},ssn,status`, first, ...bystanders(2), other);
  expect(summary).toMatchObject({ records: 7, setAside: 2 });
  expect(faults(summary)).toEqual([
    [2, field],
    [8, field],
  ]);
  expect(summary.problems[0]!.message).toContain("lines 2, 8");
  expect(await db().case.count()).toBe(5);
  const kept = await db().setAsideRow.findFirstOrThrow({ where: { line: 2 } });
  expect(JSON.parse(decryptText(kept.encrypted)!)).toMatchObject({ ssn: "900123456" });
});

test("a contradiction is found across a long file", async () => {
  const rows = Array.from({ length: 12_000 }, (_, n) => `C${n},P${n},Okafor,1980-01-01,SNAP`);
  const summary = await load(BASE, ...rows, "C1,P0,Okafor,1999-09-09,SNAP");
  expect(faults(summary)).toEqual([
    [2, "dob"],
    [12_002, "dob"],
  ]);
  expect(await db().membership.count()).toBe(11_999);
});

test("a case numbered with a member's SSN is set aside whole", async () => {
  const summary = await load(
    `${BASE},ssn`,
    "900-12-3456A,P01,Okafor,1980-01-01,SNAP,900123456",
    "900-12-3456A,P02,Okafor,2010-01-01,SNAP,900222333",
    "900222333,P03,Stranger,1970-01-01,SNAP,900444555",
    ...bystanders(1),
  );
  expect(faults(summary)).toEqual([
    [2, "case_number"],
    [3, "case_number"],
  ]);
  expect(JSON.stringify(summary)).not.toContain("3456");

  const later = await load(BASE, "900444555,P03,Stranger,1970-01-01,SNAP", ...bystanders(0));
  expect(faults(later)).toEqual([[2, "case_number"]]);
});

test("bad rows are set aside by field, and the rest go in", async () => {
  const summary = await load(
    `${BASE},aid_start,aid_end,worker`,
    "1001,P01,Okafor,1980-01-01,SNAP,2026-02-01,2026-01-31,",
    "1002,P02,Okafor,1980-01-01,12345,,,",
    "1003,UNKNOWN,Okafor,1980-01-01,SNAP,,,",
    `1004,${"P".repeat(65)},Okafor,1980-01-01,SNAP,,,`,
    "1005,P05,Okafor,1980-01-01,SNAP,,,Ana Vega",
    ...bystanders(3),
  );
  expect(faults(summary)).toEqual([
    [2, "aid_end"],
    [3, "programs"],
    [4, "person_id"],
    [5, "person_id"],
    [6, "worker"],
  ]);
  expect(await db().person.count()).toBe(5);
});

test("a file that mostly contradicts itself is refused, and changes nothing", async () => {
  const summary = await load(
    BASE,
    "1001,P01,Okafor,1980-01-01,SNAP",
    "1002,P01,Ibarra,1975-05-05,SNAP",
    "1003,P03,Jessup,1975-05-05,SNAP",
  );
  expect(summary.refusal).toContain("More than half");
  expect(await db().person.count()).toBe(0);
});

test("offices match apart from case, and accounts stay as they are", async () => {
  await addStaff("avega", ["worker"], { office: "Central" });
  await load(
    `${BASE},office,worker`,
    "1001,P01,Okafor,1980-01-01,SNAP,CENTRAL,AVEGA",
    "1002,P02,Okafor,1980-01-01,SNAP,Doña Ana,bkim",
    "1003,P03,Okafor,1980-01-01,SNAP,DOÑA ANA,bkim",
  );
  const cases = await db().case.findMany({
    include: { office: true, worker: true },
    orderBy: { number: "asc" },
  });
  expect(cases.map(({ office, worker }) => [office!.name, worker!.status])).toEqual([
    ["Central", "active"],
    ["Doña Ana", "expected"],
    ["Doña Ana", "expected"],
  ]);
  expect(await db().office.count()).toBe(2);
});

test("open alerts follow a case to its new worker", async () => {
  await load(`${BASE},ssn,worker`, "1001,P01,Okafor,1980-01-01,SNAP,900123456,avega");
  await importText("new-hire", "ssn,employer\n900123456,Corner Bakery\n");
  await load(`${BASE},worker`, "1001,P01,Okafor,1980-01-01,SNAP,bkim");
  expect(await db().alert.findMany()).toMatchObject([{ workerName: "bkim" }]);
});
