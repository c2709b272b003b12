import { once } from "node:events";
import http from "node:http";
import type { AddressInfo } from "node:net";
import { buffer } from "node:stream/consumers";
import { expect, onTestFinished, test } from "vitest";
import { forwardTo } from "@/scripts/forward.mjs";

async function listen(handler: http.RequestListener) {
  const server = http.createServer(handler);
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close().closeAllConnections());
  return (server.address() as AddressInfo).port;
}

async function behindFront(...handlers: http.RequestListener[]) {
  return `http://127.0.0.1:${await listen(forwardTo(await Promise.all(handlers.map(listen))))}`;
}

const LARGE = Buffer.alloc(20_000_000, "x");

test("a request and its answer pass whole, with the host and every cookie", async () => {
  const url = await behindFront(async (request, response) => {
    const { length } = await buffer(request);
    response.writeHead(201, { "set-cookie": ["a=1", "b=2"] });
    response.end(`${request.headers.host}${request.url} ${length}`);
  });
  const answer = await fetch(`${url}/files?x=1`, { method: "POST", body: LARGE });
  expect([answer.status, answer.headers.getSetCookie()]).toEqual([201, ["a=1", "b=2"]]);
  expect(`http://${await answer.text()}`).toBe(`${url}/files?x=1 20000000`);
});

test("a refusal reaches a sender who has not finished sending", async () => {
  const url = await behindFront((_, response) => response.writeHead(401).end("No"));
  const answer = await fetch(url, { method: "POST", body: LARGE });
  expect([answer.status, await answer.text()]).toEqual([401, "No"]);
});

test("a download that breaks off does not look whole", async () => {
  const url = await behindFront((_, response) => response.write("half", () => response.destroy()));
  await expect(fetch(url).then((answer) => answer.text())).rejects.toThrow();
});

test("a busy process is passed over", async () => {
  const url = await behindFront(
    (_, response) => response.write("never ends"),
    (_, response) => response.end("free"),
  );
  await fetch(url);
  expect(await (await fetch(url)).text()).toBe("free");
});
