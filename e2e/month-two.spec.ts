import fs from "node:fs";
import path from "node:path";
import type { Page } from "@playwright/test";
import { extractText } from "unpdf";
import { closeAlert } from "@/lib/casework/alerts/close-alert";
import { addNote } from "@/lib/casework/alerts/record-steps";
import { db } from "@/lib/platform/database";
import { environment } from "@/lib/platform/environment";
import { importText, system } from "@/test/agency";
import { bendexFile } from "@/test/bendex-files";
import { matchdesk } from "@/test/command";
import { fixturePath } from "@/test/fixture-files";
import { caseloadOf, hiresOf, numbersUpTo, ssnOf } from "@/test/numbered-people";
import { expect, expectAccessible, press, test } from "./fixtures";

test.use({ viewport: { width: 1366, height: 768 } });

test.beforeEach(async ({ agency }) => {
  await agency.addStaff("tnguyen", ["admin"]);
  await agency.addStaff("dokafor", ["supervisor"]);
  await agency.addStaff("avega", ["worker"]);
  await agency.addStaff("bchen", ["worker"]);
});

const main = (page: Page) => page.getByRole("main");
const extract = (month: string) => fs.readFileSync(fixturePath(`state-extract/${month}.txt`));

interface Upload {
  kind: string;
  content: string | Buffer;
  mapping?: string;
  ticks?: string[];
  receivedOn?: string;
}

async function preview(page: Page, { kind, content, mapping, ticks = [], receivedOn }: Upload) {
  await page.goto("/exchanges");
  await expect(page.getByRole("button", { name: "Upload" })).toBeEnabled();
  await page.getByLabel("Kind of file").selectOption({ label: kind });
  if (mapping) await page.getByLabel("Mapping", { exact: true }).selectOption(mapping);
  for (const name of ticks) await page.getByRole("checkbox", { name }).check();
  if (receivedOn) await page.getByLabel("Received on").fill(receivedOn);
  const file = { name: "state.txt", mimeType: "text/plain", buffer: Buffer.from(content) };
  await page.getByLabel("File", { exact: true }).setInputFiles(file);
  if (ticks.length > 1) await expectAccessible(page);
  await press(page, "Upload");
  await expect(main(page)).toContainText("This is a preview");
}

async function importIt(page: Page) {
  await press(page, "Import it");
  await expect(main(page).getByRole("status")).toHaveText("Imported");
}

async function upload(page: Page, file: Upload) {
  await preview(page, file);
  await importIt(page);
}

