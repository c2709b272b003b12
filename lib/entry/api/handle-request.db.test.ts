import { createHash } from "node:crypto";
import { beforeAll, expect, test, vi } from "vitest";
import type { Actor } from "@/lib/access/actor";
import { changePolicy } from "@/lib/admin/policy/change-policy";
import { createToken, listTokens, revokeToken } from "@/lib/admin/tokens/manage-tokens";
import { onDay } from "@/lib/platform/clock";
import { db, disconnect } from "@/lib/platform/database";
import { addStaff, system } from "@/test/agency";
import { call, newToken, published } from "@/test/api";

const SCOPE_OF = {
  "PUT /cases": "caseload:write",
  "PUT /income": "caseload:write",
  "PUT /benefits": "caseload:write",
  "POST /files": "files:write",
  "GET /files/{id}": "files:write",
  "GET /alerts": "alerts:read",
  "GET /alerts/{id}": "alerts:read",
  "GET /outcomes": "alerts:read",
  "GET /metrics": "metrics:read",
};

let admin: Actor;

const entriesOf = (name: string) => db().auditEntry.count({ where: { actor: `token:${name}` } });

beforeAll(async () => {
  vi.stubEnv("MATCHDESK_TODAY", "2026-11-02");
  admin = await addStaff("admin", ["admin"]);
});

test("the document lists every operation with its scope, and what a body requires", () => {
  const listed = Object.entries<any>(published.paths).flatMap(([path, operations]) =>
    Object.entries<any>(operations).map(([method, { security }]) => [
      `${method.toUpperCase()} ${path}`,
      security[0].token[0],
    ]),
  );
  expect(Object.fromEntries(listed)).toEqual(SCOPE_OF);
  expect(
    published.paths["/cases"].put.requestBody.content["application/json"].schema,
  ).toMatchObject({
    required: ["cases"],
    properties: { cases: { maxItems: 500, items: { required: ["caseNumber", "members"] } } },
  });
});

test.each([...new Set(Object.values(SCOPE_OF))])(
  "%s opens its own operations only, and every call is logged",
  async (scope) => {
    const name = scope.replace(":", "-");
    const token = await newToken(name, [scope]);
    for (const [line, needed] of Object.entries(SCOPE_OF)) {
      const before = await entriesOf(name);
      expect((await call(token, line)).status === 403, line).toBe(needed !== scope);
      expect(await entriesOf(name), line).toBeGreaterThan(before);
      expect((await call("mdk_unknown", line)).status).toBe(401);
    }
  },
);

test("a token is stored hashed, and stops when it expires or is revoked", async () => {
  const input = { name: "monitor", scopes: ["metrics:read"], expiresOn: "2026-11-03" };
  const token = await createToken(admin, input);
  const secretHash = createHash("sha256").update(token).digest();
  expect(
    JSON.stringify(await db().apiToken.findUniqueOrThrow({ where: { secretHash } })),
  ).not.toContain(token);
  const on = (day: string) => onDay(day, () => call(token, "GET /metrics"));
  expect((await on("2026-11-03")).status).toBe(200);
  expect((await on("2026-11-04")).body).toMatchObject({
    status: 401,
    detail: "This token has expired.",
  });

  await revokeToken(admin, { name: "monitor" });
  const { status, headers } = await on("2026-11-02");
  expect([status, headers.get("www-authenticate")]).toEqual([401, "Bearer"]);
  expect((await listTokens(admin)).tokens).toContainEqual(
    expect.objectContaining({ name: "monitor", status: "revoked", lastUsedAt: expect.any(Date) }),
  );
  await expect(createToken(admin, input)).rejects.toThrow("once had");
  await expect(createToken(admin, { ...input, expiresOn: "2028-11-03" })).rejects.toThrow(
    "24 months",
  );
});

test("an admin cannot make a token that reads client data", async () => {
  const input = { name: "mine", scopes: ["files:write", "alerts:read"] };
  await expect(createToken(admin, input)).rejects.toThrow("only on the command line");
});

test("what cannot be read gets a problem that says why", async () => {
  const token = await newToken("careless");
  const endless = new ReadableStream({ pull: (stream) => stream.enqueue(new Uint8Array(65_536)) });
  const [form, huge] = [
    { "content-type": "multipart/form-data" },
    { "content-length": "5000000000" },
  ];
  const attempts: [number, RegExp, ...Parameters<typeof call>][] = [
    [401, /Authorization: Bearer/, "", "GET /alerts"],
    [404, /no such path/, token, "GET /people/900100001"],
    [405, /only PUT/, token, "DELETE /cases"],
    [400, /not valid JSON/, token, "PUT /cases", '{"ssn": 900100001 x'],
    [413, /2 MB/, token, "PUT /cases", endless],
    [413, /4,096 MB/, token, "POST /files?source=wage", "x", huge],
    [415, /application\/json/, token, "PUT /cases", "{}", form],
    [415, /not in a form/, token, "POST /files?source=wage", "x", form],
    [422, /Only part/, token, "POST /files?source=wage", "x", { "content-length": "2" }],
    [422, /\(body\): .*expected object/, token, "PUT /cases", null],
    [422, /limit: /, token, "GET /alerts?limit=1001"],
    [422, /status: /, token, "GET /alerts?status=open&status=held"],
    [422, /receivedFrom: /, token, "GET /alerts?receivedFrom=0000-01-01"],
    [422, /after: /, token, "GET /outcomes?after=7"],
  ];
  for (const [status, detail, ...request] of attempts) {
    const answer = await call(...request);
    expect([answer.status, answer.body.detail]).toEqual([status, expect.stringMatching(detail)]);
  }
});

test("an outage is a 503", async () => {
  const token = await newToken("patient");
  const url = process.env.DATABASE_URL!;
  await disconnect();
  process.env.DATABASE_URL = url.replace(/test_\w+/, "gone");
  const { status, headers } = await call(token, "GET /alerts");
  await disconnect();
  process.env.DATABASE_URL = url;
  expect([status, headers.get("retry-after")]).toEqual([503, "15"]);
  expect((await call(token, "GET /alerts")).status).toBe(200);
});

test("requests at once share one limit, which is each token's own and ends with the minute", async () => {
  await changePolicy(system, { apiRequestsPerMinute: "3" });
  const [token, other] = [await newToken("eager"), await newToken("calm")];
  const answers = await Promise.all(Array.from({ length: 8 }, () => call(token, "GET /alerts")));
  const turnedAway = answers.filter(({ status }) => status === 429);
  expect(turnedAway).toHaveLength(5);
  expect(turnedAway[0]!.headers.get("retry-after")).toMatch(/^([1-5]?\d|60)$/);
  expect(await entriesOf("eager")).toBe(4);
  expect((await call(other, "GET /alerts")).status).toBe(200);

  await db().apiToken.updateMany({ data: { minuteEnds: new Date(0) } });
  expect((await call(token, "GET /alerts")).status).toBe(200);
});
