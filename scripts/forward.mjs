// @ts-check
import http from "node:http";
import { pipeline } from "node:stream";

/** They are about one connection, and not about the message. */
const NOT_PASSED_ON = /^(connection|keep-alive|expect|upgrade)$/i;

/** @param {string[]} rawHeaders */
function passedOn(rawHeaders) {
  return rawHeaders.filter((_, at) => !NOT_PASSED_ON.test(rawHeaders[at - (at % 2)] ?? ""));
}

/**
 * Hands each request to the loopback port that has the fewest under way.
 * @param {number[]} ports
 * @returns {import("./admission.mjs").Handler}
 */
export function forwardTo(ports) {
  const agent = new http.Agent({ keepAlive: true, maxFreeSockets: 16 });
  const targets = ports.map((port) => ({ port, load: 0 }));

  return (request, response) => {
    const target = targets.reduce((best, each) => (each.load < best.load ? each : best));
    const { method, url: path } = request;
    const headers = passedOn(request.rawHeaders);
    const onward = http.request({
      host: "127.0.0.1",
      port: target.port,
      agent,
      method,
      path,
      headers,
    });
    target.load++;

    onward.on("response", (answer) => {
      response.writeHead(answer.statusCode ?? 502, passedOn(answer.rawHeaders));
      // An answer that breaks off must break off for the browser too, and not look whole.
      pipeline(answer, response, () => {});
    });
    onward.on("error", () => response.headersSent || response.destroy());
    response.once("close", () => {
      target.load--;
      if (response.writableFinished && request.complete) return;
      // A refusal can come before the end of an upload, whose rest is then read and dropped.
      request.unpipe(onward).resume();
      onward.destroy();
    });
    request.pipe(onward);
  };
}
