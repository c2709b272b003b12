import { randomBytes } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { encrypt } from "@/lib/access/encryption";
import { masterKey } from "@/lib/access/keys";
import { connect } from "@/lib/platform/connect";
import { db, disconnect, pool } from "@/lib/platform/database";
import { keyFile } from "@/lib/platform/keys/key-file";
import { keyCheckOf } from "@/lib/platform/keys/master-key";
import { migrate, readMigrations } from "@/lib/platform/migrate";
import { matchdesk } from "@/test/command";
import { createDatabase } from "@/test/database";
import { alertOf, playSmallHistory } from "@/test/small-history";
import { contentsOf } from "@/test/table-contents";
import { temporaryFolder } from "@/test/temporary-folder";
import { makeBackup } from "./make-backup";

const folder = temporaryFolder();
const at = (name: string) => path.join(folder.path, name);
const BACKUP = at("backup");
const withKey = () => ["--key", keyFile()];

function installation(name: string, url: string) {
  const env = { MATCHDESK_DATA: at(name), DATABASE_URL: url };
  return (...args: string[]) => matchdesk(args, undefined, env);
}

/** The address of a new database, for a user who owns it and has no other rights. */
async function ownedDatabase() {
  const url = new URL(await createDatabase("bare"));
  const name = url.pathname.slice(1);
  await pool().query(`CREATE ROLE ${name} LOGIN PASSWORD '${name}'`);
  await pool().query(`ALTER DATABASE ${name} OWNER TO ${name}`);
  url.username = url.password = name;
  return url.href;
}

beforeAll(async () => {
  await playSmallHistory();
  // Larger than a frame of the backup.
  const proof = {
    ...(await alertOf("A")),
    extension: "pdf",
    encrypted: encrypt(randomBytes(2_500_000)),
  };
  await db().proof.create({ data: proof });
  expect(await matchdesk(["backup", "--out", BACKUP])).toMatchObject({ status: 0, stderr: "" });
});
afterAll(folder.remove);

test("a backup shows neither names nor the key, and replaces no other file", async () => {
  const content = fs.readFileSync(BACKUP);
  for (const secret of ["Quill", masterKey(), Buffer.from(masterKey(), "hex")]) {
    expect(content.includes(secret)).toBe(false);
  }
  expect((await matchdesk(["backup", "--out", keyFile()])).stderr).toContain("not a backup");
});

test("a started installation refuses each bad file unchanged, and takes the good one once", async () => {
  const url = await ownedDatabase();
  const target = installation("outside", url);
  await target("policy", "get", "actionDays");
  const empty = await contentsOf(url);
  const good = fs.readFileSync(BACKUP);
  const changed = Buffer.from(good);
  changed[good.length - 1_000_000]! ^= 1;
  for (const [content, cause] of [
    [changed, "is damaged"],
    [good.subarray(0, -1), "cut short"],
    ["case_number,person_id", "not a Matchdesk backup"],
  ] as const) {
    fs.writeFileSync(at("bad"), content);
    const { status, stderr } = await target("restore", at("bad"), ...withKey());
    expect([status, stderr]).toEqual([1, expect.stringContaining(cause)]);
  }
  expect((await target("restore", BACKUP)).stderr).toMatch(/needs key \w{8}.* another one/);
  expect(await contentsOf(url)).toEqual(empty);
  expect(fs.readdirSync(at("outside"))).toEqual(["matchdesk.key"]);

  expect(await target("restore", BACKUP, ...withKey())).toMatchObject({ status: 0, stderr: "" });
  expect(await contentsOf(url)).toEqual(await contentsOf(process.env.DATABASE_URL!));
  expect(await target("audit", "verify")).toMatchObject({ status: 0 });
  expect((await target("restore", BACKUP)).stderr).toContain("not empty");
  expect(await target("key", "rotate")).toMatchObject({ status: 0, stderr: "" });
  expect(await target("audit", "verify")).toMatchObject({ status: 0 });
}, 180_000);

test("restored into a new embedded database, it gives the same exports", async () => {
  const target = installation("embedded", "");
  expect((await target("restore", BACKUP)).stderr).toContain("The key is missing");
  expect(await target("restore", BACKUP, ...withKey())).toMatchObject({ status: 0 });
  for (const list of ["alerts", "outcomes"]) {
    const [restored, original] = await Promise.all([
      target("export", list),
      matchdesk(["export", list]),
    ]);
    expect(JSON.parse(original.stdout).length).toBeGreaterThan(1);
    expect(restored).toEqual(original);
  }
}, 180_000);

test("an earlier release's backup is of one moment, and gets the later migrations", async () => {
  process.env.DATABASE_URL = await createDatabase("bare");
  await disconnect();
  const writer = await connect(process.env.DATABASE_URL);
  await migrate(writer, readMigrations().slice(0, 2));
  await writer.query("INSERT INTO installation (key_check) VALUES ($1)", [keyCheckOf(masterKey())]);
  await writer.query("INSERT INTO office (name) VALUES ('Before')");
  await makeBackup(async (bytes) => {
    await writer.query("INSERT INTO office (name) VALUES ('Meanwhile')");
    await fs.promises.writeFile(at("earlier"), bytes);
  });
  await writer.end();

  const url = await createDatabase("migrated");
  const { triggers } = await contentsOf(url);
  const restored = await installation("later", url)("restore", at("earlier"), ...withKey());
  expect(restored).toMatchObject({ status: 0, stderr: "" });
  expect(await contentsOf(url)).toMatchObject({ triggers, office: ["(1,Before)"] });
});
