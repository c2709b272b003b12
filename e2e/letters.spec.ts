import type { Page } from "@playwright/test";
import { changePolicy } from "@/lib/admin/policy/change-policy";
import { addNote } from "@/lib/casework/alerts/record-steps";
import { db } from "@/lib/platform/database";
import { importText, system } from "@/test/agency";
import { exported } from "@/test/results";
import { expect, expectAccessible, test } from "./fixtures";

test.use({ today: "2027-03-11" });

test.beforeEach(async ({ agency }) => {
  await agency.addStaff("avega", ["worker"]);
  await changePolicy(system, { agencyPhone: "555-0100" });
  await importText(
    "caseload",
    `case_number,person_id,last_name,first_name,dob,ssn,programs,office,worker,address,city,snap_reporting,next_review
1001,A,Quill,Ada,1980-01-01,900100001,SNAP,Central,avega,12 Elm St,Marlow,change,2027-06-01
1001,B,Quill,Ben,1982-01-01,900100002,SNAP,Central,avega,,,,`,
  );
});

function hire(...ssns: string[]) {
  return importText(
    "new-hire",
    ["ssn,employer,hire_date", ...ssns.map((ssn) => `${ssn},Tern Bakery,2027-03-01`)].join("\n"),
  );
}

async function openFirst(page: Page, tab = "todo") {
  await page.goto(`/queue?tab=${tab}`);
  await page.locator("tbody a").first().click();
  await expect(page.getByRole("button", { name: "Shortcuts" })).toBeEnabled();
}

function button(page: Page, name: string) {
  return page.getByRole("button", { name, exact: true });
}

/** Prints what waits, as the link in a new tab would, and records that it went. */
async function printAndMail(page: Page) {
  const print = page.getByRole("link", { name: "Print", exact: true });
  const pdf = await page.request.get((await print.getAttribute("href"))!);
  expect((await pdf.body()).subarray(0, 5).toString()).toBe("%PDF-");
  await page.reload();
  await button(page, "Mailed today").click();
  await expect(button(page, "Mailed today")).toBeHidden();
}

async function writeRequest(page: Page) {
  await openFirst(page);
  await button(page, "Write the request").click();
  await expect(page.getByRole("group", { name: "Preview" })).toContainText("by March 22, 2027");
  await expectAccessible(page);
  await button(page, "Save to print").click();
  await expect(page.getByRole("link", { name: "Letters 1 to mail" })).toBeVisible();
}

test("a New Hire goes through letter, silence and adverse notice to closure", async ({
  agency,
}) => {
  await hire("900100001");
  const page = await agency.pageFor("avega");
  await writeRequest(page);

  await page.goto("/letters");
  await expectAccessible(page);
  const batch = await page.request.get(
    (await page.getByRole("link", { name: "Print 1 new letter" }).getAttribute("href"))!,
  );
  expect(batch.headers()["content-type"]).toBe("application/pdf");
  expect((await batch.body()).subarray(0, 5).toString()).toBe("%PDF-");
  await page.reload();
  await button(page, "Mark 1 letter as mailed").click();
  await expect(page.getByText("No letters wait")).toBeVisible();

  await agency.moveTo("2027-03-23");
  await openFirst(page);
  await page.getByLabel("SNAP disposition").selectOption("9");
  await page.getByLabel("Note (optional)").fill("No answer by phone either.");
  await button(page, "Save and next").click();
  await expect(page.getByRole("main").getByRole("alert")).toContainText(
    "Mail the advance notice first",
  );

  await button(page, "Write the advance notice").click();
  await page.getByLabel("SNAP will").selectOption("Stop");
  await expect(page.getByRole("group", { name: "Preview" })).toContainText(
    "Your SNAP benefits will stop.",
  );
  await page.getByLabel("SNAP now").fill("292");
  await button(page, "Save to print").click();
  await expect(page.getByText("A letter waits to be mailed")).toBeVisible();
  await expect(page.getByLabel("Note (optional)")).toHaveValue("No answer by phone either.");
  await printAndMail(page);
  await expect(page.getByText("for a change on May 1, 2027. Enter")).toBeVisible();
  await expect(page.getByLabel("SNAP disposition")).toHaveValue("9");
  await expect(page.getByRole("option", { name: /Benefits decreased/ })).toHaveCount(0);
  await button(page, "Save and next").click();

  await page.getByRole("link", { name: "Follow-up 1" }).click();
  await page.getByRole("link", { name: "Quill, Ada" }).click();
  await page.getByRole("link", { name: /Claim worksheet/ }).click();
  await expect(page.getByText("No month that has been paid is affected.")).toBeVisible();
  await expect(button(page, "Shortcuts")).toBeEnabled();
  await page.getByLabel("First month").fill("2027-03");
  await page.getByLabel("SNAP paid, March 2027").fill("292");
  await page.getByLabel("SNAP correct, March 2027").fill("0");
  await button(page, "Save the SNAP worksheet").click();
  await expect(page.getByText("Due Jun 30, 2027")).toBeVisible();
  await expect(page.getByRole("row", { name: /failure to cooperate/ })).toContainText(
    "Yes$292$292",
  );
  await expectAccessible(page);
  expect(await exported("outcomes")).toMatchObject([
    { code: 9, monthlyAmount: "292.00", noticeOn: "2027-03-23", effectiveOn: "2027-05-01" },
  ]);
});

