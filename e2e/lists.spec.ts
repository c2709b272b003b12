import { text } from "node:stream/consumers";
import type { Page } from "@playwright/test";
import { changePolicy } from "@/lib/admin/policy/change-policy";
import { importText, system } from "@/test/agency";
import { bendexFile } from "@/test/bendex-files";
import { importFixture } from "@/test/fixture-files";
import { partBLine, reimplementedLine } from "@/test/list-records";
import { sentLines } from "@/test/outgoing-files";
import { expect, expectAccessible, test } from "./fixtures";

const DELACROIX = { ssn: "944122972", name: "DELACROIX" };
const STRANGER = "900109999";

test.use({ today: "2026-11-24" });

async function downloaded(page: Page, link: string) {
  const download = page.waitForEvent("download");
  await page.getByRole("link", { name: link }).click();
  return text(await (await download).createReadStream());
}

test("a supervisor works the lists, and an admin queues a drop unseen", async ({ agency }) => {
  await agency.addStaff("dokafor", ["supervisor"]);
  await agency.addStaff("tnguyen", ["admin"]);
  await changePolicy(system, { state: "MD" });
  await importFixture("caseload", "ssa/caseload.csv");
  await importFixture("income", "ssa/income.csv");
  await sentLines("bendata");
  await importFixture("bendex", "ssa/cola.txt");
  const records = [partBLine(DELACROIX), reimplementedLine({ ssn: STRANGER })];
  await importText("bendex", bendexFile("2026-11-24", records));

  const supervisor = await agency.pageFor("dokafor");
  await supervisor.getByRole("link", { name: "Lists" }).click();
  await expect(supervisor.getByRole("row", { name: /Vasquez/ })).toContainText("$1,028.00");
  await expectAccessible(supervisor);
  expect(await downloaded(supervisor, "Download as CSV")).toContain(
    'P07,1007,"Vasquez, Sonia",avega,1000.00,1028.00,28.00',
  );
  await supervisor.getByRole("link", { name: "Medicare buy-in" }).click();
  await expect(supervisor.getByRole("row", { name: /Delacroix/ })).toContainText("$202.90");

  const admin = await agency.pageFor("tnguyen", "/exchanges");
  expect((await admin.request.get("/api/exports/mass-change")).status()).toBe(403);
  expect((await admin.request.get("/api/exports/everything")).status()).toBe(404);
  await admin.getByRole("link", { name: "Reimplementation" }).click();
  await admin.getByRole("button", { name: "Queue 1 drop" }).click();
  await admin.getByRole("button", { name: "Queue for BENDATA" }).click();
  await expect(admin.getByText("Queued 1 record for the next BENDATA file.")).toBeVisible();
  await expectAccessible(admin);
  expect(await sentLines("bendata")).toEqual([expect.stringMatching(`^${STRANGER}.*DPA`)]);
});
