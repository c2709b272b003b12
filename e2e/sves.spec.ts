import { text } from "node:stream/consumers";
import type { Page } from "@playwright/test";
import { changePolicy } from "@/lib/admin/policy/change-policy";
import { SVES_REQUEST_LAYOUT } from "@/lib/core/exchanges/sves/request-layout";
import { db } from "@/lib/platform/database";
import { importText, system } from "@/test/agency";
import { startGateway } from "@/test/solq-gateway";
import { svesAnswer } from "@/test/ssa-answers";
import { expect, expectAccessible, press, test } from "./fixtures";

test.beforeEach(async ({ agency }) => {
  await agency.addStaff("avega", ["worker"]);
  await changePolicy(system, { state: "MD" });
  await importText(
    "caseload",
    "case_number,person_id,last_name,first_name,dob,ssn,programs,worker\n" +
      "1001,P1,Quill,Ida,1950-01-02,900100001,SNAP,avega",
  );
});

async function openPerson(page: Page) {
  await page.goto(`/people/${(await db().person.findFirstOrThrow()).id}`);
}

function requestsOn(page: Page) {
  return page.getByRole("table", { name: "Requests to SSA" });
}

async function expectAlert(page: Page, finding: string) {
  await page.goto("/queue");
  await expect(page.getByRole("row", { name: /Quill/ })).toContainText(finding);
}

test("an SVES request goes out in a file, and its answer becomes an alert", async ({ agency }) => {
  const worker = await agency.pageFor("avega");
  await openPerson(worker);
  await press(worker, "Request SVES");
  await expect(requestsOn(worker)).toContainText("Queued");
  await press(worker, "Other requests");
  await expectAccessible(worker);
  await press(worker, "Request SSI");
  await expect(worker.getByRole("dialog")).toContainText("There is already a request like this");

  await agency.addStaff("tnguyen", ["admin"]);
  const admin = await agency.pageFor("tnguyen", "/exchanges/out");
  await press(admin, "Write the SVES file");
  const download = admin.waitForEvent("download");
  await admin.getByRole("link", { name: /^sves-2026-11-02/ }).click();
  const file = await text(await (await download).createReadStream());
  expect(file).toMatch(/^900100001 {12}QUILL.{111}\n$/);

  await worker.goto("/requests?tab=waiting");
  await expect(requestsOn(worker)).toContainText("the answer is due by Nov 5, 2026");

  const answer = svesAnswer(SVES_REQUEST_LAYOUT.read(file.trimEnd()).values, { dollars: 987 });
  await admin.goto("/exchanges");
  await expect(admin.getByRole("button", { name: "Upload" })).toBeEnabled();
  await admin.getByLabel("Kind of file").selectOption("sves");
  await admin
    .getByLabel("File", { exact: true })
    .setInputFiles({ name: "answers.txt", mimeType: "text/plain", buffer: Buffer.from(answer) });
  await admin.getByLabel("Preview its effect first").uncheck();
  await press(admin, "Upload");
  await expect(admin.getByRole("main")).toContainText(/New alerts\s+1/);

  await worker.getByRole("link", { name: "Requests", exact: true }).click();
  await expect(requestsOn(worker)).toContainText(/Quill, Ida.*Answered.*SSN verified/);
  await expectAccessible(worker);
  await expectAlert(worker, "Social Security $987 a month");
});

test("SOLQ answers through the gateway, and offers the night's file when it times out", async ({
  agency,
}) => {
  // It starts the product twice.
  test.slow();
  const gateway = await startGateway();
  const secrets = { MATCHDESK_SOLQ_TOKEN: gateway.token, MATCHDESK_SOLQ_CA_FILE: gateway.files.ca };
  try {
    Object.assign(process.env, secrets);
    await agency.moveTo("2026-11-02");
    await changePolicy(system, { solqGateway: gateway.url });

    const worker = await agency.pageFor("avega");
    await openPerson(worker);
    await press(worker, "Ask SSA now");
    await press(worker, "Ask now");
    await expect(worker.getByText("SSA answered, with 1 new alert.")).toBeVisible();
    await expect(requestsOn(worker)).toContainText(/SOLQ.*Answered/);
    await expectAlert(worker, "Social Security $1,234 a month");

    gateway.reply = () => null;
    await changePolicy(system, { solqSeconds: "1" });
    await openPerson(worker);
    await press(worker, "Ask SSA now");
    await press(worker, "Ask now");
    await expect(worker.getByRole("dialog")).toContainText("SSA did not answer within 1 second.");
    await expectAccessible(worker);
    await press(worker, "Queue it overnight");
    await expect(requestsOn(worker)).toContainText(/SVES.*Queued/);

    expect(gateway.received).toHaveLength(2);
    expect(agency.product.log()).not.toMatch(new RegExp(`900100001|${gateway.token}`));
  } finally {
    for (const name of Object.keys(secrets)) delete process.env[name];
    await gateway.stop();
  }
});
