import { text } from "node:stream/consumers";
import type { Page } from "@playwright/test";
import { loadActor } from "@/lib/access/load-actor";
import { changePolicy } from "@/lib/admin/policy/change-policy";
import { authorizeUser } from "@/lib/admin/users/authorize-user";
import { addNote } from "@/lib/casework/alerts/record-steps";
import { db } from "@/lib/platform/database";
import { EXPORT_NAMES, runExport } from "@/lib/reports/exports/run-export";
import { auditTrail } from "@/test/accounts";
import { system } from "@/test/agency";
import { ADA, DEE, importBeer, importHouseholds, importRows } from "@/test/state-matches";
import { expect, expectAccessible, test } from "./fixtures";

/** The marker, and the amounts in dollars or cents. */
const PLANTED = /zqxmark|4,?321\.09|\b432109\b|23,456|\b23456(\.00|00)?\b/i;
const LABEL = /Federal tax information\. Keep it out of case notes/;

test.beforeEach(async ({ agency }) => {
  await agency.addStaff("avega", ["worker"]);
  await changePolicy(system, { federalTaxData: "on", officeWideAccess: "on" });
  await importHouseholds();
  await importRows("irs", "tax_year,payer,amount", [
    `${ADA},2025,Zqxmark Fund,4321.09`,
    `${DEE},2025,Zqxmark Under The Limit,12`,
    "900300002,Zqxmark,Zed,2025,A Doubted Record,900",
    `${DEE},2025,Zqxmark Set Aside,Zqxmark`,
  ]);
  await importBeer(DEE, "ZQXMARK FARMS", 23_456);
});

async function personUrl(externalId: string) {
  return `/people/${(await db().person.findUniqueOrThrow({ where: { externalId } })).id}`;
}

async function irsAlertId() {
  const where = { source: "irs", alert: { case: { number: "1001" } } };
  return (await db().taxFinding.findFirstOrThrow({ where, orderBy: { alertId: "desc" } })).alertId;
}

/** Follows every link from `starts`. Gives each address's HTML with the data that comes in it. */
async function crawl(page: Page, starts: string[]) {
  const bodies = new Map<string, string>();
  const urls = new Set(starts);
  for (const url of urls) {
    const body = await (await page.request.get(url)).text();
    bodies.set(url, body);
    for (const [, href] of body.matchAll(/<a [^>]*href="(\/[^"]*)"/g)) {
      // Reading the audit log lengthens it, and a person's empty tabs are all alike.
      if (!/before=|^\/people\/\d+\?tab=|^\/codes/.test(href!))
        urls.add(href!.replaceAll("&amp;", "&"));
    }
  }
  return bodies;
}

function matching(bodies: Map<string, string>, pattern: RegExp) {
  return [...bodies].filter(([, body]) => pattern.test(body)).map(([url]) => url);
}

