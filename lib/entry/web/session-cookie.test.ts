import { afterEach, expect, test, vi } from "vitest";

afterEach(() => vi.unstubAllEnvs());

async function sessionCookie(keyDigit: string, address?: string) {
  vi.stubEnv("MATCHDESK_KEY", keyDigit.repeat(64));
  vi.stubEnv("NEXTAUTH_URL", address);
  vi.resetModules();
  return (await import("./session-cookie")).authCookie("session");
}

test("the cookie is Secure only when the site is served over HTTPS", async () => {
  expect((await sessionCookie("a")).options.secure).toBe(false);
  expect(await sessionCookie("a", "https://matchdesk.example")).toMatchObject({
    name: expect.stringMatching(/^__Host-/),
    options: { secure: true, httpOnly: true },
  });
});

test("each installation has a cookie name of its own, and keeps it", async () => {
  const { name } = await sessionCookie("a");
  expect((await sessionCookie("a")).name).toBe(name);
  expect((await sessionCookie("b")).name).not.toBe(name);
});
