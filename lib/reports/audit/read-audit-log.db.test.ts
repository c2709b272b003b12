import { beforeEach, expect, test } from "vitest";
import type { Actor } from "@/lib/access/actor";
import { recordAccess } from "@/lib/access/audit";
import { Forbidden } from "@/lib/core/values/refusal";
import { db } from "@/lib/platform/database";
import { addStaff, importText, system } from "@/test/agency";
import { freshDatabase } from "@/test/database";
import { readAuditLog } from "./read-audit-log";

let auditor: Actor;

beforeEach(async () => {
  await freshDatabase();
  auditor = await addStaff("lhart", ["auditor"]);
});

test("no other role may read it", async () => {
  const others = await addStaff("all", ["worker", "supervisor", "manager", "admin"]);
  await expect(readAuditLog(others)).rejects.toThrow(Forbidden);
});

test("pages run newest first, and neither skip nor repeat while the log grows", async () => {
  for (let n = 1; n <= 100; n++) await recordAccess(system, "report.viewed", { n });

  const first = await readAuditLog(auditor);
  await recordAccess(system, "report.viewed", { n: 101 });
  const second = await readAuditLog(auditor, { before: first.next });

  const numbers = [...first.lines, ...second.lines].map((line) => line.detail.n);
  expect(numbers).toEqual(Array.from({ length: 100 }, (_, index) => 100 - index));
  expect(second.next).toBeNull();
});

test("filters by user and action together, and records having been read", async () => {
  await recordAccess(auditor, "case.viewed", { personIds: [5] });
  await recordAccess(auditor, "report.viewed");
  await recordAccess(system, "case.viewed");
  const filter = { user: "lhart", action: "case.viewed" };

  const { lines, authors } = await readAuditLog(auditor, filter);

  expect(lines).toMatchObject([{ author: { username: "lhart" }, personIds: [5] }]);
  expect(authors.map((each) => each.name)).toEqual(["lhart", "Matchdesk"]);
  const [newest] = (await readAuditLog(auditor)).lines;
  expect(newest).toMatchObject({ action: "audit.viewed", detail: filter });
});

test("a case is shown by its number, unless someone on it is protected", async () => {
  await importText(
    "caseload",
    `case_number,person_id,last_name,dob,programs,protected
     1001,P1,Abbott,1980-01-05,SNAP,no
     1002,P2,Boone,1981-02-06,SNAP,yes`,
  );
  const cases = await db().case.findMany({ orderBy: { number: "desc" } });
  for (const { id } of cases) await recordAccess(system, "case.viewed", { caseId: id });

  const { lines } = await readAuditLog(auditor, { action: "case.viewed" });

  expect(lines.map((line) => line.detail)).toEqual([
    { caseNumber: "1001" },
    { caseId: cases[0].id },
  ]);
});

test("a filter that names nothing is dropped, and never written to the log", async () => {
  await recordAccess(system, "report.viewed");
  const query = { user: "900123456", action: ["toString"], before: "9".repeat(30) };

  expect((await readAuditLog(auditor, query)).lines).toHaveLength(1);
  expect((await readAuditLog(auditor)).lines[0].detail).toEqual({});
});
