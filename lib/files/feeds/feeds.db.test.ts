import fs from "node:fs";
import path from "node:path";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import type { Actor } from "@/lib/access/actor";
import { changePolicy } from "@/lib/admin/policy/change-policy";
import { withdrawFile } from "@/lib/admin/retention/withdraw-file";
import { Forbidden } from "@/lib/core/values/refusal";
import { importFile } from "@/lib/files/intake/import-file";
import { requestSves } from "@/lib/partners/requests/request-sves";
import { atMoment } from "@/lib/platform/clock";
import { db } from "@/lib/platform/database";
import { environment } from "@/lib/platform/environment";
import { auditTrail } from "@/test/accounts";
import { addStaff, importText, system } from "@/test/agency";
import { freshDatabase } from "@/test/database";
import { caseloadOf, numbersUpTo } from "@/test/numbered-people";
import { SFTP_LOGIN, SftpServer, newSshKey } from "@/test/sftp-server";
import { type TemporaryFolder, temporaryFolder } from "@/test/temporary-folder";
import { expectFile } from "./calendar/change-calendar";
import { findTrouble } from "./feed-trouble";
import { fetchHostKey, pauseFeed, runFeedNow, testFeed } from "./manage-feed";
import { holdingFeed } from "./run-feed";
import { saveFeed } from "./save-feed";
import { listFeeds, viewFeed, viewFeedForm } from "./view-feeds";
import { runDueFeeds } from "./watch-feeds";

const CASELOAD = `case_number,person_id,last_name,first_name,dob,sex,ssn,programs,worker
1001,P1,Quill,Ida,1980-01-02,F,900100001,SNAP,avega\n`;
const wages = (dollars = 900) =>
  `ssn,quarter,employer,wages\n900100001,2026Q2,Tern Bay,${dollars}\n`;
const START = Date.parse("2026-11-02T15:00Z");

let admin: Actor;
let root: TemporaryFolder;
let server: SftpServer;

const inFolder = (...names: string[]) => path.join(root.path, "box", ...names);
const put = (name: string, text: string) => fs.writeFileSync(inFolder(name), text);
const lying = (...names: string[]) => fs.readdirSync(inFolder(...names)).sort();
const stored = async () =>
  (await db().incomingFile.findMany({ orderBy: { id: "asc" } })).map(({ name }) => name);
const atMinute = <T>(minute: number, work: () => T) =>
  atMoment(new Date(START + minute * 60_000), work);
const run = async (id: number) => (await runFeedNow(admin, id)).result;

function settings(transport: string, more: object = {}) {
  const sftp = { host: "127.0.0.1", port: server.port, hostKey: server.fingerprint, ...SFTP_LOGIN };
  const feed = { name: "Box", direction: "pickup", folder: "box", schedule: "5", settleSeconds: 0 };
  return { ...feed, ...sftp, transport, ...more };
}

const add = (transport: string, more = {}) =>
  atMinute(-5, () => saveFeed(admin, settings(transport, more)));

async function addDelivery(transport: string) {
  await changePolicy(system, { state: "MD" });
  await importText("caseload", CASELOAD);
  const id = await add(transport, { direction: "delivery", kind: "sves" });
  expect(await run(id)).toBe("Nothing was due.");
  expect(lying()).toEqual([]);
  const personId = (await db().person.findFirstOrThrow()).id;
  await requestSves(await addStaff("avega", ["worker"]), { personId, kind: "benefits", by: "ssn" });
  return id;
}

beforeEach(async () => {
  root = temporaryFolder();
  fs.mkdirSync(inFolder());
  vi.stubEnv("MATCHDESK_TODAY", "2026-11-02");
  vi.stubEnv("MATCHDESK_FEEDS", root.path);
  await freshDatabase();
  admin = await addStaff("tnguyen", ["admin"]);
  server = await new SftpServer(root.path).start();
});

afterEach(async () => {
  await server.stop();
  root.remove();
  vi.unstubAllEnvs();
});