test("an empty agency takes two monthly extracts, and an alert follows a moved household", async ({
  agency,
}) => {
  const saved = await matchdesk(["mapping", "import", fixturePath("state-extract/mapping.json")]);
  expect(saved.status, saved.stderr).toBe(0);
  const admin = await agency.pageFor("tnguyen");
  const monthly = { kind: "Caseload", mapping: "State extract", ticks: ["Full file"] };
  await upload(admin, { ...monthly, content: extract("october"), receivedOn: "2026-10-01" });
  await expect(main(admin)).toContainText("People added 6");
  const hires = "ssn,employer,hire_date\n900200001,Tern Bakery,2026-10-12\n";
  await upload(admin, { kind: "New Hire", content: hires, receivedOn: "2026-10-20" });

  // In November the Quills are on a new case, with another worker, and Cora Marsh is left out.
  await preview(admin, { ...monthly, content: extract("november") });
  await expect(main(admin)).toContainText(/Loaded as\s*Full file/);
  await expect(main(admin)).toContainText("does not handle them: Other (1 row)");
  const line = (text: string) => main(admin).locator("details", { hasText: text });
  for (const text of ["Moved to another case 2", "Closed 1"])
    await line(text).locator("summary").click();
  await expect(line("Moved").getByRole("listitem")).toHaveText([
    "C0001, case 2001, from case 1001",
    "C0002, case 2001, from case 1001",
  ]);
  await expect(line("Closed").getByRole("listitem")).toHaveText(["C0003, case 1002"]);
  await expectAccessible(admin);
  expect(await db().case.count({ where: { number: "2001" } })).toBe(0);
  await importIt(admin);

  // A supervisor gets the counts, and the ids are nowhere in what their browser is sent.
  const supervisor = await agency.pageFor("dokafor", admin.url());
  await expect(main(supervisor)).toContainText("Moved to another case 2");
  for (const url of [admin.url(), "/exchanges"])
    expect(await (await supervisor.request.get(url)).text()).not.toContain("C0001");

  const bendex = bendexFile("2026-11-02", [
    { ssn: "900200002" },
    { ssn: "900200003", name: "MARSH" },
  ]);
  await upload(admin, { kind: "BENDEX", content: bendex });
  await upload(admin, { kind: "New Hire", content: "ssn,employer\n900200004,Reed Mill\n" });

  const former = await agency.pageFor("avega");
  await expect(former.locator("tbody a")).toHaveText(["Okoro, Dev"]);
  const worker = await agency.pageFor("bchen");
  await expect(worker.locator("tbody a")).toHaveText(["Quill, Ada", "Quill, Ben"]);
  await worker.getByRole("link", { name: "Quill, Ada" }).click();
  await expect(main(worker)).toContainText("now on case 2001");
  await expectAccessible(worker);
  await press(worker, "Write the request");
  await press(worker, "Save to print");
  const letter = await worker
    .getByRole("link", { name: "Print", exact: true })
    .getAttribute("href");
  const pdf = new Uint8Array(await (await worker.request.get(letter!)).body());
  const { text } = await extractText(pdf, { mergePages: true });
  expect(text).toContain("7 Heron Way");
  expect(text).not.toContain("12 Elm St");
  await expect(worker.getByRole("button", { name: "Save and next" })).toBeEnabled();
  await worker.getByLabel("SNAP disposition").selectOption("8");
  await press(worker, "Save and next");
  await expect(worker.getByText(/^Alert \d+ is closed/)).toBeVisible();
  expect(await db().alert.findMany({ where: { status: "closed" } })).toMatchObject([
    { kind: "new-job", workerName: "bchen" },
  ]);

  // Eli Voss was entered twice.
  await supervisor.goto("/cases/1003");
  await expect(supervisor.getByRole("row", { name: /ID C0004/ })).toContainText(
    /SNAP.*TANF\s*Closed/,
  );
  await expectAccessible(supervisor);
  await supervisor.getByRole("button", { name: "Programs of Dev Okoro" }).click();
  await expectAccessible(supervisor);
  await press(supervisor, "Cancel");
  await supervisor.getByRole("link", { name: "Voss, Eli" }).click();
  await press(supervisor, "Merge");
  await supervisor.getByLabel("The other person id").fill("C0006");
  await press(supervisor, "Compare");
  await expect(supervisor.getByRole("row", { name: "Cases 1003 1004" })).toBeVisible();
  await expectAccessible(supervisor);
  await supervisor.getByLabel("These are one person").check();
  await press(supervisor, "Merge them");
  await expect(supervisor.getByRole("dialog")).toBeHidden();
  await supervisor.goto("/cases/1004");
  await expect(supervisor.getByRole("row", { name: /ID C0005/ })).toContainText("Medicaid");
});

