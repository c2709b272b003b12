import { beforeEach, expect, test } from "vitest";
import { checkKey } from "@/lib/access/installation";
import { changePolicy } from "@/lib/admin/policy/change-policy";
import { Forbidden, NotFound } from "@/lib/core/values/refusal";
import { db } from "@/lib/platform/database";
import { addStaff, importText, system } from "@/test/agency";
import { bendexFile } from "@/test/bendex-files";
import { freshDatabase } from "@/test/database";
import { partBLine } from "@/test/list-records";
import { countDue, sentLines } from "@/test/outgoing-files";
import { exported } from "@/test/results";
import { viewBuyIn } from "./view-buy-in";

const [ADA, BEN, CY, DEE] = ["900100001", "900100002", "900100003", "900100004"] as const;
const SPOUSE = "900109999";

const CASELOAD = `case_number,person_id,last_name,first_name,dob,sex,ssn,programs,status,office,worker
1,ADA,Quill,Ada,1950-01-31,F,${ADA},MEDICAID,active,Central,avega
2,BEN,Quill,Ben,1950-01-31,M,${BEN},MEDICAID,active,Central,avega
3,CY,Quill,Cy,1950-01-31,M,${CY},SNAP,active,Central,avega
4,DEE,Quill,Dee,1950-01-31,F,${DEE},MEDICAID,pending,Central,avega`;

function bendex(day: string, ...lines: string[]) {
  process.env.MATCHDESK_TODAY = day;
  return importText("bendex", bendexFile(day, lines));
}

function result(day: string, word: string, { name = "Quill", processed = day } = {}) {
  process.env.MATCHDESK_TODAY = day;
  const file = `ssn,last_name,result,processed\n${ADA},${name},${word},${processed}`;
  return importText("buy-in", file);
}

const requested = async () => (await sentLines("buy-in")).slice(1, -1).map((l) => l.slice(61, 70));
const statusOfAda = async () =>
  (await exported("buy-in")).find((r) => r.personId === "ADA")?.status;
const adaPays = partBLine({ ssn: ADA, account: SPOUSE });

beforeEach(async () => {
  process.env.MATCHDESK_TODAY = "2026-11-02";
  await freshDatabase();
  await checkKey();
  await changePolicy(system, { state: "MD" });
  await importText("caseload", CASELOAD);
  const others = [partBLine({ ssn: BEN }, "210"), partBLine({ ssn: CY }), partBLine({ ssn: DEE })];
  await bendex("2026-11-02", adaPays, ...others);
});

test("the list has Medicaid recipients whose latest record shows their own premium", async () => {
  expect(await exported("buy-in")).toMatchObject([
    { personId: "ADA", premium: "202.90", status: "Goes in the next file" },
    { personId: "DEE", status: "Waits until Medicaid is active" },
  ]);
  await bendex(
    "2026-11-09",
    partBLine({ ssn: ADA, account: SPOUSE }, "210"),
    partBLine({ ssn: BEN, processedOn: "2026-10-01" }),
  );
  expect(await exported("buy-in")).toMatchObject([{ personId: "DEE" }]);
});

test("the file asks once, under the claim number, between a header and a trailer", async () => {
  expect(await countDue("buy-in")).toBe(1);
  const name = `${SPOUSE}A`.padEnd(12) + "QUILL".padEnd(24) + "ADA".padEnd(16);
  expect((await sentLines("buy-in")).map((line) => line.trimEnd())).toEqual([
    "TEST 20261102".padEnd(72) + "210H",
    `${name}F19500131${ADA}  21061     202611            ADA`,
    "210T     202701 0000001".padStart(95),
  ]);
  expect([await countDue("buy-in"), await sentLines("buy-in")]).toEqual([0, []]);
  expect(await statusOfAda()).toMatch(/^Requested/);
});

test("a refusal makes the person due again, and an acceptance does not", async () => {
  await requested();
  await result("2026-11-10", "rejected");
  expect([await requested(), await requested()]).toEqual([[ADA], []]);
  await result("2026-11-20", "accepted");
  await result("2026-11-21", "refused", { processed: "2026-11-09" });
  expect(await requested()).toEqual([]);
  expect(await statusOfAda()).toMatch(/^Accepted/);
});

test("after buy-in ends, only a newer record of the premium leads to a request", async () => {
  await result("2026-11-10", "ended");
  expect(await requested()).toEqual([]);
  await bendex("2026-12-01", adaPays);
  expect(await requested()).toEqual([ADA]);
});

test("a result under another name changes nothing", async () => {
  await result("2026-11-10", "accepted", { name: "Farnsworth" });
  expect(await requested()).toEqual([ADA]);
});

test("a never-issued SSN goes only in training", async () => {
  delete process.env.MATCHDESK_TODAY;
  expect([await requested(), await statusOfAda()]).toEqual([[], "Needs a valid SSN"]);
});

test("a person's buy-in is seen only within scope", async () => {
  const { id } = await db().person.findUniqueOrThrow({ where: { externalId: "ADA" } });
  const view = async (...staff: Parameters<typeof addStaff>) =>
    viewBuyIn(await addStaff(...staff), id);
  expect((await view("avega", ["worker"])).listed?.premium).toBe(20290);
  await expect(view("bchen", ["worker"])).rejects.toThrow(NotFound);
  await expect(view("tnguyen", ["admin"])).rejects.toThrow(Forbidden);
});
