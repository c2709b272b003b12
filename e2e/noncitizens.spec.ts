import { changePolicy } from "@/lib/admin/policy/change-policy";
import { db } from "@/lib/platform/database";
import { importText, system } from "@/test/agency";
import { sentLines } from "@/test/outgoing-files";
import { CUSTOMER_YEARS, SPOUSE_YEARS, quartersLine } from "@/test/quarters-files";
import { expect, expectAccessible, fillDialog, test } from "./fixtures";

let personId: number;

test.beforeEach(async ({ agency }) => {
  await agency.addStaff("avega", ["worker"]);
  await changePolicy(system, { state: "MD", countyCode: "34" });
  await importText(
    "caseload",
    "case_number,person_id,last_name,first_name,dob,sex,ssn,programs,worker,alien_number,status\n" +
      "1001,P1,Quill,Ida,1960-01-02,F,900100001,SNAP,avega,A01234567,pending",
  );
  personId = (await db().person.findFirstOrThrow()).id;
});

test("SAVE goes from a file through additional verification to a status", async ({ agency }) => {
  const page = await agency.pageFor("avega", "/cases/1001");
  await fillDialog(page, "Request SAVE", {}, "Request");
  expect(await sentLines("save")).toEqual([expect.stringMatching(/^AP20/)]);
  await importText("save", "alien_number,result,verification_number\n1234567,additional,V-77");

  await page.goto("/noncitizens");
  await page.getByRole("link", { name: "Quill, Ida" }).click();
  const main = page.getByRole("main");
  await expect(main).toContainText("Additional verification is required");
  await expect(main).toContainText("Do not delay, cut or end benefits");
  await fillDialog(page, "Mark as submitted", { "What you sent": "Card number MSC123" }, "Record");
  // A dialog that closed any sooner would leave the next one with a stale form.
  const shownOnClosing = main.evaluate(
    (element: HTMLElement) =>
      new Promise((resolve) => {
        const onChange = () => element.querySelector("dialog[open]") ?? resolve(element.innerText);
        new MutationObserver(onChange).observe(element, {
          subtree: true,
          attributeFilter: ["open"],
        });
      }),
  );
  await fillDialog(page, "Record a notice sent elsewhere", {}, "Record");
  expect(await shownOnClosing).toContain("Feb 5, 2027");
  await expectAccessible(page);

  await fillDialog(page, "Enter SAVE's answer", { "Immigration status": "Refugee" }, "Record");
  await expect(main.getByRole("heading", { name: "Refugee" })).toBeVisible();
  await expect(main).toContainText("Card number MSC123");
  await expect(main).not.toContainText("Do not delay");
});

test("40 quarters go from consent through SSA's histories to a determination", async ({
  agency,
}) => {
  const page = await agency.pageFor("avega", `/people/${personId}`);
  await page.getByRole("link", { name: "Open the worksheet" }).click();
  const spouse = {
    "Last name": "Tern",
    "First name": "Tom",
    "Date of birth": "1958-03-04",
    SSN: "900100002",
    "Married on": "1991-06-15",
  };
  await fillDialog(page, "Add a relative", spouse, "Add");
  const main = page.getByRole("main");
  await expect(main).toContainText("mail form SSA-513");
  const request = page.getByRole("button", { name: "Request the history" });
  await expect(request).toHaveCount(1);
  await fillDialog(page, "Edit", { "Consent signed on": "2026-11-02" }, "Save");
  await expect(request).toHaveCount(2);
  for (const button of await request.all()) await button.click();
  await expect(main.getByText("It goes in the next SVES file")).toHaveCount(2);

  await sentLines("sves");
  const spouseLine = quartersLine({ ssn: "900100002", name: ["TERN", "TOM"], years: SPOUSE_YEARS });
  await importText("quarters", `${quartersLine({ years: CUSTOMER_YEARS })}\n${spouseLine}`);
  await page.reload();
  await expect(main).toContainText("Ida Quill: 27 quarters");
  await expect(main).toContainText("Tom Tern (spouse): 17 quarters");
  await fillDialog(page, "Save the determination", {}, "Save");
  await expect(main).toContainText("Met: 44 quarters");
  await expect(page.getByRole("row", { name: /^Q1 1989 to Q2 1989/ })).toContainText(
    "Before the marriage",
  );
  await expectAccessible(page);
});
