import type { Page } from "@playwright/test";
import { OAuth2Server } from "oauth2-mock-server";
import { DEMO_PASSWORD } from "@/lib/access/sign-in/demo-sign-ins";
import { db } from "@/lib/platform/database";
import { PASSWORD, expect, expectAccessible, press, test } from "./fixtures";
import { givePassword, setUpSecondFactor, signIn } from "./signing-in";

async function signOut(page: Page) {
  await page.getByRole("button", { name: "Sign out" }).click();
  await expect(page).toHaveURL(/\/sign-in$/);
}

test("the link that start prints creates the first admin, once", async ({ agency, page }) => {
  await agency.moveTo("2026-11-02");
  const link = /http\S+\/welcome\/[\w-]+/.exec(agency.product.welcome)![0];
  await page.goto(link);
  await page.getByLabel("User name").fill("TNguyen");
  await page.getByLabel("Full name").fill("Thuy Nguyen");
  for (const field of await page.getByLabel("password").all()) await field.fill("too short");
  await page.getByRole("button", { name: "Create account" }).click();
  await expect(page.getByLabel("New password")).toHaveAccessibleDescription(/needs at least 14/);
  await expectAccessible(page);

  for (const field of await page.getByLabel("password").all()) await field.fill(PASSWORD);
  await page.getByRole("button", { name: "Create account" }).click();
  await setUpSecondFactor(page);
  await expect(page).toHaveURL("/admin/setup");
  await expect(page.getByRole("navigation", { name: "Main" })).toContainText("Thuy Nguyen Admin");

  expect((await page.goto(link))?.status()).toBe(404);
  await expect(page.getByRole("heading", { name: "This link no longer works" })).toBeVisible();
});

test("failures look alike, and a real installation has no demo", async ({ agency, page }) => {
  await agency.addStaff("avega", ["worker"]);
  for (const username of ["avega", "nobody-at-all"]) {
    const response = await page.goto("/sign-in");
    expect(await response?.text()).not.toContain(DEMO_PASSWORD);
    await page.getByLabel("User name").fill(username);
    await page.getByLabel("Password").fill(DEMO_PASSWORD);
    await page.getByRole("button", { name: "Sign in" }).click();
    const refusal = page.getByRole("main").getByRole("alert");
    await expect(refusal).toHaveText(
      "The user name or password is not right, or the account is locked.",
    );
  }
  await expectAccessible(page);
  await expect(page.getByText("Training data")).toBeHidden();
  await expect(page.getByText("The date is fixed at Nov 2, 2026")).toBeVisible();
  expect(agency.product.log()).not.toContain("nobody-at-all");
});

test("signing in and out stays on the host name that was typed", async ({ agency, browser }) => {
  await agency.addStaff("avega", ["worker"]);
  for (const host of ["127.0.0.1", "localhost"]) {
    const baseURL = agency.product.url.replace("127.0.0.1", host);
    const page = await browser.newPage({ baseURL });
    await signIn(page, "AVega");
    await expect(page).toHaveURL(`${baseURL}/queue`);
    await signOut(page);
    await expect(page).toHaveURL(`${baseURL}/sign-in`);
    await page.close();
  }
});

test("three failures lock an account, until an admin unlocks it", async ({ agency, page }) => {
  await agency.addStaff("avega", ["worker"]);
  await agency.addStaff("tnguyen", ["admin"]);
  for (const password of ["wrong one", "wrong two", "wrong three", PASSWORD]) {
    await givePassword(page, "avega", password);
    await expect(page.getByRole("main").getByRole("alert")).toContainText("not right");
  }
  const admin = await agency.pageFor("tnguyen", "/admin");
  const row = admin.getByRole("row", { name: /avega/ });
  await expect(row).toContainText("Locked");
  await press(admin, "Manage avega");
  await press(admin, "Unlock");
  await expect(row).toContainText("Active");
  await signIn(page, "avega");
});

