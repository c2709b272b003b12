import { Readable } from "node:stream";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import type { Actor } from "@/lib/access/actor";
import { loadActor } from "@/lib/access/load-actor";
import { setUpSteps } from "@/lib/admin/policy/set-up-steps";
import { openOtherCase } from "@/lib/caseload/open-other-case";
import { viewCase } from "@/lib/caseload/view-case";
import { viewAlert } from "@/lib/casework/alert-page/view-alert";
import { closeAlert } from "@/lib/casework/alerts/close-alert";
import { changeCode } from "@/lib/casework/dispositions/change-code";
import { NotFound } from "@/lib/core/values/refusal";
import { db } from "@/lib/platform/database";
import { auditTrail } from "@/test/accounts";
import { addStaff, importText } from "@/test/agency";
import { matchdesk } from "@/test/command";
import { freshDatabase } from "@/test/database";
import { exported } from "@/test/results";
import { changeUser } from "./change-user";
import { deactivateUser } from "./deactivate-user";
import { importUsers } from "./import-users";

let [admin, worker, other] = [] as Actor[] as [Actor, Actor, Actor];
let alertId: number;

const table = (text: string) => Readable.from([Buffer.from(text)]);

beforeEach(async () => {
  vi.stubEnv("MATCHDESK_TODAY", "2026-11-02");
  await freshDatabase();
  admin = await addStaff("tnguyen", ["admin"]);
  worker = await addStaff("avega", ["worker"]);
  other = await addStaff("nfox", ["worker"], { office: "North" });
  await importText(
    "caseload",
    `case_number,person_id,last_name,dob,ssn,programs,worker,protected
1001,P1,Quill,1980-01-02,900100001,SNAP,avega,no
1002,P2,Tern,1980-01-02,900100002,SNAP,avega,yes`,
  );
  await importText("new-hire", "ssn,employer\n900100001,Tern Bakery");
  alertId = (await db().alert.findFirstOrThrow()).id;
});

afterEach(() => void vi.unstubAllEnvs());

test("a file adds all of its users, or none, and says which lines are wrong", async () => {
  const good = "User name,Name,Roles,Office\nJLee,Jo Lee,Worker; Supervisor,Harbor\n";
  await expect(
    importUsers(admin, table(`${good}avega,Again,worker,\nx y,X,boss,\nnoname,,worker,`)),
  ).rejects.toThrow(
    /Line 3: Another user.*Line 4: A user name.*The roles are.*Line 5: Full name is blank/,
  );
  expect(await loadActor("jlee")).toBeNull();
  expect(await importUsers(admin, table(good))).toMatchObject([{ username: "jlee" }]);
  expect(await loadActor("jlee")).toMatchObject({ roles: ["worker", "supervisor"] });
});

test("the command line adds and changes users", async () => {
  const added = await matchdesk(["user", "add", "jlee", "--roles", "worker", "--office", "Harbor"]);
  expect(added).toMatchObject({ status: 0, stdout: expect.stringContaining("/welcome/") });
  expect((await matchdesk(["user", "change", "jlee", "--unit", "B"])).status).toBe(0);
  expect(JSON.parse((await matchdesk(["user", "list"])).stdout)).toContainEqual(
    expect.objectContaining({
      username: "jlee",
      office: "Harbor",
      unit: "B",
      agreementUntil: "2027-11-02",
    }),
  );
});

test("a deactivation hands over the cases and their alerts", async () => {
  await expect(deactivateUser(admin, "avega", "avega")).rejects.toThrow("another active worker");
  await deactivateUser(admin, "avega", "nfox");
  expect(await exported("alerts")).toMatchObject([{ worker: "nfox" }]);
  expect(await db().case.count({ where: { workerName: "nfox" } })).toBe(2);
});

test("a lapsed agreement hides client data and says what to renew, and nobody renews their own", async () => {
  const alma = { username: "avega", name: "Alma", roles: ["worker"], office: "Central" };
  await changeUser(admin, { ...alma, agreementUntil: "2026-11-02" });
  await viewCase((await loadActor("avega"))!, "1001");
  vi.stubEnv("MATCHDESK_TODAY", "2026-11-03");
  await expect(viewCase((await loadActor("avega"))!, "1001")).rejects.toThrow(
    "confidentiality agreement",
  );
  const own = { ...alma, username: "tnguyen", roles: ["admin"], agreementUntil: "2030-01-01" };
  await expect(changeUser(admin, own)).rejects.toThrow("Another admin");
});

test("a reason opens another case for reading, on record, but never a protected one", async () => {
  const reason = "Covering for an absent worker";
  await expect(viewCase(other, "1001")).rejects.toThrow(NotFound);
  await expect(openOtherCase(other, { number: "1001" })).rejects.toThrow("Choose a reason");
  for (const number of ["1002", "9999"]) {
    await expect(openOtherCase(other, { number, reason })).rejects.toThrow(
      "No case with that number",
    );
  }
  await openOtherCase(other, { number: "1001", reason });
  expect((await auditTrail()).at(-1)).toMatchObject({
    action: "case.opened-outside",
    detail: { reason },
  });

  const visitor = (await loadActor("nfox"))!;
  expect((await viewCase(visitor, "1001")).rights).toMatchObject({
    canEdit: false,
    canReveal: false,
  });
  await expect(closeAlert(visitor, { alertId, code: { SNAP: 8 } })).rejects.toThrow(NotFound);
  await db().caseGrant.updateMany({ data: { until: new Date(Date.now() - 1000) } });
  await expect(viewCase((await loadActor("nfox"))!, "1001")).rejects.toThrow(NotFound);
});

test("an agency's code follows the rules of its meaning, and a retired one is refused", async () => {
  const source = "new-hire";
  await changeCode(admin, { source, code: 21, label: "Cut: over the limit", meaning: 4 });
  await changeCode(admin, { source, code: 22, label: "Never started the job", meaning: 8 });
  await changeCode(admin, { source, code: 8, label: "Old", meaning: 8, retired: true });
  await expect(
    changeCode(admin, { source, code: 4, label: "Harmless", meaning: 1 }),
  ).rejects.toThrow("keeps its meaning");

  const offered = (await viewAlert(worker, alertId)).codes.map(({ code }) => code);
  expect(offered).toEqual([1, 2, 3, 4, 5, 6, 7, 9, 10, 21, 22]);
  const close = (code: number) =>
    closeAlert(worker, { alertId, code: { SNAP: code }, amount: { SNAP: "10" } });
  await expect(close(21)).rejects.toThrow("only a lead");
  await expect(close(8)).rejects.toThrow("retired");
  await close(22);
  await changeCode(admin, { source, code: 22, label: "Renamed", meaning: 8 });
  expect(await exported("outcomes")).toMatchObject([
    { code: 8, agencyCode: 22, agencyLabel: "Never started the job" },
  ]);
});

test("the set-up list knows what is done", async () => {
  const undone = (await setUpSteps(admin)).filter(({ done }) => !done);
  expect(undone.map(({ title }) => title)).toEqual([
    "Name the agency, its state and its time zone",
    "Fill in the letterhead",
    "Import the budgeted income",
    "Add a worker and a supervisor",
    "Say which files to expect, and add their feeds",
  ]);
});
