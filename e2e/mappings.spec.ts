import { readFile, writeFile } from "node:fs/promises";
import type { Locator, Page } from "@playwright/test";
import { importText } from "@/test/agency";
import { matchdesk } from "@/test/command";
import { expect, expectAccessible, test } from "./fixtures";

const CASELOAD = `case_number,person_id,last_name,first_name,dob,ssn,programs,worker
1001,P01,Okoro,Ada,1980-01-01,900000001,SNAP,avega`;

const HIRES = [
  "HDR NEW HIRES 110226",
  "900000001OKORO     102026TIDEWATER ORCHARDS  001850H",
  "900000002VANCE     102126HARBOR FREIGHT LINES002200H",
  "900000003LINDQVIST 133126HARBOR FREIGHT LINES002200H",
  "TRL 3",
].join("\r\n");

const file = { name: "hires.txt", mimeType: "text/plain", buffer: Buffer.from(HIRES) };

async function assign(page: Page, column: string, start: number, end: number, format?: string) {
  const control = (part: string) => page.getByLabel(`${column}: ${part}`, { exact: true });
  await control("comes from").selectOption("positions");
  await control("first position").fill(String(start));
  await control("last position").fill(String(end));
  if (format) await control("format").selectOption(format);
}

test("an admin maps a fixed-width new-hire file, and imports it", async ({ agency }, testInfo) => {
  await agency.addStaff("tnguyen", ["admin"]);
  await agency.addStaff("avega", ["worker"]);
  await importText("caseload", CASELOAD);
  const admin = await agency.pageFor("tnguyen", "/exchanges");
  await admin.getByRole("link", { name: "Mappings" }).click();
  await admin.getByRole("link", { name: "New mapping" }).click();

  await admin.getByLabel("Name", { exact: true }).fill("Directory");
  await admin.getByLabel("Kind of file").selectOption({ label: "New Hire" });
  await admin.getByLabel("Layout").selectOption("positions");
  await admin.getByLabel("Sample file").setInputFiles(file);
  await expect(admin.getByRole("group", { name: "Sample lines" })).toContainText("#########OKORO");
  await admin.getByRole("button", { name: "Save mapping" }).click();
  await expect(admin.getByRole("main").getByRole("alert")).toContainText("SSN is required");

  await admin.getByLabel("Header lines to skip").fill("1");
  await admin.getByLabel("Trailer lines to skip").fill("1");
  await assign(admin, "SSN", 1, 9);
  await assign(admin, "Last name", 10, 19);
  await assign(admin, "Hire date", 20, 25, "MMDDYY");
  await assign(admin, "Employer", 26, 45);
  await assign(admin, "Pay", 46, 51, "cents");
  await assign(admin, "Pay frequency", 52, 52);
  const preview = admin.getByRole("table", { name: "Rows as they will be read" });
  await expect(preview.getByRole("row", { name: /OKORO/ })).toContainText(
    /•0001.*2026-10-20.*TIDEWATER ORCHARDS.*18\.50\s*H/,
  );
  await expect(preview).toContainText("Hire date is not a real date");
  await expect(admin.getByText("3 rows tried, 1 with problems")).toBeVisible();
  expect(await admin.content()).not.toContain("900000001");
  await expectAccessible(admin);

  await admin.getByRole("button", { name: "Save mapping" }).click();
  await expect(admin.getByRole("row", { name: /Directory/ })).toContainText("Fixed positions");
  await expectAccessible(admin);

  await admin.goto("/exchanges");
  const upload = admin.getByRole("button", { name: "Upload" });
  await expect(upload).toBeEnabled();
  await admin.getByLabel("Kind of file").selectOption({ label: "New Hire" });
  await admin.getByLabel("Mapping", { exact: true }).selectOption("Directory");
  await admin.getByLabel("File", { exact: true }).setInputFiles(file);
  await expectAccessible(admin);
  await admin.getByLabel("Preview its effect first").uncheck();
  await upload.click();
  const main = admin.getByRole("main");
  await expect(main).toContainText(/New alerts\s+1/);
  await expect(main).toContainText("read with the mapping “Directory”");
  await expect(main.getByRole("row", { name: /hire_date/ })).toContainText("4");

  const worker = await agency.pageFor("avega");
  await expect(worker.getByRole("row", { name: /Okoro/ })).toContainText(/Tidewater Orchards/i);

  const next = testInfo.outputPath("hires.txt");
  await writeFile(next, HIRES.replace("133126", "103126"));
  const run = await matchdesk(["import", "new-hire", next, "--mapping", "Directory", "--json"]);
  expect(JSON.parse(run.stdout)).toMatchObject({ records: 3, setAside: 0, unmatched: 2 });

  await admin.goto("/exchanges/mappings");
  await admin.getByRole("link", { name: "Directory" }).click();
  await expect(admin.getByLabel("Pay: format", { exact: true })).toHaveValue("cents");
  await admin.getByRole("button", { name: "Delete", exact: true }).click();
  await admin.getByRole("button", { name: "Delete mapping" }).click();
  await expect(admin.getByText("No mappings yet")).toBeVisible();
});

