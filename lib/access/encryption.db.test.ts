import fs from "node:fs";
import { expect, test } from "vitest";
import { db, pool } from "@/lib/platform/database";
import { keyFile } from "@/lib/platform/keys/key-file";
import { importFixture } from "@/test/fixture-files";
import { decrypt, encrypt } from "./encryption";
import { checkKey } from "./installation";

test("no table holds an SSN or a record's text in the clear", async () => {
  await importFixture("caseload", "first-day/caseload.csv");
  await importFixture("bendex", "first-day/bendex-1.txt");
  await importFixture("new-hire", "first-day/new-hire-1.csv");
  const tables = await pool().query("SELECT tablename FROM pg_tables WHERE schemaname = 'public'");
  let everything = "";
  for (const { tablename } of tables.rows) {
    everything += JSON.stringify((await pool().query(`SELECT t::text FROM ${tablename} t`)).rows);
  }

  expect(everything).toContain("Yarborough");
  for (const secret of ["988129440", "SAMPLE ST", "Chesapeake"]) {
    expect(everything).not.toContain(secret);
    expect(everything).not.toContain(Buffer.from(secret).toString("hex"));
  }
});

test("encrypting the same text twice differs, and a changed byte is noticed", async () => {
  await checkKey();
  const encrypted = encrypt("900100001");
  expect(encrypt("900100001")).not.toEqual(encrypted);
  expect(decrypt(encrypted).toString()).toBe("900100001");
  encrypted[15]! ^= 1;
  expect(() => decrypt(encrypted)).toThrow();
});

test("a wrong or missing key stops start-up, and no new key is made", async () => {
  await checkKey();
  expect(fs.statSync(keyFile()).mode & 0o077).toBe(0);
  await db().installation.updateMany({ data: { keyCheck: Buffer.alloc(32) } });
  await expect(checkKey()).rejects.toThrow(/another key/);
  fs.rmSync(keyFile());
  await expect(checkKey()).rejects.toThrow(/is missing/);
  expect(fs.existsSync(keyFile())).toBe(false);
});