describe.each(["folder", "sftp"])("through a %s", (transport) => {
  test("files are taken once they are whole, the caseload first, and moved", async () => {
    await add(transport, { settleSeconds: 60 });
    for (const name of [".hidden.csv", "next.csv.part"]) put(name, wages(1));
    put("new.csv", wages(2));
    put("old.csv", wages(3));
    fs.utimesSync(inFolder("old.csv"), 1000, 1000);
    put("people.csv", CASELOAD.slice(0, 90));
    await atMinute(0, runDueFeeds);
    put("people.csv", CASELOAD);
    await atMinute(1, runDueFeeds);
    expect(await stored()).toEqual([]);

    await atMinute(2, () => Promise.all([runDueFeeds(), runDueFeeds()]));
    expect(await stored()).toEqual(["people.csv", "old.csv", "new.csv"]);
    expect(await db().feedRun.count()).toBe(1);
    expect(lying()).toEqual([".hidden.csv", "done", "next.csv.part"]);
    expect(lying("done")).toHaveLength(3);
    const [first] = await db().incomingFile.findMany({ orderBy: { id: "asc" } });
    expect(await importFile(first!.id)).toMatchObject({ source: "caseload", records: 1 });

    put("done/1-not-ours.txt", "The agency's own");
    const thirtyDays = 30 * 24 * 60;
    await atMinute(thirtyDays, runDueFeeds);
    expect(lying("done")).toHaveLength(4);
    await atMinute(thirtyDays + 10, runDueFeeds);
    expect(lying("done")).toEqual(["1-not-ours.txt"]);
  });

  test("what is due is delivered once, though the partner takes it away", async () => {
    const id = await addDelivery(transport);
    expect(await testFeed(admin, id)).toContain("can be written to");
    expect(await run(id)).toBe("Delivered 1 file.");
    expect(lying()).toEqual([expect.stringMatching(/^sves-2026-11-02-\d+\.txt$/)]);
    expect(fs.readFileSync(inFolder(lying()[0]!), "utf8")).toMatch(/^900100001.*QUILL.*\n$/);
    fs.rmSync(inFolder(lying()[0]!));
    expect(await run(id)).toBe("Nothing was due.");
    expect(lying()).toEqual([]);
  });
});

test("a file that is left, or was stored just before a crash, is not stored again", async () => {
  const id = await add("folder", { afterwards: "leave" });
  put("a.csv", wages());
  expect(await run(id)).toBe("Picked up 1 file.");
  expect(await run(id)).toBe("Nothing new.");
  await db().feedSighting.deleteMany();
  await run(id);
  await importFile((await db().incomingFile.findFirstOrThrow()).id);
  put("a.csv", wages());
  fs.utimesSync(inFolder("a.csv"), 1000, 1000);
  expect(await run(id)).toBe("Already had 1 file.");
  expect([await stored(), lying()]).toEqual([["a.csv"], ["a.csv"]]);
});

test("a file is deleted only once it is imported, and a refused one stays and is shown", async () => {
  const id = await add("folder", { afterwards: "delete", pattern: "*.CSV" });
  put("good.csv", wages());
  put("bad-rows.csv", `${wages()}x,x,x,x\ny,y,y,y\n`);
  put("900-10-0001.csv", "Dear colleague");
  put("other.txt", wages(5));
  await atMinute(0, runDueFeeds);
  expect(lying()).toHaveLength(4);
  for (const file of await db().incomingFile.findMany()) await importFile(file.id);
  await atMinute(1, runDueFeeds);
  await atMinute(30, runDueFeeds);

  expect(lying()).toEqual(["900-10-0001.csv", "bad-rows.csv", "other.txt"]);
  const history = await viewFeed(admin, id);
  expect(history.runs.map(({ result }) => result)).toEqual(["Picked up 2 files. Refused 1 file."]);
  expect(history.feed.refused).toHaveLength(2);
  expect(JSON.stringify(history)).not.toContain("900-10-0001");
});

test("a feed's choices must suit its source, and it never forces", async () => {
  for (const [more, cause] of [
    [{ kind: "caseload", full: "on", force: "on" }, /never forces/],
    [{ kind: "bendex", full: "on" }, /cannot be loaded as a full file/],
    [{ kind: "", history: "on" }, /one source/],
    [{ kind: "caseload", somePrograms: "on" }, /at least one program/],
  ] as const) {
    await expect(add("folder", more)).rejects.toThrow(cause);
  }
});

test("a cut-short full file is the feed's trouble until a full file goes in", async () => {
  await importText("caseload", caseloadOf(numbersUpTo(30)));
  const id = await add("folder", { kind: "caseload", full: "on", programs: ["SNAP"] });
  put("short.csv", caseloadOf(numbersUpTo(10)));
  await run(id);
  await importFile((await db().incomingFile.findFirstOrThrow({ where: { name: "short.csv" } })).id);
  expect((await viewFeed(admin, id)).feed.refusedFullFile?.refusal).toContain("cut short");

  await importText("caseload", caseloadOf([31]));
  await importText("caseload", caseloadOf([32]), { options: { full: true, programs: ["TANF"] } });
  expect((await findTrouble()).refused).toMatchObject([{ feedName: "Box" }]);
  await importText("caseload", caseloadOf(numbersUpTo(29)), { options: { full: true } });
  expect((await findTrouble()).refused).toEqual([]);
});

test("a folder feed cannot reach outside the feeds folder", async () => {
  const { dataDir } = environment();
  for (const folder of ["..", "box/../..", dataDir]) {
    await expect(add("folder", { folder })).rejects.toThrow("inside the feeds folder");
  }
  fs.symlinkSync(dataDir, path.join(root.path, "link"));
  await expect(add("folder", { folder: "link/more" })).rejects.toThrow("is a link");
  expect(fs.existsSync(path.join(dataDir, "more"))).toBe(false);

  const id = await add("folder");
  fs.writeFileSync(path.join(dataDir, "private.csv"), wages());
  fs.symlinkSync(path.join(dataDir, "private.csv"), inFolder("linked.csv"));
  expect(await run(id)).toBe("Nothing new.");
  fs.symlinkSync(dataDir, inFolder("done"));
  put("a.csv", wages());
  expect(await run(id)).toMatch(/^Picked up 1 file\. .*is a link/);
  fs.rmSync(inFolder("done"));
  expect([await run(id), lying()]).toEqual(["Nothing new.", ["done", "linked.csv"]]);
  vi.stubEnv("MATCHDESK_FEEDS", dataDir);
  expect(await run(id)).toContain("own data folder");
});

