import { ADA, BEN, CAL, DEE, importHouseholds, importRows } from "@/test/state-matches";
import { expect, expectAccessible, test } from "./fixtures";

test.beforeEach(async ({ agency }) => {
  await agency.addStaff("avega", ["worker"]);
  await importHouseholds();
});

test("a worker checks a PVS alert against the case's checks, and closes it", async ({ agency }) => {
  await importRows("pvs", "benefit,issued,amount,check_number,weekly_amount,remaining,maximum", [
    `${ADA},UI,2026-09-01,600,4001,300,4800,7800`,
    `${ADA},UI,2026-09-15,300,4002,300,4500,7800`,
    `${ADA},UI,2026-09-15,300,4002,300,4200,7800`,
  ]);
  const prompt = "stopped after Sep 15, 2026 with $4,200 left on the claim. Ask whether Ada has";
  const page = await agency.pageFor("avega");
  const main = page.getByRole("main");

  await page.getByRole("link", { name: "Lists" }).click();
  await expect(page.getByRole("row", { name: /1001 Quill, Ada/ })).toContainText(prompt);
  await expectAccessible(page);
  await page.getByRole("link", { name: /^\d+: / }).click();
  await expect(main).toContainText("is being paid no unemployment, but the case budgets $500");
  await expect(main).toContainText(prompt);
  const alertUrl = page.url();

  await page.getByRole("link", { name: "PVS for the case" }).click();
  await expect(page.getByRole("row", { name: /4002/ })).toContainText(
    /split: \$300\.00 \+ \$300\.00.*\$600\.00/,
  );
  await expect(page.getByRole("row", { name: /^Sep 2026/ })).toContainText("$1,200.00$500.00");
  await expect(page.getByRole("row", { name: /Ben Quill/ })).not.toContainText("Matched");
  await expect(main).toContainText(prompt);
  await expectAccessible(page);
  await page.emulateMedia({ media: "print" });
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("PVS abstract");
  await expect(page.getByText("Reviewed by")).toBeVisible();
  await page.emulateMedia({ media: "screen" });

  await page.getByRole("link", { name: "Ada Quill" }).click();
  await expect(page.getByRole("row", { name: /^PVS/ })).toContainText("last paid $600 on Sep 15");
  await expect(main).toContainText(prompt);

  await page.goto(alertUrl);
  await expect(page.getByRole("button", { name: "Save and next" })).toBeEnabled();
  await page.getByLabel("SNAP disposition").selectOption("8");
  await page.getByRole("button", { name: "Save and next" }).click();
  await expect(page.getByRole("link", { name: "Done 1" })).toBeVisible();
});

test("a worker verifies a wage alert, and lowers the benefit", async ({ agency }) => {
  await importRows("wage", "quarter,employer,wages", [
    `${ADA},2026Q1,Tern Bakery,1900`,
    `${ADA},2026Q2,Tern Bakery,2000`,
    `${BEN},2026Q2,Bay Logistics,2300`,
    `${CAL},2026Q2,Corner Cafe,600`,
    `${DEE},2026Q2,Pine Hardware,120`,
  ]);
  const page = await agency.pageFor("avega");
  await page.locator("tbody a").first().click();
  await expect(page.getByRole("main")).toContainText("$2,500 more than the $1,800 budgeted");
  await expect(page.getByRole("row", { name: /^Wages/ })).toContainText("$1,900.00$4,300.00");
  await expect(page.locator(".recharts-bar-rectangle path").first()).toBeVisible();
  await expectAccessible(page);

  await page.getByRole("link", { name: "Wages and months on aid" }).click();
  await expect(page.getByRole("row", { name: /Bay Logistics/ })).toContainText("$2,300.00");
  await expect(page.getByText("Not counted: student under 18")).toBeVisible();
  const months = page.getByRole("table", { name: "Months on aid" });
  await expect(months.getByRole("row", { name: /Ben/ })).toContainText(/Not on aid.*SNAP.*SNAP/);
  await expectAccessible(page);
  await page.getByLabel("Quarter", { exact: true }).selectOption("2026Q1");
  await expect(page.getByText("Under the $750 limit")).toBeVisible();
  await page.goBack();

  // Wages are only a lead, so they are verified first.
  await page.getByRole("button", { name: "Record verification" }).click();
  await page.getByLabel("How it was verified").fill("Pay stubs from Ben");
  await page.getByRole("button", { name: "Save", exact: true }).click();
  await expect(page.getByText("Lead, verified")).toBeVisible();
  await page.getByLabel("SNAP disposition").selectOption("4");
  await page.getByLabel(/Monthly decrease/).fill("180");
  await page.getByLabel("Advance notice mailed on").fill("2026-11-02");
  await page.getByRole("button", { name: "Save and next" }).click();
  await expect(page.getByRole("link", { name: "Done 1" })).toBeVisible();

  await page.getByRole("link", { name: "Lists" }).click();
  await page.getByRole("link", { name: "Quarterly wages" }).click();
  await expect(page.getByRole("row", { name: /1001/ })).toContainText(/\$2,500\.00\d+: Closed/);
  await page.getByLabel("Roster").selectOption("Under the limit");
  await expect(page.getByRole("row", { name: /1002/ })).toContainText("$120.00");
  await expectAccessible(page);
});

test("an applicant's summary gathers everything, however small", async ({ agency }) => {
  await importRows("state-assets", "tax_year,payer,amount", [`${DEE},2025,Harbor Savings,3.10`]);
  await importRows("paris", "match,state,programs,start,amount,contact", [
    `${DEE},interstate,VA,SNAP TANF,2026-06-01,,804-555-0100`,
    `${DEE},veterans,,Pension,,410,`,
  ]);
  await importRows("disqualified", "state,start,months", [`${DEE},OH,2020-01-01,12`]);
  await importRows("workers-comp", "payer,monthly_amount", [`${DEE},Anchor Mutual,275`]);

  const page = await agency.pageFor("avega", "/cases/1002/pvs");
  await page.getByRole("link", { name: "Dee Marsh" }).click();
  for (const tab of ["State assets", "PARIS", "Workers' compensation", "Disqualifications"]) {
    const link = page.getByRole("navigation", { name: "Exchanges" }).getByText(tab);
    await link.click();
    await expect(link).toHaveAttribute("aria-current", "page");
    await expectAccessible(page);
  }
  await page.getByRole("link", { name: "Overview" }).click();
  await page.getByRole("link", { name: "Applicant summary" }).click();
  await expect(page.getByRole("row", { name: /^Harbor Savings/ })).toContainText("$3.10");
  await expect(page.getByRole("row", { name: /^Virginia/ })).toContainText(/SNAP TANF.*555-0100/);
  await expect(page.getByRole("row", { name: /^Pension/ })).toContainText("$410.00");
  await expect(page.getByRole("row", { name: /^Ohio/ })).toContainText("Dec 31, 2020Served");
  await expect(page.getByRole("row", { name: /^Anchor Mutual/ })).toContainText("$275.00");
  await expectAccessible(page);
});
