import { ON_ITS_OWN_PAGE, SETTINGS } from "@/lib/core/settings/settings";
import { currentPolicy } from "@/lib/platform/current-policy";
import { importText } from "@/test/agency";
import { type Agency, PASSWORD, expect, expectAccessible, press, test } from "./fixtures";
import { setUpSecondFactor } from "./signing-in";

async function asAdmin(agency: Agency, path: string) {
  await agency.addStaff("tnguyen", ["admin"]);
  const page = await agency.pageFor("tnguyen", path);
  return page;
}

test("an admin adds a user, who sets a password and is later deactivated", async ({
  agency,
  page,
}) => {
  const admin = await asAdmin(agency, "/admin");
  await press(admin, "Add user");
  await admin.getByLabel("Full name").fill("Denise Okafor");
  await admin.getByLabel("User name").fill("DOkafor");
  await admin.getByRole("checkbox", { name: /^Supervisor/ }).check();
  await press(admin, "Add and get a link");
  const office = admin.getByLabel("Office", { exact: true });
  await expect(office).toHaveAccessibleDescription("A supervisor needs an office.");
  await expectAccessible(admin);
  await office.fill("Harbor");
  await press(admin, "Add and get a link");
  const row = admin.getByRole("table", { name: "Harbor" }).getByRole("row", { name: "dokafor" });
  await expect(row).toContainText("Invited");

  await page.goto(await admin.getByLabel("Link to set a password").inputValue());
  await page.getByLabel("New password").fill(PASSWORD);
  await page.getByLabel("Repeat the password").fill(PASSWORD);
  await press(page, "Set password and sign in");
  await setUpSecondFactor(page);
  await expect(page).toHaveURL("/reports");

  await press(admin, "Manage Denise Okafor");
  await press(admin, "Deactivate");
  await expect(row).toContainText("Deactivated");
  await page.getByRole("link", { name: "Cases", exact: true }).click();
  await expect(page).toHaveURL("/sign-in");
});

test("a worker named in the caseload is given an account, and then a new link", async ({
  agency,
}) => {
  await importText(
    "caseload",
    "case_number,person_id,last_name,dob,programs,office,worker\n1001,P1,Abbott,1980-01-05,SNAP,Harbor,avega",
  );
  const admin = await asAdmin(agency, "/admin");
  const callOut = admin.getByText("The caseload names 1 worker with no account yet");
  await expect(callOut).toBeVisible();
  await press(admin, "Create account for avega");
  await admin.getByLabel("Full name").fill("Alma Vega");
  await press(admin, "Add and get a link");
  await expect(admin.getByRole("table", { name: "Harbor" })).toContainText("Alma Vega");
  await expect(callOut).toBeHidden();
  await expectAccessible(admin);

  const link = admin.getByLabel("Link to set a password");
  const first = await link.inputValue();
  await press(admin, "Manage Alma Vega");
  await press(admin, "New password link");
  await expect(link).not.toHaveValue(first);
  expect((await admin.request.get(first)).status()).toBe(404);
  expect((await admin.request.get(await link.inputValue())).status()).toBe(200);
});

test("an admin changes a setting, and the auditor finds it in the log", async ({ agency }) => {
  const admin = await asAdmin(agency, "/admin/settings");
  for (const { label } of Object.values(SETTINGS).filter(
    ({ group }) => group !== ON_ITS_OWN_PAGE,
  )) {
    await expect(admin.getByLabel(label).first()).toBeVisible();
  }
  const days = admin.getByLabel("Days to act on a match");
  await days.fill("0");
  await admin.getByLabel("Set of defaults").selectOption("Oklahoma");
  await press(admin, "Save settings");
  await expect(days).toHaveAccessibleDescription(/must be a whole number from 1 to 365/);
  await expectAccessible(admin);

  await days.fill("45");
  await press(admin, "Save settings");
  await expect(days).toHaveValue("30");
  expect(await currentPolicy()).toMatchObject({ profile: "oklahoma", actionDays: 30 });

  await agency.addStaff("lhart", ["auditor"]);
  const auditor = await agency.pageFor("lhart");
  await expect(auditor.getByRole("button", { name: "Sign out" })).toBeEnabled();
  await auditor.getByLabel("What").selectOption("Changed a setting");
  await expect(auditor.locator("tbody tr")).toHaveText([
    /tnguyen.*Set of defaults: from federal to oklahoma/,
  ]);
  await expectAccessible(auditor);

  await auditor.getByRole("link", { name: "Audit log" }).click();
  await expect(auditor.getByLabel("What")).toHaveValue("");
  await expect(auditor.locator("tbody tr").first()).toContainText("Read the audit log");
});

test("the wrong role is refused, even from a page that was already open", async ({ agency }) => {
  const page = await asAdmin(agency, "/admin/settings");
  await agency.addStaff("tnguyen", ["worker", "supervisor", "manager"]);

  await page.getByLabel("Days to act on a match").fill("300");
  await press(page, "Save settings");
  await expect(page.getByRole("main").getByRole("alert")).toContainText("does not allow");
  expect((await currentPolicy()).actionDays).toBe(45);

  for (const path of ["/admin", "/admin/settings", "/audit"]) {
    expect((await page.goto(path))?.status(), path).toBe(403);
  }
  await expect(page.getByRole("heading", { name: "Your role does not allow this" })).toBeVisible();
  await expectAccessible(page);
});