test("a changed host key is refused before any password is sent", async () => {
  const id = await add("sftp");
  await server.stop();
  server.hostKey = newSshKey();
  await server.start();
  expect(await run(id)).toContain("host key is not the one on record");
  expect(await fetchHostKey(admin, settings("sftp"))).toBe(server.fingerprint);
  expect(server.signInAttempts).toBe(0);
  await expect(add("sftp", { id, password: "" })).rejects.toThrow("give the password or private");
});

test("a wrong password is named, a key works, and neither is shown or logged", async () => {
  const id = await add("sftp", { password: "wrong horse" });
  await expect(testFeed(admin, id)).rejects.toThrow("did not accept the user name");
  await add("sftp", { id, password: "", privateKey: server.userKey });
  await add("sftp", { id, password: "", name: "Renamed" });
  expect(await testFeed(admin, id)).toContain("found 0 files");
  const shown = [await listFeeds(admin), await viewFeedForm(admin, id), await auditTrail()];
  expect(JSON.stringify(shown)).not.toMatch(/wrong horse|PRIVATE KEY|encrypted/);
  await expect(listFeeds(await addStaff("dokafor", ["supervisor"]))).rejects.toThrow(Forbidden);
});

test("a server that is down is tried less and less often, with a warning, until it is back", async () => {
  const id = await addDelivery("sftp");
  await db().feed.updateMany({ data: { nextRunAt: new Date(START) } });
  await server.stop();
  for (const minute of [0, 1, 2, 3, 4, 5, 6]) await atMinute(minute, runDueFeeds);
  const { runs } = await viewFeed(admin, id);
  expect(runs.map(({ at }) => (+at - START) / 60_000)).toEqual([3, 1, 0]);
  expect(runs[0]!.result).toContain("No SFTP server answered");
  expect(await findTrouble()).toMatchObject({ late: [], failing: [{}] });
  expect(await db().outgoingFile.count()).toBe(0);

  await server.start();
  await atMinute(7, runDueFeeds);
  expect(lying()).toHaveLength(1);
  expect(await findTrouble()).toEqual({ late: [], failing: [], refused: [] });
});

test("a connection lost during a delivery, or just after it, delivers the file once", async () => {
  const id = await addDelivery("sftp");
  server.dropAt = "WRITE";
  expect(await runFeedNow(admin, id)).toMatchObject({ failed: true });
  expect(lying()).toEqual([expect.stringMatching(/^\..*\.part$/)]);
  server.dropAt = "RENAME";
  expect(await runFeedNow(admin, id)).toMatchObject({ failed: true });
  expect(lying()).toEqual([expect.stringMatching(/^sves-/)]);
  fs.rmSync(inFolder(lying()[0]!));
  expect([await run(id), lying()]).toEqual(["Delivered 1 file.", []]);
});

test("a connection lost during a pickup stores nothing, and the next run takes it all", async () => {
  const id = await add("sftp", { kind: "wage" });
  const large = wages() + "900100002,2026Q2,Tern Bay,100\n".repeat(10_000);
  put("a.csv", large);
  server.dropAt = "READ";
  expect(await run(id)).toBe("The connection to the server was lost.");
  expect(await stored()).toEqual([]);
  expect(await run(id)).toBe("Picked up 1 file.");
  expect(Number((await db().incomingFile.findFirstOrThrow()).size)).toBe(large.length);
});

test("a feed that is paused, or held by another process, does not run", async () => {
  const id = await add("folder");
  put("a.csv", wages());
  await holdingFeed(id, async () => {
    await atMinute(0, runDueFeeds);
    await expect(run(id)).rejects.toThrow("is running");
  });
  await pauseFeed(admin, id, true);
  await atMinute(0, runDueFeeds);
  expect(await stored()).toEqual([]);
});

test("an expected file is late until one comes that is neither refused nor withdrawn", async () => {
  const late = async () => (await findTrouble()).late.length;
  await expectFile(admin, { source: "wage", rhythm: "monthly", byDay: 5, graceDays: 1 });
  vi.stubEnv("MATCHDESK_TODAY", "2026-11-06");
  expect(await late()).toBe(0);
  vi.stubEnv("MATCHDESK_TODAY", "2026-11-07");
  await importText("wage", `${wages()}x,x,x,x\ny,y,y,y\n`);
  expect(await late()).toBe(1);
  await importText("wage", wages());
  expect(await late()).toBe(0);
  const { id } = await db().incomingFile.findFirstOrThrow({ where: { status: "done" } });
  await withdrawFile(admin, { fileId: id });
  expect(await late()).toBe(1);
});
