import { once } from "node:events";
import http from "node:http";
import type { AddressInfo } from "node:net";
import { expect, onTestFinished, test, vi } from "vitest";
import { withAdmission } from "@/scripts/admission.mjs";

/** A server whose pages end only when the test says so. */
async function serve(turnMs = 60_000) {
  const begun: http.ServerResponse[] = [];
  let arrived = 0;
  const handle = withAdmission((_, response) => begun.push(response), {
    atOnce: 1,
    mostWaiting: 1,
    turnMs,
  });
  const server = http.createServer((request, response) => {
    arrived++;
    handle(request, response);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close().closeAllConnections());
  const { port } = server.address() as AddressInfo;

  async function send(path: string, options: RequestInit = {}) {
    const before = arrived;
    const answer = fetch(`http://127.0.0.1:${port}${path}`, options);
    answer.catch(() => {});
    await vi.waitUntil(() => arrived > before, { timeout: 10_000 });
    return { answer };
  }
  return { send, begun, paths: () => begun.map(({ req }) => req.url) };
}

test("past its capacity the server says busy at once, to pages before forms", async () => {
  const { send, begun, paths } = await serve();
  await send("/first");
  await send("/second");
  const page = await (await send("/third")).answer;
  expect([page.status, page.headers.get("retry-after")]).toEqual([503, "3"]);

  await send("/form", { method: "POST" });
  const form = await (await send("/late-form", { method: "POST" })).answer;
  expect([form.status, await form.text()]).toEqual([503, "Matchdesk is busy."]);

  await send("/api/health");
  expect(paths()).toEqual(["/first", "/api/health"]);
  begun[0]!.end();
  await vi.waitUntil(() => begun.length === 3, { timeout: 10_000 });
  expect(paths().at(-1)).toBe("/second");
});

test("a page that is drawn again in place is never refused, since its forms would be lost", async () => {
  const { send, begun, paths } = await serve();
  await send("/first");
  await send("/second");
  const tree = encodeURIComponent(JSON.stringify(["", { children: [] }, null, "refetch", 16]));
  await send("/again", { headers: { "next-router-state-tree": tree } });
  for (const at of [0, 1]) {
    begun[at]!.end();
    await vi.waitUntil(() => begun.length === at + 2, { timeout: 10_000 });
  }
  expect(paths().at(-1)).toBe("/again");
});

test("a page that waits for the database does not hold up the next", async () => {
  const { send, begun } = await serve(20);
  await send("/slow");
  await send("/next");
  await expect.poll(() => begun.length, { timeout: 10_000 }).toBe(2);
});
