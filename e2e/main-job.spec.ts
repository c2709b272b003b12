import type { Page } from "@playwright/test";
import { db } from "@/lib/platform/database";
import { importText } from "@/test/agency";
import { fixturePath, importFixture } from "@/test/fixture-files";
import { expect, expectAccessible, test } from "./fixtures";

test.beforeEach(async ({ agency }) => {
  await agency.addStaff("avega", ["worker"]);
  await agency.addStaff("dokafor", ["supervisor"]);
  await importFixture("caseload", "first-day/caseload.csv");
  await importFixture("income", "first-day/income.csv");
});

async function upload(page: Page, source: string, file: string) {
  await page.goto("/exchanges");
  const send = page.getByRole("button", { name: "Upload" });
  await expect(send).toBeEnabled();
  await page.getByLabel("Kind of file").selectOption({ label: source });
  await page.getByLabel("File", { exact: true }).setInputFiles(fixturePath(file));
  await send.click();
}

async function openAlert(page: Page, name: string) {
  await page.goto("/queue");
  await page.getByRole("link", { name }).click();
  await expect(page.getByRole("button", { name: "Save and next" })).toBeEnabled();
}

function alertOf(externalId: string) {
  return db().alert.findFirstOrThrow({ where: { person: { externalId } } });
}

/** Alerts that are due on one day have no set order, so it is read from the screen. */
async function queuedNames(page: Page) {
  const names = await page.locator("tbody a[href^='/alerts/']").allTextContents();
  return names.map((name) => name.split(", ").reverse().join(" "));
}

test("a BENDEX upload becomes an alert, whose closing changes the supervisor's count", async ({
  agency,
}) => {
  await agency.addStaff("tnguyen", ["admin"]);
  const admin = await agency.pageFor("tnguyen");
  await upload(admin, "Tell from the file", "first-day/bendex-1.txt");
  await expect(admin.getByRole("main")).toContainText(/This is a preview.*BENDEX.*New alerts\s+9/);
  expect(await db().alert.count()).toBe(0);
  await admin.getByRole("button", { name: "Import it" }).click();
  await expect(admin.getByRole("main").getByRole("status")).toHaveText("Imported");
  await expect(admin.getByRole("main")).toContainText(/New alerts\s+9/);
  await expectAccessible(admin);

  const supervisor = await agency.pageFor("dokafor");
  await expect(supervisor.getByRole("link", { name: "avega: 9 open" })).toBeVisible();
  await expectAccessible(supervisor);

  const worker = await agency.pageFor("avega");
  const row = worker.getByRole("row", { name: /Yarborough/ });
  await expect(row).toContainText("Social Security $1,234 a month; case has $980");
  await expect(row).toContainText("45 days left");
  await expectAccessible(worker);

  const listed = await queuedNames(worker);
  const following = listed[(listed.indexOf("Ruben Yarborough") + 1) % listed.length]!;
  await openAlert(worker, "Yarborough, Ruben");
  await expect(worker.getByRole("main")).toContainText("$254 more than the $980 in the case");
  await expect(worker.getByRole("list", { name: "Timeline" })).toContainText("Due Dec 17, 2026");
  await expectAccessible(worker);

  // A refused form says what is missing, and keeps what was typed.
  await worker.getByLabel("SNAP disposition").selectOption("4");
  await worker.getByLabel(/Monthly decrease/).fill("76");
  await worker.getByRole("button", { name: "Save and next" }).click();
  await expect(worker.getByRole("main").getByRole("alert")).toContainText("advance notice");
  await expect(worker.getByLabel(/Monthly decrease/)).toHaveValue("76");

  await worker.getByLabel("Advance notice mailed on").fill("2026-11-02");
  await worker.getByRole("button", { name: "Save and next" }).click();
  await expect(worker.getByRole("heading", { level: 1 })).toContainText(following);
  await worker.getByRole("main").getByRole("link", { name: "Queue" }).click();
  await expect(worker.getByRole("link", { name: "To do 8" })).toBeVisible();

  await supervisor.reload();
  await supervisor.getByRole("link", { name: "avega: 8 open" }).click();
  await expect(supervisor.getByRole("row")).toHaveCount(1 + 8);
  await supervisor.goto("/queue?tab=done");
  await supervisor.getByRole("link", { name: "Yarborough, Ruben" }).click();
  await expect(supervisor.getByRole("main")).toContainText(
    "SNAP: Benefits decreased (code 4), $76 a month",
  );
});

