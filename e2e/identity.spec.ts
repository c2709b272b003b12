import { budgetAda, importAda, importBendex } from "@/test/adas-case";
import { adasBendex } from "@/test/adas-records";
import { expect, expectAccessible, test } from "./fixtures";

test("a worker confirms a doubted record on its alert, and it is then compared", async ({
  agency,
}) => {
  await agency.addStaff("avega", ["worker"]);
  await importAda();
  await budgetAda("rsdi", 700);
  await importBendex(adasBendex(900, { person: { firstName: "BETH", dob: "1988-01-02" } }));
  const page = await agency.pageFor("avega");
  await page.locator("tbody a").first().click();
  await expect(page.getByRole("row", { name: /Date of birth/ })).toContainText(
    /Jan 2, 1988.*May 5, 1960/,
  );
  await expect(page.getByRole("button", { name: "Save and next" })).toBeEnabled();
  await expectAccessible(page);

  await page.getByRole("button", { name: "Same person" }).click();
  await page.getByRole("dialog").locator("[type=submit]").click();
  await expect(page.getByText("The record counts as this person's.")).toBeVisible();
  await page.goto("/queue");
  await expect(page.locator("tbody")).toContainText("Social Security $900 a month; case has $700");
});