const EXTRACT = [
  "1001|P01|DE LA CRUZ, INES M|1980-01-01|900000001|FS01 MA30|01",
  "1002|P02|VANCE JR, TOM|1975-02-03|900000002|FS01|C",
  "1003|P03|PARK, JO|1990-04-05|900000003|MA30|99",
].join("\n");

test("an admin maps a caseload with no header, full names and codes", async ({
  agency,
}, testInfo) => {
  await agency.addStaff("tnguyen", ["admin"]);
  const admin = await agency.pageFor("tnguyen", "/exchanges/mappings/new");
  await admin.setViewportSize({ width: 1366, height: 768 });
  const field = (label: string): Locator => admin.getByLabel(label, { exact: true });
  await field("Name").fill("State");
  await field("Kind of file").selectOption("caseload");
  await field("Layout").selectOption("numbers");
  await field("Sample file").setInputFiles({ ...file, buffer: Buffer.from(EXTRACT) });
  await expect(admin.getByRole("group", { name: "Sample rows" })).toContainText("•••••0001");
  const inOrder = [
    "Case number",
    "Person id",
    "Last name",
    "Date of birth",
    "SSN",
    "Programs",
    "Status",
  ];
  for (const [at, column] of inOrder.entries()) {
    await field(`${column}: comes from`).selectOption("number");
    await field(`${column}: column number`).fill(String(at + 1));
  }
  await field("Last name: format").selectOption("last-first");
  await field("Programs: format").selectOption("codes");
  await admin.getByRole("button", { name: "Add all" }).click();
  await field("Programs: code 1 means").fill("SNAP");
  await field("Programs: code 2 means").fill("MEDICAID");
  await field("Status: format").selectOption("codes");
  await field("Add 01").click();
  await field("Add C").click();
  await field("Status: code 1 means").fill("active");
  const save = admin.getByRole("button", { name: "Save mapping" });
  await save.click();
  await expect(field("Status: code 2 means")).toHaveAccessibleDescription(/Say what each code/);
  await field("Status: code 2 means").fill("active");

  const preview = admin.getByRole("table", { name: "Rows as they will be read" });
  await expect(admin.getByText("3 rows tried, 1 with problems")).toBeVisible();
  await expect(preview).toContainText(/DE LA CRUZ\s*INES\s*M.*SNAP MEDICAID\s*active/);
  await expect(preview).toContainText('Status has the code "99", which the mapping does not list.');
  expect(await admin.content()).not.toContain("900000001");
  await expectAccessible(admin);
  await field("Add 99").click();
  await field("Status: code 3 is blank").check();
  await save.click();
  await expect(admin.getByRole("row", { name: /State.*No header/ })).toBeVisible();

  const saved = testInfo.outputPath("state.json");
  await matchdesk(["mapping", "export", "caseload", "State", "--out", saved]);
  expect(await readFile(saved, "utf8")).toContain('{ "code": "99", "means": "" }');
  await matchdesk(["mapping", "import", saved, "--name", "Copy"]);
  expect(JSON.parse((await matchdesk(["mapping", "list"])).stdout)).toEqual([
    { source: "caseload", name: "Copy", layout: "numbers" },
    { source: "caseload", name: "State", layout: "numbers" },
  ]);
  await admin.reload();
  await admin.getByRole("link", { name: "Copy" }).click();
  await expect(field("Last name: format")).toHaveValue("last-first");
  await expect(field("Status: code 3 is blank")).toBeChecked();
});
