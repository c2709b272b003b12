import fs from "node:fs";
import path from "node:path";
import { encode } from "next-auth/jwt";
import { beforeAll, expect, test, vi } from "vitest";
import { sessionSecret } from "@/lib/entry/web/session-cookie";
import { db } from "@/lib/platform/database";
import { packageRoot } from "@/lib/platform/package-root";
import { actions, form } from "./actions";
import { NEXT_AUTH, type Values, pages, routes } from "./addresses";
import { type Agency, STAFF, buildAgency } from "./agency";
import { ANYONE, type Rule, type Visitor } from "./who";

// Every page, route and server action is found on disk, and tried as every visitor with a real
// session. Only the two things that need a running Next.js are stood in for.

const browser = vi.hoisted(() => ({ cookie: undefined as string | undefined }));
vi.mock("next/headers", () => ({
  cookies: async () => ({ get: () => ({ value: browser.cookie }) }),
}));
vi.mock("next/cache", () => ({ refresh() {} }));

const cookies = new Map<Visitor, string>();
let agency: Agency;

beforeAll(async () => {
  vi.stubEnv("MATCHDESK_TODAY", "2026-11-02");
  vi.stubEnv("__NEXT_EXPERIMENTAL_AUTH_INTERRUPTS", "true");
  agency = await buildAgency();
  for (const username of STAFF) {
    const session = { id: username, method: "provider", factorPassed: true, bannerAccepted: true };
    await db().session.create({ data: { ...session, user: { connect: { username } } } });
    cookies.set(
      username,
      await encode({ token: { sessionId: username }, secret: sessionSecret() }),
    );
  }
});

const sourceFiles = ["app", "components", "lib"].flatMap((folder) =>
  fs
    .readdirSync(path.join(packageRoot(), folder), { recursive: true })
    .map((name) => `${folder}/${name}`)
    .filter((name) => /(?<!\.test)\.tsx?$/.test(name)),
);

const load = (file: string) => import(path.join(packageRoot(), file));
const addressOf = (file: string) => path.dirname(file).replace(/^app|\/\(\w+\)/g, "") || "/";
const asText = (values: Values = {}) =>
  Object.fromEntries(Object.entries(values).map(([name, value]) => [name, String(value)]));

/** `attempt` says whether the visitor was let in. Being turned away must leave nothing in the audit log. */
async function expectAccess<T>(
  rules: Record<string, Rule<T>>,
  attempts: Map<string, (given?: T) => Promise<boolean>>,
) {
  expect([...attempts.keys()].sort(), "each needs a row in the table").toEqual(
    Object.keys(rules).sort(),
  );
  for (const [name, [allowed, given]] of Object.entries(rules)) {
    const letIn: Visitor[] = [];
    for (const visitor of ANYONE) {
      const input = given instanceof Function ? await given() : given;
      const entries = await db().auditEntry.count();
      browser.cookie = cookies.get(visitor);
      if (await attempts.get(name)!(input)) letIn.push(visitor);
      else expect.soft(await db().auditEntry.count(), `${name} as ${visitor}`).toBe(entries);
    }
    expect.soft(letIn.sort(), name).toEqual(allowed.toSorted());
  }
}

test("pages", async () => {
  const open = (file: string) => async (values?: Values) => {
    const given = Promise.resolve(asText(values));
    try {
      await (await load(file)).default({ params: given, searchParams: given });
      return true;
    } catch (error) {
      const { digest } = error as { digest?: string };
      if (!digest?.startsWith("NEXT_")) throw error;
      return digest.startsWith("NEXT_REDIRECT") && !digest.includes(";/sign-in;");
    }
  };
  const files = sourceFiles.filter((file) => /^app\/(.*\/)?page\.tsx$/.test(file));
  await expectAccess(pages(agency), new Map(files.map((file) => [addressOf(file), open(file)])));
});

async function requestOf(method: string, values: Record<string, string>) {
  const url = `http://localhost/?${new URLSearchParams(values)}`;
  if (method === "GET") return new Request(url);
  const posted = new Response(form({ ...values, file: new File(["%PDF-1.4\n"], "a.pdf") }));
  const type = posted.headers.get("content-type")!;
  const body = await posted.arrayBuffer();
  const size = String(body.byteLength);
  const about = String(new URLSearchParams({ ...values, size }));
  return new Request(url, {
    method,
    body,
    headers: { "content-type": type, "content-length": size, "x-file": about },
  });
}

test("routes", async () => {
  const attempts = new Map<string, (values?: Values) => Promise<boolean>>();
  for (const file of sourceFiles.filter((each) => /^app\/.*route\.ts$/.test(each))) {
    if (addressOf(file) === NEXT_AUTH) continue;
    for (const [method, handle] of Object.entries<any>(await load(file))) {
      attempts.set(`${method} ${addressOf(file)}`, async (values) => {
        const params = Promise.resolve(asText(values));
        const response: Response = await handle(await requestOf(method, await params), { params });
        await response.arrayBuffer();
        expect(response.status, file).toBeLessThan(500);
        return ![401, 403, 404].includes(response.status);
      });
    }
  }
  await expectAccess(routes(agency), attempts);
});

const TURNED_AWAY =
  /signed out|role does not allow|is no such (?!kind)|your caseload|current authorization/;

test("server actions", async () => {
  const attempts = new Map<string, (args?: unknown[]) => Promise<boolean>>();
  for (const file of sourceFiles) {
    if (!/["']use server["']/.test(fs.readFileSync(path.join(packageRoot(), file), "utf8")))
      continue;
    for (const [name, action] of Object.entries<any>(await load(file))) {
      expect(attempts.has(name), `two actions are named ${name}`).toBe(false);
      attempts.set(name, async (args = [form()]) => {
        const { error = "" } = await action(...args);
        expect.soft(error, name).not.toMatch(/went wrong on the server/);
        return !TURNED_AWAY.test(error);
      });
    }
  }
  await expectAccess(actions(agency), attempts);
});
