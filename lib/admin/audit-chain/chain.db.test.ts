import fs from "node:fs";
import { beforeEach, expect, test } from "vitest";
import { auditInBulkTransaction, recordAccess, withAudit } from "@/lib/access/audit";
import { checkKey } from "@/lib/access/installation";
import { Forbidden } from "@/lib/core/values/refusal";
import { db, inRawTransaction, pool } from "@/lib/platform/database";
import { addStaff, system } from "@/test/agency";
import { matchdesk } from "@/test/command";
import { freshDatabase } from "@/test/database";
import { anchorFile } from "./anchor";
import { BLOCK_SIZE, sealLog } from "./seal-log";
import { verifyLog } from "./verify-log";
import { viewChain } from "./view-chain";

/** As the database's owner could, with the guards lifted. */
async function tamper(sql: string) {
  await pool().query(`BEGIN; SET LOCAL session_replication_role = replica; ${sql}; COMMIT`);
}

const problems = async (head?: string) => (await verifyLog(system, head)).problems;

const CUT_TAIL = "DELETE FROM audit_entry WHERE id > 2; DELETE FROM audit_seal WHERE number > 1";

// Three seals, of two entries each.
beforeEach(async () => {
  await freshDatabase();
  await checkKey();
  for (let n = 1; n <= 6; n++) {
    const detail = { zebra: 'Muñoz "😀"\\', a: [n, "x"], rate: 0.1, none: null, left: undefined };
    await recordAccess(system, "case.viewed", { ...detail, personIds: [9, n] });
    if (n % 2 === 0) await sealLog();
  }
});

test.each([
  "actor = 'avega'",
  "action = 'person.viewed'",
  "at = at + interval '1 ms'",
  "at = 'infinity'",
  "person_ids = NULL",
  `detail = detail - 'none'`,
  "mac = ''",
])("an entry edited with %s is named", async (change) => {
  await tamper(`UPDATE audit_entry SET ${change} WHERE id = 3`);
  expect(await problems()).toEqual(["Entry 3 was edited, or was not written by Matchdesk."]);
});

test.each([
  ["DELETE FROM audit_entry WHERE id = 6", [/^Entry 6 was removed/]],
  [
    "INSERT INTO audit_entry SELECT 99, at, actor, action, person_ids, detail, mac FROM audit_entry WHERE id = 1",
    [/^Entry 99 /],
  ],
  [
    "DELETE FROM audit_entry WHERE id = 4; UPDATE audit_seal SET entry_ids = '{3}' WHERE number = 2",
    [/^Seal 2 was edited/, /under seal 2/],
  ],
  [
    "DELETE FROM audit_seal WHERE number = 2",
    [/^Seal 2 is missing/, /^Entry 3 has lost/, /^Entry 4 has lost/],
  ],
  [CUT_TAIL, [/^Seals 2 to 3 are missing: the log was cut off/]],
  ["TRUNCATE audit_entry, audit_seal", [/^Seals 1 to 3 are missing/]],
])("%s is found", async (sql, expected) => {
  await tamper(sql);
  expect(await problems()).toEqual(expected.map((each) => expect.stringMatching(each)));
});

test("an entry removed while it waits for its seal is named", async () => {
  await recordAccess(system, "case.viewed");
  await tamper("DELETE FROM audit_entry WHERE id = 7");
  expect(await problems()).toEqual(["Entry 7 was removed. It was under seal 4."]);
});

test("sealing on after a cut does not hide it", async () => {
  await tamper(CUT_TAIL);
  expect((await viewChain(system)).anchor).toBe("differs");
  for (let n = 0; n < 3; n++) await recordAccess(system, "case.viewed").then(sealLog);
  expect(await problems()).toEqual(["Seals 2 to 3 are missing: a part of the log was cut out."]);
});

test("with no anchor, as after a restore, it is sound and says what it could not check", async () => {
  fs.rmSync(await anchorFile());
  expect(await verifyLog(system)).toMatchObject({
    sound: true,
    caution: expect.stringContaining("no head"),
  });
  expect(await verifyLog(system)).toMatchObject({ sound: true, caution: null });
});

test("a head that was written down shows a cut even when the anchor went too", async () => {
  const { head } = (await viewChain(system)).newestSeal!;
  await tamper(CUT_TAIL);
  fs.rmSync(await anchorFile());
  for (let n = 0; n < 3; n++) await recordAccess(system, "case.viewed").then(sealLog);
  expect(await problems(head)).toEqual([
    "Seal 3 is missing, or differs from the head that you gave.",
  ]);
  await expect(problems("3:abc")).rejects.toThrow("A head is a seal's number");
});

test("500 writers, rival sealers, a rollback and a late commit leave it sound", async () => {
  const rolledBack = inRawTransaction(async (client) => {
    await auditInBulkTransaction(client, system, "file.imported", {});
    throw new Error("undone");
  });
  await expect(rolledBack).rejects.toThrow("undone");
  await inRawTransaction(async (client) => {
    await auditInBulkTransaction(client, system, "file.imported", {});
    const writers = Array.from({ length: 500 }, async (_, n) => {
      await recordAccess(system, "case.viewed");
      if (n % 100 === 0) await sealLog();
    });
    await Promise.all(writers);
    expect((await verifyLog(system)).summary).toBe("The audit log is sound: 506 entries checked.");
  });
  await withAudit(system, async (_tx, audit) => {
    for (let n = 0; n < BLOCK_SIZE; n++) audit("case.viewed");
  });

  expect((await verifyLog(system)).summary).toBe("The audit log is sound: 2,508 entries checked.");
  expect(await db().auditUnsealed.count()).toBe(1);
});

test("the database refuses to rewrite any of it", async () => {
  await recordAccess(system, "case.viewed");
  const columns = { audit_seal: "number", audit_unsealed: "entry_id", access_review: "id" };
  for (const [table, column] of Object.entries(columns)) {
    for (const sql of [
      `UPDATE ${table} SET ${column} = 0`,
      `DELETE FROM ${table}`,
      `TRUNCATE ${table}`,
    ]) {
      await expect(pool().query(sql), sql).rejects.toThrow("append-only");
    }
  }
});

test("only an auditor may look", async () => {
  const others = await addStaff("all", ["worker", "supervisor", "manager", "admin"]);
  await expect(verifyLog(others)).rejects.toThrow(Forbidden);
  await expect(viewChain(others)).rejects.toThrow(Forbidden);
});

test("the command exits with 0 when sound and 1 when not, and seals its own entry", async () => {
  const sound = await matchdesk(["audit", "verify"]);
  expect(sound).toMatchObject({ status: 0, stderr: "" });
  expect(await db().auditUnsealed.count()).toBe(0);

  await tamper("DELETE FROM audit_entry WHERE id = 2");
  const broken = await matchdesk([
    "audit",
    "verify",
    "--head",
    /^Head: (.+)$/m.exec(sound.stdout)![1],
  ]);
  expect(broken).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/1 problem.*\nEntry 2 was removed/),
  });
});
