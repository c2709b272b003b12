import type { Page } from "@playwright/test";
import { db } from "@/lib/platform/database";
import { importText } from "@/test/agency";
import { expect, expectAccessible, fillDialog, test } from "./fixtures";

const CASELOAD = `case_number,person_id,last_name,first_name,dob,ssn,claim_number,programs,office,worker
1001,P01,Muñoz,José,1980-03-04,900123456,900654321A,SNAP,Central,avega
1001,P02,Muñoz,Lucía,2015-06-07,900222333,,SNAP,Central,avega
1002,P03,Muñoz,Walter,1950-01-01,900444555,,SNAP,Central,jlee
`;

test.beforeEach(async ({ agency }) => {
  await agency.addStaff("avega", ["worker"]);
  await agency.addStaff("jlee", ["worker"]);
  await importText("caseload", CASELOAD);
});

async function openDialog(page: Page, button: string) {
  await page.getByRole("button", { name: button, exact: true }).click();
  const dialog = page.getByRole("dialog");
  await expect(dialog).toBeVisible();
  return {
    dialog,
    async fill(fields: Record<string, string>) {
      for (const [label, text] of Object.entries(fields)) {
        await dialog.getByLabel(label, { exact: true }).first().fill(text);
      }
    },
    async save(name: string) {
      await dialog.getByRole("button", { name }).click();
      await expect(dialog).toBeHidden();
    },
  };
}

test("a worker creates a case, and keeps its people and income", async ({ agency }) => {
  const page = await agency.pageFor("avega");
  await page.getByRole("link", { name: "Cases" }).click();
  await expect(page.getByRole("row", { name: /1001/ })).toContainText("Muñoz, José and 1 other");
  await expect(page.getByRole("row", { name: /1002/ })).toHaveCount(0);
  await expectAccessible(page);

  // A case number may hold characters that mean something in a URL.
  let form = await openDialog(page, "New case");
  await form.fill({
    "Case number": "26/50% #7",
    "Person id": "P10",
    "Last name": "Brandt",
    "First name": "Nora",
    "Date of birth": "1990-02-03",
    SSN: "900-55",
  });
  await form.dialog.getByLabel("SNAP").check();
  await form.dialog.getByRole("button", { name: "Create case" }).click();
  await expect(form.dialog.getByRole("alert")).toContainText("SSN is not a nine-digit");
  await expectAccessible(page);
  await form.fill({ SSN: "900-55-6666" });
  await form.save("Create case");
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Case 26/50% #7");
  await expect(page.getByRole("row", { name: /Brandt, Nora/ })).toContainText("36");

  form = await openDialog(page, "Add person");
  await form.dialog.getByLabel("This is").selectOption("known");
  await form.fill({ "Person id": "P02" });
  await form.save("Add person");

  form = await openDialog(page, "Programs of Lucía Muñoz");
  await form.dialog.getByRole("button", { name: "Add a line" }).click();
  await form.dialog.getByLabel("Program").last().selectOption("Medicaid");
  await form.dialog.getByLabel("Status").last().selectOption("Pending");
  await form.save("Save programs");
  await expect(page.getByRole("row", { name: /Lucía/ })).toContainText(
    /SNAP\s*Active.*Medicaid\s*Pending/,
  );

  const total = page.getByRole("row", { name: /Total for November 2026/ });
  form = await openDialog(page, "Add income");
  await form.fill({ "Monthly amount": "$1,200.50", Payer: "Tern Bakery", Start: "2026-01-05" });
  await form.save("Add income");
  await expect(total).toContainText("$1,200.50");
  await expectAccessible(page);

  form = await openDialog(page, "Edit Wages of Nora Brandt");
  await form.fill({ End: "2026-10-31" });
  await form.save("Save income");
  await expect(total).toContainText("$0.00");

  form = await openDialog(page, "Remove Wages of Nora Brandt");
  await form.save("Remove income");
  await expect(page.getByText("No income is budgeted")).toBeVisible();
});

test("search stays in the caseload and out of URLs, and an SSN shows only on request", async ({
  agency,
}) => {
  const page = await agency.pageFor("avega");
  const urls: string[] = [];
  page.on("request", (request) => urls.push(request.url()));
  const search = page.getByRole("search").getByRole("combobox");
  const matches = page.getByRole("listbox", { name: "Matches" }).getByRole("option");

  await expect(search).toBeEnabled();
  await page.keyboard.press("/");
  await page.keyboard.type("munoz");
  await expect(matches).toHaveText([/Muñoz, José/, /Muñoz, Lucía/]);
  await expectAccessible(page);
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("heading", { level: 1 })).toContainText("Lucía");

  await search.fill("900-12-3456");
  await expect(matches).toHaveText([/Muñoz, José/]);
  await search.fill("1001");
  await search.press("Enter");
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Case 1001");

  const served = await (await page.request.get(page.url())).text();
  expect(served).not.toMatch(/900-?12-?3456|900654321/);
  await page.getByRole("button", { name: "Reveal SSN ending 3456" }).click();
  await expect(page.getByText("900-12-3456")).toBeVisible();
  expect(await db().auditEntry.count({ where: { action: "ssn.revealed" } })).toBe(1);
  expect(urls.join() + agency.product.log()).not.toMatch(/munoz|900-?12-?3456/i);
});

test("a supervisor hands a case on, and an auditor can only look", async ({ agency }) => {
  await agency.addStaff("dokafor", ["supervisor"]);
  await agency.addStaff("rpatel", ["auditor"]);
  await importText("new-hire", "ssn,employer\n900123456,Tern Bakery\n");

  const auditor = await agency.pageFor("rpatel", "/cases/1001");
  await expect(auditor.getByRole("main")).toContainText("Tern Bakery");
  await expect(auditor.getByRole("main").getByRole("button")).toHaveCount(0);

  const page = await agency.pageFor("dokafor", "/cases/1001");
  let form = await openDialog(page, "Edit case");
  await form.dialog.getByLabel("Worker").selectOption("jlee");
  await form.fill({ Address: "12 Elm St", City: "Easton", State: "Maryland" });
  await expectAccessible(page);
  await form.save("Save case");
  await expect(page.getByText("12 Elm St, Easton, MD")).toBeVisible();
  expect(await db().alert.findMany()).toMatchObject([{ workerName: "jlee" }]);

  form = await openDialog(page, "Edit José Muñoz");
  await form.dialog.getByLabel(/^Protected/).check();
  await form.save("Save person");
  await expect(page.getByText("Someone on this case is protected")).toBeVisible();
  await expect(page.getByRole("button", { name: "Reveal SSN ending 3456" })).toBeVisible();
  await expectAccessible(page);
  expect((await auditor.reload())?.status()).toBe(404);

  await page.goto("/cases");
  await expect(page.getByRole("button", { name: "New case" })).toBeEnabled();
  await page.getByLabel("Show").selectOption("With open alerts");
  await expect(page.getByRole("table", { name: "Cases" }).getByRole("link")).toHaveText(["1001"]);

  await page.getByRole("link", { name: "Retention" }).click();
  const hold = { "Case number": "1001", Reason: "A hearing is pending." };
  await fillDialog(page, "Hold a case", hold, "Place the hold");
  await expect(page.getByRole("row", { name: /Case 1001/ })).toContainText("In force");
  await fillDialog(page, "Lift", { Reason: "It was decided." }, "Lift the hold");
  await expect(page.getByRole("row", { name: /Case 1001/ })).toContainText("It was decided.");
});
