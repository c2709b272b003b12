import { beforeEach, expect, test } from "vitest";
import { decryptText } from "@/lib/access/encryption";
import { Forbidden, NotFound } from "@/lib/core/values/refusal";
import { db } from "@/lib/platform/database";
import { addStaff, importText } from "@/test/agency";
import { freshDatabase } from "@/test/database";
import { ADA, svesLine } from "@/test/ssa-files";
import { acceptCorrectedSsn } from "./accept-corrected-ssn";

const CORRECTED = "900010001";

async function answer(code: string) {
  await importText("sves", svesLine({ verification: { code, data: CORRECTED } }));
  return db().exchangeRecord.findFirstOrThrow({
    select: { personId: true, fileId: true, line: true },
  });
}

const ada = () => db().person.findFirstOrThrow();

beforeEach(async () => {
  process.env.MATCHDESK_TODAY = "2026-11-02";
  await freshDatabase();
  await importText(
    "caseload",
    `case_number,person_id,last_name,first_name,middle_name,dob,sex,ssn,claim_number,student,protected,programs,office,worker
1001,ADA,Quill,Ada,Mae,2009-01-01,F,${ADA},900100002C1,yes,yes,SNAP,Central,avega`,
  );
});

test("changes the SSN and nothing else, once, and records it without the number", async () => {
  const [worker, ref] = [await addStaff("avega", ["worker"]), await answer("*")];
  await acceptCorrectedSsn(worker, ref);
  expect(decryptText((await ada()).encryptedSsn)).toBe(CORRECTED);
  await expect(acceptCorrectedSsn(worker, ref)).rejects.toThrow("does not correct");
  const entries = await db().auditEntry.findMany({ where: { action: "person.changed" } });
  expect(entries.map(({ actor, detail }) => [actor, detail])).toEqual([
    ["avega", { fields: ["ssn"] }],
  ]);
});

test("refuses an answer that only lists other SSNs", async () => {
  await expect(
    acceptCorrectedSsn(await addStaff("avega", ["worker"]), await answer("&")),
  ).rejects.toThrow("does not correct");
});

test.each([
  ["worker", NotFound],
  ["auditor", Forbidden],
] as const)("refuses another %s", async (role, refusal) => {
  await expect(
    acceptCorrectedSsn(await addStaff("jlee", [role]), await answer("*")),
  ).rejects.toThrow(refusal);
  expect(decryptText((await ada()).encryptedSsn)).toBe(ADA);
});
