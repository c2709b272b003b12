// @ts-check
// Usage: serve.mjs dev|start HOST PORT PROCESSES. A front process takes every request and hands it
// to one of several that draw pages. It does nothing else, so it can always answer "busy" at once.
// All end with the process that started it, which holds the other end of standard input. That
// closes however the parent ends, `kill -9` included.
import { fork } from "node:child_process";
import { once } from "node:events";
import http from "node:http";
import { withAdmission } from "./admission.mjs";
import { forwardTo } from "./forward.mjs";

const GRACE_MS = 5000;
/** An upload may take as long as it needs, but not stand still. */
const IDLE_MS = 300_000;
const ANY_LENGTH = { requestTimeout: 0, headersTimeout: 60_000 };

/** For each process. More at once would only take turns on its one thread, and all finish late. */
const AT_ONCE = 4;
/** For each process: about a second of work. */
const MOST_WAITING = 40;
/** A page that takes longer is waiting for the database, and leaves the thread to others. */
const TURN_MS = 1000;

const [mode, hostname = "", port = "", processes = "1"] = process.argv.slice(2);

/** @param {() => void} stop */
function whenParentEnds(stop) {
  process.stdin.resume().once("close", () => {
    stop();
    setTimeout(() => process.exit(1), GRACE_MS);
  });
}

async function develop() {
  process.argv.splice(2, Infinity, "dev", "--hostname", hostname, "--port", port);
  whenParentEnds(() => process.kill(process.pid, "SIGTERM"));
  await import("next/dist/bin/next");
}

async function drawPages() {
  process.once("disconnect", () => process.exit(0));
  const { default: next } = await import("next");
  const app = next({ hostname, port: Number(port) });
  await app.prepare();
  // Only the front closes a connection, so it never writes to one that is just closing.
  const server = http.createServer({ ...ANY_LENGTH, keepAliveTimeout: 0 }, app.getRequestHandler());
  await once(server.listen(0, "127.0.0.1"), "listening");
  process.send?.(/** @type {import("node:net").AddressInfo} */ (server.address()).port);
}

/** If one process ends, so does the web app, which whatever supervises Matchdesk then starts again. */
async function front() {
  const server = http.createServer(ANY_LENGTH);
  whenParentEnds(() => {
    server.close(() => process.exit(0));
    setInterval(() => server.closeIdleConnections(), 50);
  });
  const ports = await Promise.all(
    Array.from({ length: Number(processes) }, async () => {
      const child = fork(import.meta.filename, ["pages", hostname, port], {
        stdio: ["ignore", "inherit", "inherit", "ipc"],
      });
      child.once("exit", () => process.exit(1));
      return Number(await once(child, "message").then(([message]) => message));
    }),
  );
  const handle = withAdmission(forwardTo(ports), {
    atOnce: AT_ONCE * ports.length,
    mostWaiting: MOST_WAITING * ports.length,
    turnMs: TURN_MS,
  });
  server.on("request", (request, response) => {
    // With a listener here, Node leaves alone an answer that is slow to make.
    response.setTimeout(IDLE_MS, () => request.complete || request.destroy());
    handle(request, response);
  });
  server.listen(Number(port), hostname);
}

await (mode === "dev" ? develop() : mode === "pages" ? drawPages() : front());
