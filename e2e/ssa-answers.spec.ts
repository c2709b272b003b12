import type { Page } from "@playwright/test";
import { changePolicy } from "@/lib/admin/policy/change-policy";
import { db } from "@/lib/platform/database";
import { importText, system } from "@/test/agency";
import { ADA, deathLine, paidClaim, prisonerLine, svesLine } from "@/test/ssa-files";
import { expect, expectAccessible, test } from "./fixtures";

const SPOUSE = "900200002";
const BEN_TYPED = "900340003";
const BEN = "900430003";
const WHOLE_SSN = new RegExp(
  [ADA, SPOUSE, BEN_TYPED, BEN].map((ssn) => [...ssn].join("[- ]?")).join("|"),
);

const CASELOAD = `case_number,person_id,last_name,first_name,dob,ssn,programs,office,worker
1001,P1,Quill,Ada,1950-01-01,${ADA},MEDICAID,Central,avega
1002,P2,Reed,Ben,1980-01-01,${BEN_TYPED},SNAP,Central,avega`;

const ADAS_ANSWER = svesLine({
  titleII: paidClaim(0, {
    person: { ssn: ADA, lastName: "QUILL", birthDate: "1950-01-01" },
    history: {
      entries: [
        { monthDue: "2025-12", amount: 61290, credited: "C" },
        { monthDue: "2024-12", amount: 59600, credited: "C" },
      ],
    },
    medicare: { partB: { option: "Y", start: "2015-01", premium: 20290 } },
    crossReferences: { entries: [{ number: SPOUSE, bic: "B", kind: "S" }] },
    dualEntitlement: { account: SPOUSE, bic: "B", status: "9" },
  }),
  titleXVI: {
    payment: { status: "C01", federalAmount: 40200 },
    history: { entries: [{ date: "2026-01-01", federalAmount: 40200, type: "1" }] },
    unearnedIncome: { entries: [{ type: "A", claimNumber: `${SPOUSE}B` }] },
  },
});

async function expectPage(page: Page, ...texts: (string | RegExp)[]) {
  for (const text of texts) await expect(page.getByRole("main")).toContainText(text);
  await expectAccessible(page);
  // The page as served has what client components are given, as well as what is shown.
  expect(await (await page.request.get(page.url())).text()).not.toMatch(WHOLE_SSN);
}

async function openTab(page: Page, name: string) {
  const tab = page
    .getByRole("navigation", { name: "Exchanges" })
    .getByRole("link", { name, exact: true });
  await tab.click();
  await expect(tab).toHaveAttribute("aria-current", "page");
}

test("a worker reads SSA's answers without a code book", async ({ agency }) => {
  test.slow();
  await agency.addStaff("avega", ["worker"]);
  await agency.addStaff("jlee", ["worker"]);
  await changePolicy(system, { state: "MD" });
  await importText("caseload", CASELOAD);
  const bensAnswer = svesLine({
    request: { ssn: BEN_TYPED, lastName: "REED", firstName: "BEN" },
    verification: { code: "*", data: BEN },
  });
  await importText("sves", ADAS_ANSWER + bensAnswer);
  await importText(
    "sdx",
    `ssn,payment_status,date_of_death,Spouse\n${ADA},T01,2026-10-20,${SPOUSE}`,
  );
  await importText("prisoner", prisonerLine("2026-09-05"));
  await importText("death", deathLine("A") + deathLine("D"));
  const [ada, ben] = await db().person.findMany({ orderBy: { externalId: "asc" } });
  const page = await agency.pageFor("avega");

  await test.step("each tab gives its answer first, with its cautions", async () => {
    await page.goto(`/people/${ada!.id}`);
    await expectPage(
      page,
      "SSN verified",
      "This record reports that the person has died",
      "Nothing received",
    );
    await openTab(page, "SSN verification");
    await expectPage(page, "No other proof of the SSN is needed");
    await openTab(page, "SSI");
    await expectPage(
      page,
      "SSI is not being paid",
      /Jan 2026 to Nov 2026.*\$402\.00/,
      "Spouse•••-••-0002",
    );
    await openTab(page, "Medicare");
    await expectPage(page, "Part B since January 2015. The person pays the premium of $202.90");
    await openTab(page, "Prisoner");
    await expectPage(page, /Confined \w+ Sep\s5,\s2026/, "No release is on record");
    await openTab(page, "Death");
    await expectPage(page, "Death report retracted by SSA", "restore them");
    await openTab(page, "Title II");
    await expectPage(page, "Social Security pays $612 a month", "Unknown code 9");
    await page
      .getByRole("row", { name: /as a spouse/ })
      .getByRole("button")
      .click();
    await expect
      .poll(() => db().auditEntry.count({ where: { actor: "avega", action: "request.made" } }))
      .toBeGreaterThan(0);
  });

  await test.step("the report is on record, and only for the person's own worker", async () => {
    await page.getByRole("link", { name: "Printable report" }).click();
    await expectPage(page, "Title II report", /Jan 2025 to Dec 2025.*\$596\.00/, "Part B premium");
    await page.evaluate(() => (window.print = () => void (document.body.dataset.printed = "yes")));
    await page.getByRole("button", { name: "Print" }).click();
    await expect(page.locator("body")).toHaveAttribute("data-printed", "yes");
    const detail = { path: ["tab"], equals: "title-ii-report" };
    expect(await db().auditEntry.count({ where: { detail } })).toBeGreaterThan(0);

    const other = await agency.pageFor("jlee");
    expect((await other.goto(page.url()))!.status()).toBe(404);
  });

  await test.step("a corrected SSN is accepted in one step", async () => {
    await page.goto(`/people/${ben!.id}?tab=ssn`);
    await expectPage(page, "differs from the case in digits 4 and 5");
    await page.getByRole("button", { name: "Accept the corrected SSN" }).click();
    await expectPage(page, "The case now has the SSN that SSA found");
  });

  await test.step("the dictionary finds a code, and words", async () => {
    await page.getByRole("link", { name: "Codes" }).click();
    await expectPage(page, "Every table");
    const search = page.getByLabel("Code or words");
    await search.fill("n22");
    await expectPage(page, /This code.*Appendix F.*in jail or prison/);
    await search.fill("summer college");
    await expectPage(page, /These words.*SSSuspended: college student/);
    await search.fill("QQ7");
    await expectPage(page, "Unknown code");
  });
});