test("a worker reaches another caseload's alert neither by its URL nor by its action", async ({
  agency,
}) => {
  await agency.addStaff("jlee", ["worker"]);
  await importText(
    "caseload",
    "case_number,person_id,last_name,dob,ssn,programs,office,worker\n" +
      "3001,P30,Quill,1980-01-01,900300001,SNAP,Central,jlee",
  );
  await importText("new-hire", "ssn,employer\n900300001,Tern Bakery");
  await importFixture("bendex", "first-day/bendex-1.txt");
  const other = await alertOf("P02");
  const page = await agency.pageFor("jlee");

  for (const url of [`/alerts/${other.id}`, `/people/${other.personId}`, "/cases/1002"]) {
    const response = await page.goto(url);
    expect(response?.status()).toBe(404);
    expect(await response?.text()).not.toContain("Yarborough");
  }
  for (const url of ["/reports", "/cleared", "/exchanges", "/admin"]) {
    expect((await page.goto(url))?.status()).toBe(403);
  }
  const headers = { "x-file": "source=new-hire&name=a.csv&size=3" };
  expect((await page.request.post("/api/files", { headers, data: "ssn" })).status()).toBe(403);

  // The real action, sent from the worker's own alert with the other's id in it.
  await openAlert(page, "Quill");
  const form = page.getByRole("form", { name: "Disposition" });
  await form.getByLabel("SNAP disposition").selectOption("8");
  await form
    .locator("[name=alertId]")
    .evaluate((input: HTMLInputElement, id) => (input.value = String(id)), other.id);
  await form.getByRole("button", { name: "Save and next" }).click();
  await expect(form.getByRole("alert")).toHaveText("There is no such alert.");
  expect(await db().alert.count({ where: { status: "closed" } })).toBe(0);
});

test("a New Hire lead waits for the household, and comes back on the reply date", async ({
  agency,
}) => {
  await importFixture("new-hire", "first-day/new-hire-1.csv");
  const page = await agency.pageFor("avega");
  await openAlert(page, "Lindqvist, Gideon");
  await expect(page.getByText("First contact is due by Nov 12, 2026.")).toBeVisible();
  await page.getByText("More", { exact: true }).click();
  await page.getByRole("button", { name: "Record a letter sent elsewhere" }).click();
  await expectAccessible(page);
  await page.getByRole("button", { name: "Wait for the reply" }).click();
  await expect(page.getByRole("heading", { level: 1 })).not.toContainText("Lindqvist");

  await page.goto("/queue?tab=waiting");
  await expect(page.getByRole("row", { name: /Lindqvist/ })).toContainText("until Nov 12, 2026");
  await agency.moveTo("2026-11-12");
  await page.goto("/queue");
  await expect(page.getByRole("row", { name: /Lindqvist/ })).toContainText("35 days left");
});

test("the queue opens an alert by keyboard, and the person page explains the records", async ({
  agency,
}) => {
  await importFixture("bendex", "first-day/bendex-1.txt");
  await agency.moveTo("2026-11-09");
  await importFixture("bendex", "first-day/bendex-2.txt");
  const page = await agency.pageFor("avega");
  await expect(page.getByText("to move")).toBeVisible();
  const [, second] = await queuedNames(page);
  for (const key of ["j", "j", "j", "k", "Enter"]) await page.keyboard.press(key);
  await expect(page.getByRole("heading", { level: 1 })).toContainText(second!);

  await page.goto("/queue");
  await openAlert(page, "Yarborough, Ruben");
  await page.getByRole("link", { name: "Ruben Yarborough" }).click();
  await page.getByRole("navigation", { name: "Exchanges" }).getByText("BENDEX").click();
  const main = page.getByRole("main");
  await expect(main).toContainText("Social Security pays $1,300 a month since October 2026");
  await expect(main).toContainText("Gross benefit: $1,234.50 changed to $1,300.00");
  await expect(page.getByRole("row", { name: /^Payment status/ })).toContainText("Being paid CP");
  await expectAccessible(page);
  expect(await (await page.request.get(page.url())).text()).not.toContain("988129440");
});

test("a supervisor assigns an alert, and makes one of a cleared result", async ({ agency }) => {
  await importFixture("new-hire", "first-day/new-hire-1.csv");
  const page = await agency.pageFor("dokafor");
  await page.getByRole("link", { name: "Unassigned: 1 open" }).click();
  await page.getByRole("link", { name: "Thibodeaux, Celeste" }).click();
  await page.getByRole("button", { name: "Assign" }).click();
  await page.getByLabel("Worker").selectOption("avega");
  await page.getByRole("dialog").getByRole("button", { name: "Assign" }).click();
  await expect(page.getByText("Assigned to avega")).toBeVisible();

  await page.getByRole("link", { name: "Cleared" }).click();
  const result = page.getByRole("row", { name: /Delacroix/ });
  await expect(result).toContainText("Excluded income");
  await expectAccessible(page);
  await result.getByRole("button", { name: "Reopen" }).click();
  await page.getByLabel("Reason").fill("He left school in September.");
  await page.getByRole("button", { name: "Open an alert" }).click();
  await result.getByRole("link", { name: /^Alert/ }).click();
  await expect(page.getByRole("main")).toContainText("He left school in September.");
});

test("an upload of the wrong kind is refused with its cause", async ({ agency }) => {
  const page = await agency.pageFor("dokafor");
  await upload(page, "BENDEX", "first-day/new-hire-1.csv");
  await expect(page.getByRole("main")).toContainText("This is not a BENDEX file");
  expect(await db().alert.count()).toBe(0);
});
