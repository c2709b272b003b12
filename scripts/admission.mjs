// @ts-check
// Lets a few pages be drawn at a time, and answers "busy" at once when too many wait for their turn.

/** @typedef {import("node:http").IncomingMessage} Request */
/** @typedef {import("node:http").ServerResponse} Response */
/** @typedef {(request: Request, response: Response) => unknown} Handler */

const BUSY = "Matchdesk is busy.";
const BUSY_PAGE = `<!doctype html><html lang="en"><meta charset="utf-8"><meta http-equiv="refresh" content="3">
<title>Busy · Matchdesk</title><main><h1>${BUSY}</h1><p>This page tries again in a moment.</p></main></html>`;

/**
 * A page that is drawn again in place. The browser would answer a refusal by loading it afresh,
 * and lose what was typed on it.
 * @param {Request} request
 */
function isRedraw({ headers }) {
  return /%22refetch%22(%2C\w+)*%5D$/.test(String(headers["next-router-state-tree"]));
}

/** @type {Handler} */
function refuse(request, response) {
  const isForm = request.method === "POST";
  // Next hands a form the text of an answer only if its type is exactly this.
  const type = isForm ? "text/plain" : "text/html; charset=utf-8";
  request.resume();
  response.writeHead(503, {
    "content-type": type,
    "retry-after": "3",
    "cache-control": "no-store",
  });
  response.end(isForm ? BUSY : BUSY_PAGE);
}

/**
 * Uploads, downloads, the API and static files are let through.
 * @param {Handler} handle
 * @param {{ atOnce: number, mostWaiting: number, turnMs: number }} limits A turn ends with its page, or after `turnMs`.
 * @returns {Handler}
 */
export function withAdmission(handle, { atOnce, mostWaiting, turnMs }) {
  /** @type {[Request, Response][]} */
  const waiting = [];
  let running = 0;

  function admit() {
    while (running < atOnce && waiting.length > 0) {
      const [request, response] = /** @type {[Request, Response]} */ (waiting.shift());
      if (request.socket.destroyed) continue;
      running++;
      const timer = setTimeout(endTurn, turnMs);
      response.once("close", endTurn);
      handle(request, response);

      function endTurn() {
        clearTimeout(timer);
        response.off("close", endTurn);
        running--;
        admit();
      }
    }
  }

  return (request, response) => {
    if (/^\/(api|_next)\//.test(request.url ?? "")) return handle(request, response);
    // Work that someone is saving is turned away last.
    const room = request.method === "POST" ? 2 * mostWaiting : mostWaiting;
    if (waiting.length >= room && !isRedraw(request)) return refuse(request, response);
    waiting.push([request, response]);
    return admit();
  };
}
