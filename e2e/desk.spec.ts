import type { Locator, Page } from "@playwright/test";
import { changePolicy } from "@/lib/admin/policy/change-policy";
import { changeCode } from "@/lib/casework/dispositions/change-code";
import { addDays } from "@/lib/core/values/day";
import { db } from "@/lib/platform/database";
import { importText, system } from "@/test/agency";
import { exported } from "@/test/results";
import { expect, expectAccessible, fillDialog, press, test } from "./fixtures";

test.use({ today: "2027-03-11", viewport: { width: 1366, height: 768 } });

test.beforeEach(async ({ agency }) => {
  await agency.addStaff("avega", ["worker"]);
  await changePolicy(system, {
    state: "MD",
    agencyName: "Marlow County",
    agencyStreet: "1 Main St",
    agencyPhone: "555-0100",
    eligibilityLink: "https://ies.example/find?case={case}",
  });
  await importText(
    "caseload",
    `case_number,person_id,last_name,first_name,dob,ssn,programs,office,worker,address,city,phone,snap_reporting,next_review
1001,A,Quill,Ada,1980-01-01,900100001,SNAP,Central,avega,12 Elm St,Marlow,555-0142,change,2027-06-01
1001,B,Quill,Ben,1982-01-01,900100002,SNAP,Central,avega,,,,,
1002,C,Reed,Cal,1985-01-01,900100003,SNAP,Central,avega,9 Oak St,Marlow,,change,2027-06-01`,
  );
  await importText(
    "benefits",
    "case_number,program,start,monthly_amount\n1001,SNAP,2026-10-01,562\n1002,SNAP,2026-10-01,306",
  );
});

/** $200 a week is $860 a month, which takes $193 of a benefit of $562. */
const unemployment = () =>
  importText("pvs", "ssn,benefit,issued,amount,weekly_amount\n900100001,UI,2027-03-09,200,200");

function hire(...ssns: string[]) {
  const rows = ssns.map((ssn) => `${ssn},Tern Bakery,2027-03-01`);
  return importText("new-hire", ["ssn,employer,hire_date", ...rows].join("\n"));
}

const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });

async function clickWithoutScrolling(target: Locator) {
  await expect(target).toBeInViewport({ ratio: 1 });
  await target.click();
}

async function copiedBy(page: Page, name: string) {
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.evaluate(() => navigator.clipboard.writeText(""));
  await page.getByRole("button", { name }).click();
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).not.toBe("");
  return page.evaluate(() => navigator.clipboard.readText());
}

test("a verified cut takes three clicks and no typing, and can be taken back", async ({
  agency,
}) => {
  await unemployment();
  const page = await agency.pageFor("avega");
  await expect(page.getByRole("row", { name: /Quill, Ada/ })).toContainText(
    /SNAP.*Send the notice.*−\$193/,
  );
  await page.getByRole("link", { name: "Quill, Ada" }).click();
  await expect(page.getByText("goes down to $369 on Apr 1, 2027")).toBeVisible();
  await expect(page.getByRole("link", { name: "Open in the eligibility system" })).toHaveAttribute(
    "href",
    "https://ies.example/find?case=1001",
  );
  await expectAccessible(page);

  const printed = page
    .context()
    .waitForEvent("request", (request) => request.url().includes("/api/letters/"));
  await clickWithoutScrolling(button(page, "Confirm and print the notice"));
  await printed;
  await clickWithoutScrolling(button(page, "Mailed today"));
  await expect(page.getByLabel("SNAP disposition")).toHaveValue("4");
  expect(await copiedBy(page, "Copy the case note")).toContain("(code 4), $193 a month");
  await clickWithoutScrolling(button(page, "Save and next"));

  await expect(page.getByRole("link", { name: "Done 1" })).toBeVisible();
  expect(await exported("outcomes")).toMatchObject([
    { code: 4, monthlyAmount: "193.00", noticeOn: "2027-03-11", effectiveOn: "2027-04-01" },
  ]);
  expect(await copiedBy(page, "Copy its case note")).toContain("Advance notice mailed");
  await press(page, "Take it back");
  await expect(page.getByText("Closing taken back")).toBeVisible();
  await expect(page.getByLabel("SNAP disposition")).toHaveValue("4");
  expect(await copiedBy(page, "Copy Monthly unemployment")).toBe("860.00");
});

test("a supervisor goes from the dashboard's dollars to a notice and a claim, typing no figure", async ({
  agency,
}) => {
  await agency.addStaff("dokafor", ["supervisor"]);
  const job = "ssn,employer,hire_date,salary,pay_frequency\n900100003,Tern,2027-03-01,500,monthly";
  await importText("new-hire", job);
  const rows = Array.from(
    { length: 19 },
    (_, week) => `900100001,UI,${addDays("2026-11-03", 7 * week)},200,200`,
  );
  await importText("pvs", ["ssn,benefit,issued,amount,weekly_amount", ...rows].join("\n"));

  const page = await agency.pageFor("dokafor", "/reports");
  // $193, and $55 of the job's $500.
  await page.getByRole("link", { name: /SNAP that may be overpaid.*\$248/ }).click();
  await expect(page).toHaveURL(/measure=overpaid/);
  await page.locator("tbody a").first().click();
  await expect(page.getByRole("heading", { level: 1 })).toContainText("Ada Quill");
  const address = page.url().split("?")[0]!;
  await press(page, "Confirm and print the notice");
  await press(page, "Mailed today");
  await expect(page.getByLabel("SNAP disposition")).toHaveValue("4");
  await press(page, "Save and next");
  await expect(page.getByText(/Alert \d+ is closed/)).toBeVisible();

  await page.goto(address);
  await page.getByRole("link", { name: /Claim worksheet/ }).click();
  await press(page, "Save the SNAP worksheet");
  await expect(page.getByText("Due Jun 30, 2027")).toBeVisible();
  // First paid in November, so a timely report would have changed January. That and February had
  // four checks, which take $175, and March counts at the running rate.
  expect(await exported("outcomes")).toMatchObject([{ overpayment: "543.00" }]);
});