test("an authorized worker sees tax data under its label, until the authorization lapses", async ({
  agency,
}) => {
  await agency.addStaff("tnguyen", ["admin"]);
  const admin = await agency.pageFor("tnguyen", "/exchanges");
  await admin.getByRole("link", { name: "Users" }).click();
  await admin.getByRole("button", { name: "Manage avega" }).click();
  await admin.getByLabel("Federal tax data through").fill("2026-11-30");
  await expectAccessible(admin);
  await admin.getByRole("button", { name: "Authorize" }).click();
  await expect(admin.getByRole("row", { name: /avega/ })).toContainText("through Nov 30, 2026");

  const page = await agency.pageFor("avega");
  const main = page.getByRole("main");
  const alertUrl = `/alerts/${await irsAlertId()}`;
  await page.goto(alertUrl);
  await expect(page.getByRole("button", { name: "Save and next" })).toBeEnabled();
  await page.getByRole("button", { name: "Add a note" }).click();
  await page.getByRole("dialog").getByLabel("Note").fill("Asked about Zqxmark by phone");
  await page.getByRole("button", { name: "Add", exact: true }).click();
  await expect(page.getByRole("dialog")).toBeHidden();

  for (const [url, planted] of [
    [alertUrl, "Asked about Zqxmark by phone"],
    ["/lists/irs", "$4,321.09"],
    ["/lists/beer", "$23,456.00"],
    [`${await personUrl("P4")}/tax`, "ZQXMARK FARMS"],
  ] as const) {
    await page.goto(url);
    await expect(main).toContainText(planted);
    await expect(main).toContainText(LABEL);
    await expect(main.locator("a[download]")).toHaveCount(0);
    await expectAccessible(page);
  }

  // Nothing reaches paper before the printing is in the log.
  const onPaper = async () => {
    await page.emulateMedia({ media: "print" });
    const shown = await page.getByText("ZQXMARK FARMS").first().isVisible();
    await page.emulateMedia({ media: "screen" });
    return shown;
  };
  expect(await onPaper()).toBe(false);
  await page.evaluate(() => (window.print = () => {}));
  await page.getByRole("button", { name: "Print" }).click();
  await expect.poll(onPaper).toBe(true);
  expect(await db().auditEntry.count({ where: { actor: "avega", action: "tax.printed" } })).toBe(1);

  await agency.moveTo("2026-12-01");
  await page.goto(alertUrl);
  await expect(main).toContainText("Your authorization ran out after Nov 30, 2026");
  expect(await page.content()).not.toMatch(PLANTED);
  await expectAccessible(page);
});

test("tax data is in nobody else's pages, and in no export or log", async ({ agency }) => {
  test.slow();
  await authorizeUser(system, { username: "avega", until: "2026-11-30" });
  const alertId = await irsAlertId();
  await addNote((await loadActor("avega"))!, { alertId, note: "Asked about Zqxmark" });
  const [ada, eli] = [await personUrl("P1"), await personUrl("P5")];
  const taxUrls = [`/alerts/${alertId}`, `${ada}/tax`, "/lists/irs", "/lists/beer"];
  const starts = ["/", "/cases", `${ada}?tab=irs`, `${ada}?tab=tax`, ...taxUrls];

  // The same search does find it for the worker who may see it, and only under the label.
  const own = await crawl(await agency.pageFor("avega"), starts);
  expect(matching(own, PLANTED)).toEqual(expect.arrayContaining(taxUrls));
  expect(matching(own, /Federal tax information/)).toEqual(
    expect.arrayContaining(matching(own, PLANTED)),
  );

  for (const role of ["worker", "supervisor", "auditor"] as const) {
    await agency.addStaff(role, [role]);
    const page = await agency.pageFor(role);
    const bodies = await crawl(page, starts);
    expect(bodies.get(`/alerts/${alertId}`)).toContain("This is a restricted match.");
    expect([...bodies.keys()]).toContain(`${ada}/summary`);
    expect(matching(bodies, PLANTED), role).toEqual([]);
    const aboutClients = (url: string) => /^\/(people|cases|alerts|queue|cleared\?)/.test(url);
    expect(matching(bodies, />[^<]*\b(IRS|BEER)\b/).filter(aboutClients), role).toEqual([]);
    // Ada has a record and Eli has none.
    for (const url of [`${ada}/tax`, `${eli}/tax`, "/lists/irs"]) {
      expect((await page.request.get(url)).status()).toBe(403);
    }
  }

  await authorizeUser(system, { username: "supervisor", until: "2026-11-30" });
  for (const actor of [system, (await loadActor("supervisor"))!]) {
    expect(await text(await runExport(actor, "alerts", "csv"))).toContain("Restricted match");
    for (const name of EXPORT_NAMES) {
      if (name.startsWith("audit-") && actor !== system) continue;
      expect(await text(await runExport(actor, name, "json")), name).not.toMatch(PLANTED);
    }
  }
  const trail = JSON.stringify(await auditTrail());
  expect(trail).toContain("tax.viewed");
  expect(trail).not.toMatch(PLANTED);
  expect(agency.product.log()).not.toMatch(PLANTED);
});