test("a feed's cut-short extract is plain to see, and can be forced and undone", async ({
  agency,
}) => {
  await importText("caseload", caseloadOf(numbersUpTo(30)));
  const page = await agency.pageFor("tnguyen", "/exchanges/feeds/new");
  await expect(page.getByRole("button", { name: "Save the feed" })).toBeEnabled();
  await page.getByLabel("Name", { exact: true }).fill("Extract");
  await page.getByLabel("Source").selectOption("caseload");
  for (const name of ["Full file", "Only some programs", "SNAP"])
    await page.getByRole("checkbox", { name }).check();
  await expect(page.getByLabel("Force it")).toHaveCount(0);
  await page.getByLabel("Seconds a file must stay unchanged").fill("0");
  await page.getByLabel("Folder", { exact: true }).fill("extract");
  await expectAccessible(page);
  await press(page, "Save the feed");
  await expect(main(page)).toContainText(/Loads as\s*Full file, only for SNAP/);

  const content = caseloadOf(numbersUpTo(10));
  fs.writeFileSync(path.join(environment().feedsDir, "extract", "november.csv"), content);
  await press(page, "Run now");
  await expect.poll(() => db().incomingFile.count({ where: { status: "refused" } })).toBe(1);
  await page.reload();
  const warning = page.getByText("The last full file from the feed Extract was refused.");
  await expect(warning).toBeVisible();
  await expectAccessible(page);
  await page.getByRole("link", { name: "november.csv" }).first().click();
  await expect(main(page)).toContainText(/20 of 30 people.*Force it ticked/);
  await expectAccessible(page);

  await upload(page, {
    kind: "Caseload",
    content,
    ticks: ["Full file", "Force it", "Only some programs", "SNAP"],
  });
  await page.reload();
  await expect(main(page)).toContainText(/Full file, only for SNAP, forced.*Closed 20/);
  await expect(warning).toBeHidden();

  await db().membership.updateMany({
    where: { person: { externalId: "P30" } },
    data: { spells: [] },
  });
  await press(page, "Withdraw");
  await expect(page.getByRole("dialog").getByRole("checkbox")).toHaveCount(0);
  await expectAccessible(page);
  await press(page, "Withdraw and undo it");
  await expect(main(page)).toContainText("1 person or case has been changed since");
  await expectAccessible(page);
  expect(await db().membership.count({ where: { status: "active" } })).toBe(29);
});

test("select-all works through a backlog, and leaves what the user has not seen", async ({
  agency,
}) => {
  await importText("caseload", caseloadOf(numbersUpTo(121)));
  await importText("new-hire", hiresOf(numbersUpTo(120)));
  const page = await agency.pageFor("avega");
  await importText("new-hire", hiresOf([121]));
  await page.getByLabel("Tick all on this page").check();
  await expect(page.getByText("50 selected.")).toBeVisible();
  await press(page, "Select all 120 in this list");
  await expect(main(page)).toContainText("120 selected. Left out 1 alert that came or changed");
  await expectAccessible(page);

  const { id } = await db().alert.findFirstOrThrow({ where: { person: { externalId: "P77" } } });
  await addNote(system, { alertId: id, note: "The employer called." });
  await press(page, "Close them");
  await expect(page.getByText("Closed 119 alerts.")).toBeVisible({ timeout: 60_000 });
  await expect(main(page).getByRole("alert")).toContainText(`Alert ${id}: This alert changed`);
  await expect(page.getByRole("link", { name: "To do 2" })).toBeVisible();
  await expectAccessible(page);
});

test("a supervisor assigns a follow-up, and its new owner finishes it", async ({ agency }) => {
  await importText("caseload", caseloadOf([1], ""));
  await importText("bendex", bendexFile("2026-11-02", [{ ssn: ssnOf(1) }]));
  const { id } = await db().alert.findFirstOrThrow();
  await closeAlert(system, { alertId: id, code: { SNAP: 5 }, amount: { SNAP: "20" } });

  const supervisor = await agency.pageFor("dokafor", "/queue");
  await supervisor.getByRole("link", { name: "Unassigned follow-ups 1" }).click();
  await supervisor.getByLabel("Tick Quill").check();
  await supervisor.getByLabel("Give them to").selectOption("bchen");
  await expectAccessible(supervisor);
  await press(supervisor, "Assign them");
  await expect(main(supervisor)).toContainText("Every follow-up has a worker");
  await supervisor.goto(`/alerts/${id}`);
  await expect(main(supervisor)).toContainText("Follow-up assigned to bchen");
  await press(supervisor, "Assign the follow-up");
  await expectAccessible(supervisor);

  const worker = await agency.pageFor("bchen", "/queue?tab=follow-up");
  await worker.getByRole("link", { name: "Quill" }).click();
  await worker.getByRole("link", { name: /Claim worksheet/ }).click();
  await press(worker, "Mark as sent");
  await expect(main(worker)).toContainText("Nothing to follow up");
});
