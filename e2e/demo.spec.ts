import fs from "node:fs";
import path from "node:path";
import { type Page, expect, test } from "@playwright/test";
import { KIND_LABELS } from "@/lib/core/rules/vocabulary";
import { temporaryFolder } from "@/test/temporary-folder";
import { expectAccessible, press } from "./fixtures";
import { type Product, freeAddress, startProduct } from "./product";

const folder = temporaryFolder();
let demo: Product;

test.beforeAll(async () => {
  test.setTimeout(600_000);
  const settings = {
    MATCHDESK_DATA: folder.path,
    MATCHDESK_TODAY: "2026-12-18",
    MATCHDESK_WEB_PROCESSES: "2",
  };
  demo = await startProduct(await freeAddress(), settings, ["--demo"]);
});

test.afterAll(async () => {
  await demo?.stop();
  folder.remove();
});

async function enterAs(page: Page, name: string) {
  await page.goto(demo.url);
  await page.getByRole("button", { name }).click();
  await expect(page.getByRole("button", { name: "Sign out" })).toBeVisible();
  await expect(page.getByText("Training data").first()).toBeVisible();
}

test("the demo prints its address and a sign-in for each role", async ({ page }) => {
  expect(demo.welcome).toContain(demo.url);
  for (const role of ["worker", "supervisor", "manager", "admin", "auditor"]) {
    expect(demo.welcome).toMatch(new RegExp(`${role} +\\w+ +password`));
  }
  await page.goto(demo.url);
  await expectAccessible(page);
});

test("on a small laptop the queue shows twelve rows, and every kind of alert its decision", async ({
  page,
}) => {
  test.setTimeout(300_000);
  await page.setViewportSize({ width: 1366, height: 768 });
  await enterAs(page, "Alma Vega");
  await page.goto(`${demo.url}/queue`);
  await expect(page.locator("tbody tr").nth(11)).toBeInViewport({ ratio: 1 });

  await page.context().clearCookies();
  await enterAs(page, "Denise Okafor");
  for (const kind of Object.keys(KIND_LABELS)) {
    await page.goto(`${demo.url}/queue?kind=${kind}`);
    await page.locator("tbody a").first().click();
    const panel = page.getByRole("region", { name: "Decision" });
    await expect(panel.getByRole("heading", { name: "Next step" }), kind).toBeInViewport();
    // She is not authorized for tax data, and can only assign that one.
    if (kind === "restricted") continue;
    const step = panel.getByRole("group", { name: "Next step" }).getByRole("button").last();
    await expect(step, kind).toBeInViewport({ ratio: 1 });
    await expect(panel.getByRole("button", { name: "Save and next" }), kind).toBeInViewport({
      ratio: 1,
    });
    await expect(panel.getByRole("combobox").first(), kind).toBeInViewport({ ratio: 1 });
    if (["identity", "immigration", "citizenship"].includes(kind))
      await expect(page.getByRole("main"), kind).not.toContainText(/\blead\b|children keep/i);
    await expectAccessible(page);
  }
});

const ROUTES = fs
  .readdirSync("app/(app)", { recursive: true, encoding: "utf8" })
  .filter((file) => file.endsWith("page.tsx"))
  .map((file) => `/${path.dirname(file)}`)
  // A fixed name comes before a parameter, as it does in Next.
  .sort((a, b) => a.split("[").length - b.split("[").length);

function routeOf(address: string) {
  const pathname = new URL(address).pathname;
  return ROUTES.find((route) =>
    new RegExp(`^${route.replace(/\[\w+]/g, "[^/]+")}$`).test(pathname),
  );
}

/** Places to start from, each with the links to follow, for pages that only some people or alerts lead to. */
const TRAILS: Record<string, string[][]> = {
  "Alma Vega": [
    ["/queue?source=bendex&kind=income-differs", "tbody a", "main a[href^='/people/']"],
    ["/queue?source=pvs", "tbody a", "main a[href^='/cases/']"],
    ["/queue?source=wage", "tbody a", "main a[href^='/cases/']"],
    ["/noncitizens", "main a[href$='/quarters']"],
    ["/cases/SAMPLE-1", "main a[href^='/people/']:has-text('IRIS')", "main a[href*='title-ii']"],
  ],
  "Denise Okafor": [["/requests"], ["/queue", "tbody a", "main a[href^='/people/']"]],
  "Marcus Reyes": [],
  "Thuy Nguyen": [],
  "Lena Hart": [],
};

/** Downloads each sample, and uploads it without saying what it is. */
async function importSamples(page: Page, sources: string[]) {
  await enterAs(page, "Thuy Nguyen");
  for (const source of sources) {
    const buffer = await (await page.request.get(`${demo.url}/api/samples/${source}`)).body();
    await page.goto(`${demo.url}/exchanges`);
    await expect(page.getByRole("button", { name: "Upload" })).toBeEnabled();
    const file = { name: "sample", mimeType: "text/plain", buffer };
    await page.getByLabel("File", { exact: true }).setInputFiles(file);
    await press(page, "Upload");
    await press(page, "Import it");
    await expect(page.getByText("Imported", { exact: true })).toBeVisible();
  }
}

test("every page can be reached by links in the demo, and is accessible", async ({ page }) => {
  test.setTimeout(600_000);
  await importSamples(page, ["caseload", "sves", "new-hire"]);
  const found = new Set<string>();
  const waiting: string[] = [];
  async function noteLinks() {
    const links = await page
      .locator("a[href^='/']")
      .evaluateAll((all) => all.map((a: any) => a.href));
    for (const address of [page.url(), ...links]) {
      const route = routeOf(address);
      if (route && !found.has(route)) waiting.push(address);
      if (route) found.add(route);
    }
  }

  for (const [name, trails] of Object.entries(TRAILS)) {
    await page.context().clearCookies();
    await enterAs(page, name);
    await expect(page.getByRole("heading", { name: "Try this" })).toBeVisible();
    for (const href of await page
      .locator("main a")
      .evaluateAll((all) => all.map((a: any) => a.href))) {
      await expect(await page.request.get(href)).toBeOK();
    }
    await noteLinks();
    for (const [start, ...links] of trails) {
      await page.goto(demo.url + start);
      await noteLinks();
      for (const link of links) {
        await page.goto(demo.url + (await page.locator(link).first().getAttribute("href")));
        await noteLinks();
      }
    }
    for (const address of waiting) {
      expect((await page.goto(address))!.status(), address).toBe(200);
      await expectAccessible(page);
      await noteLinks();
    }
    waiting.length = 0;
  }
  expect(ROUTES.filter((route) => !found.has(route))).toEqual([]);
});

test("each tab of Alma Vega's queue has alerts", async ({ page }) => {
  await enterAs(page, "Alma Vega");
  await page.goto(`${demo.url}/queue`);
  await expect(page.getByText("Most urgent first: 2 overdue")).toBeVisible();
  for (const tab of ["todo", "waiting", "held", "follow-up", "done"]) {
    await page.goto(`${demo.url}/queue?tab=${tab}`);
    await expect(page.locator("tbody tr").first(), tab).toBeVisible();
  }
});