test("an idle screen is hidden, and comes back with what was typed", async ({ agency }) => {
  await agency.addStaff("avega", ["worker"]);
  const page = await agency.pageFor("avega", "/cases");
  await press(page, "Open another case");
  await page.getByLabel("Case number", { exact: true }).fill("1234");
  await db().session.updateMany({ data: { activeAt: new Date(Date.now() - 16 * 60_000) } });
  await page.evaluate(() => window.dispatchEvent(new Event("focus")));

  await expect(page.getByRole("heading", { name: "Your screen is hidden" })).toBeVisible();
  await page.keyboard.press("Escape");
  await expect(page.getByLabel("Case number", { exact: true })).toBeHidden();
  expect((await page.request.get("/queue")).url()).toMatch(/\/sign-in$/);
  await page.getByLabel("Password").fill(PASSWORD);
  await press(page, "Show the screen");
  await expect(page.getByLabel("Case number", { exact: true })).toBeVisible();
  await expect(page.getByLabel("Case number", { exact: true })).toHaveValue("1234");
});

test("the agency's provider signs in only those who have an account", async ({ agency, page }) => {
  await agency.addStaff("avega", ["worker"]);
  const provider = new OAuth2Server();
  await provider.issuer.keys.generate("RS256");
  await provider.start(0, "127.0.0.1");
  let name = "stranger";
  provider.service.on("beforeTokenSigning", (token) => {
    Object.assign(token.payload, { sub: `id-${name}`, preferred_username: name });
  });
  try {
    await agency.moveTo("2026-11-02", {
      MATCHDESK_OIDC_ISSUER: (provider.issuer.url = `http://127.0.0.1:${provider.address().port}`),
      MATCHDESK_OIDC_CLIENT_ID: "matchdesk",
      MATCHDESK_OIDC_CLIENT_SECRET: "not a secret",
    });
    await page.goto("/sign-in");
    await press(page, "Continue with your agency account");
    await expect(page.getByText("That did not sign you in")).toBeVisible();

    name = "avega";
    await press(page, "Continue with your agency account");
    await press(page, "I accept");
    await expect(page).toHaveURL("/queue");
  } finally {
    await provider.stop();
  }
});

test("pages run only our own scripts, are not cached, and take no change from another site", async ({
  agency,
}) => {
  await agency.addStaff("tnguyen", ["admin"]);
  const { request } = await agency.pageFor("tnguyen");
  const headers = (await request.get("/admin")).headers();
  expect(headers["content-security-policy"]).toMatch(
    /^default-src 'none'; script-src 'nonce-[^']+' 'strict-dynamic';/,
  );
  expect(headers["cache-control"]).toContain("no-store");
  const forged = { origin: "https://elsewhere.example", "x-file": "source=new-hire&size=3" };
  expect((await request.post("/api/files", { headers: forged, data: "ssn" })).status()).toBe(403);
});

test("a cookie kept from before signing out opens nothing", async ({ agency }) => {
  await agency.addStaff("avega", ["worker"]);
  const page = await agency.pageFor("avega");
  const kept = await page.context().cookies();
  await signOut(page);

  await page.context().addCookies(kept);
  await page.goto("/queue");

  await expect(page).toHaveURL("/sign-in");
});

test("the frame can be skipped, shows a slow page loading, and is not printed", async ({
  agency,
}) => {
  await agency.addStaff("tnguyen", ["admin"]);
  const page = await agency.pageFor("tnguyen");
  const navigation = page.getByRole("navigation", { name: "Main" });
  await expect(page.getByRole("button", { name: "Sign out" })).toBeEnabled();

  let release = () => {};
  const released = new Promise<void>((resolve) => (release = resolve));
  await page.route(/\/admin\?/, (route) => released.then(() => route.continue()));
  await navigation.getByRole("link", { name: "Users" }).click();
  await expect(page.getByRole("progressbar", { name: "Loading the page" })).toBeVisible();
  release();
  await expect(navigation.locator("[aria-current=page]")).toHaveText("Users");
  await expect(page.getByRole("progressbar")).toHaveCount(0);

  const response = await page.reload();
  expect(response?.headers()).toMatchObject({
    "x-frame-options": "DENY",
    "x-content-type-options": "nosniff",
    "referrer-policy": "no-referrer",
  });
  await page.keyboard.press("Tab");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("main")).toBeFocused();

  await page.emulateMedia({ media: "print" });
  await expect(navigation).toBeHidden();
});