test("a code of two digits is typed whole, and a letter can be taken back", async ({ agency }) => {
  await changeCode(system, {
    source: "new-hire",
    code: 21,
    label: "Never started",
    meaning: 8,
    isNew: "on",
  });
  await hire("900100001");
  const page = await agency.pageFor("avega");
  await page.getByRole("link", { name: "Quill, Ada" }).click();
  await press(page, "Write the request");
  await press(page, "Save to print");
  await expect(page.getByRole("dialog")).toBeHidden();
  await press(page, "Take it back");
  await expect(button(page, "Write the request")).toBeEnabled();
  expect(await db().letter.findMany()).toMatchObject([{ status: "cancelled" }]);

  await page.keyboard.type("21");
  await expect(page.getByLabel("SNAP disposition")).toHaveValue("21");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("link", { name: "Done 1" })).toBeVisible();
});

test("letters go for a selection, and the case page answers the call that follows", async ({
  agency,
}) => {
  await hire("900100001", "900100002", "900100003");
  const page = await agency.pageFor("avega");
  await page.getByLabel("Next step").selectOption("Ask the household");
  await expect(page).toHaveURL(/step=ask/);
  await page.getByLabel("Tick all on this page").check();
  await press(page, "Write their requests");
  await page.getByRole("link", { name: "Letters 2 to mail" }).click();
  await page.request.get(
    (await page.getByRole("link", { name: "Print 2 new letters" }).getAttribute("href"))!,
  );
  await page.reload();
  await press(page, "Mark 2 letters as mailed");
  await expect(page.getByText("No letters wait")).toBeVisible();

  await page.goto("/cases/1001");
  await expect(page.getByText("Phone 555-0142")).toBeInViewport();
  await expect(page.getByRole("list", { name: "What we sent" })).toContainText(
    /Request for information.*Mar 11, 2027/,
  );
  const owed = page.getByRole("list", { name: "What they owe us" });
  await expect(owed).toContainText("By Mar 22, 2027, for Quill, Ada: Pay stubs");
  await expect(owed).toBeInViewport({ ratio: 1 });
  await fillDialog(
    page,
    "Note a call",
    { "What was said": "Will bring the stubs on Friday." },
    "Save",
  );
  await expect(page.getByText("Will bring the stubs on Friday.")).toBeVisible();
  await expectAccessible(page);
});

test("the recertification sheet has the facts, the held leads and the questions, and asks SSA", async ({
  agency,
}) => {
  await unemployment();
  await importText("wage", "ssn,quarter,employer,wages\n900100002,2026Q3,Tern Bakery,4200");
  const page = await agency.pageFor("avega", "/queue?step=hold");
  await page.getByRole("link", { name: "Quill, Ben" }).click();
  await press(page, "Save and next");
  await expect(page.getByRole("link", { name: "Held 1" })).toBeVisible();

  await page.goto("/cases/1001");
  await page.getByRole("link", { name: "Recertification" }).click();
  await expect(page.getByRole("row", { name: /Ben Quill/ })).toContainText(
    /Wages.*Differs.*\$1,400\$0/,
  );
  await expect(page.getByText("held until Jun 1, 2027")).toBeVisible();
  await expect(page.getByText("Ada Quill gets $860 a month")).toBeVisible();
  await expectAccessible(page);
  await press(page, "Ask SSA about everyone");
  await expect(page.getByText("2 requests will go in the next SVES file.")).toBeVisible();

  await page.emulateMedia({ media: "print" });
  await expect(page.getByRole("heading", { name: "Recertification sheet" })).toBeVisible();
  await expect(page.getByText("Marlow County · Printed on Mar 11, 2027")).toBeVisible();
});

test("an admin makes a team queue, and a member takes its next alert", async ({ agency }) => {
  await agency.addStaff("tnguyen", ["admin"]);
  await agency.addStaff("desk", ["worker"]);
  const admin = await agency.pageFor("tnguyen", "/admin/team-queues");
  await press(admin, "Add a team queue");
  await admin.getByLabel("Name").fill("Jobs");
  await admin.getByLabel("New job").check();
  await admin.getByLabel(/desk/i).check();
  await expectAccessible(admin);
  await press(admin, "Save");
  await expect(admin.getByRole("row", { name: /Jobs/ })).toContainText("New job");

  await hire("900100001");
  const page = await agency.pageFor("desk");
  await press(page, "Take the next of 1 in Jobs");
  await expect(page.getByRole("heading", { name: "New job: Ada Quill" })).toBeVisible();
});