test("a reply with proof ends in a benefit increase", async ({ agency }) => {
  await hire("900100001");
  const page = await agency.pageFor("avega");
  await writeRequest(page);
  await printAndMail(page);

  await agency.moveTo("2027-03-16");
  await openFirst(page, "waiting");
  await button(page, "Add proof").click();
  const file = {
    name: "stub.html",
    mimeType: "text/html",
    buffer: Buffer.from("%PDF-1.7 <script>"),
  };
  await page.getByLabel("File", { exact: true }).setInputFiles(file);
  await page.getByLabel("It verifies the match").check();
  await button(page, "Add").click();
  await expect(page.getByText("Lead, verified")).toBeVisible();
  const proof = await page.request.get(
    (await page.getByRole("link", { name: "Download the file" }).getAttribute("href"))!,
  );
  expect(proof.headers()).toMatchObject({
    "content-type": "application/pdf",
    "content-disposition": expect.stringMatching(/^attachment/),
  });

  // Neither a lost connection nor someone else's change loses what was typed.
  await page.getByLabel("SNAP disposition").selectOption("5");
  await page.getByLabel(/Monthly increase/).fill("45");
  const refusal = page.getByRole("main").getByRole("alert");
  await page.route("**/alerts/*", (route) => route.abort(), { times: 1 });
  await button(page, "Save and next").click();
  await expect(refusal).toContainText("did not answer");
  await addNote(system, {
    alertId: (await db().alert.findFirstOrThrow()).id,
    note: "Hours were cut.",
  });
  await button(page, "Save and next").click();
  await expect(refusal).toContainText("changed while you had it open");
  await expect(page.getByText("Hours were cut.")).toBeVisible();
  await expect(button(page, "Save and next")).toBeEnabled();
  await button(page, "Save and next").click();

  await expect(page.getByRole("link", { name: "Done 1" })).toBeVisible();
  expect(await exported("outcomes")).toMatchObject([{ code: 5, monthlyAmount: "45.00" }]);
});

test("an old wage lead is held, returns at the next report, and closes in four keys", async ({
  agency,
}) => {
  await importText("wage", "ssn,quarter,employer,wages\n900100001,2026Q3,Tern Bakery,4100");
  const page = await agency.pageFor("avega");
  await openFirst(page);
  await expect(page.getByText("Hold it until the next report")).toBeVisible();
  await expect(page.getByLabel("SNAP disposition")).toHaveValue("hold");
  await button(page, "Save and next").click();
  await expect(page.getByRole("link", { name: "Held 1" })).toBeVisible();

  await agency.moveTo("2027-06-01");
  await page.goto("/queue");
  await expect(page.getByRole("row", { name: /Wages \$4,100/ })).toContainText("On time");
  await expect(page.getByText("to move")).toBeVisible();
  await page.keyboard.press("j");
  await page.keyboard.press("Enter");
  await expect(button(page, "Save and next")).toBeEnabled();
  await page.keyboard.press("8");
  await expect(button(page, "Save and next")).toBeFocused();
  await page.keyboard.press("Enter");
  await expect(page.getByRole("link", { name: "Done 1" })).toBeVisible();
  await expect(page.getByRole("main")).toBeFocused();

  await page.keyboard.press("?");
  await expect(page.getByRole("dialog", { name: "Keyboard shortcuts" })).toBeVisible();
});

test("a household's alerts get one letter, and close together", async ({ agency }) => {
  await hire("900100001", "900100002");
  const page = await agency.pageFor("avega");
  await openFirst(page);
  await page.getByRole("link", { name: "Work them together" }).click();
  await button(page, "Write one letter").click();
  await expect(page.getByRole("group", { name: "Preview" })).toContainText(
    /Ada Quill was hired.*Ben Quill was hired/,
  );
  await button(page, "Save to print").click();
  await printAndMail(page);
  await expect(page.getByText("Waiting", { exact: true })).toHaveCount(2);
  await expectAccessible(page);
  expect(await db().letter.count()).toBe(1);

  await page.goto("/queue?tab=waiting");
  for (const name of ["Tick Quill, Ada", "Tick Quill, Ben"]) await page.getByLabel(name).check();
  await button(page, "Close them").click();
  await expect(page.getByRole("link", { name: "Done 2" })).toBeVisible();
});
