import { Readable } from "node:stream";

const TYPES: Record<string, string> = {
  txt: "text/plain; charset=utf-8",
  csv: "text/csv; charset=utf-8",
  pdf: "application/pdf",
  png: "image/png",
  jpg: "image/jpeg",
  gif: "image/gif",
  webp: "image/webp",
  tif: "image/tiff",
  heic: "image/heic",
  json: "application/json",
  xlsx: "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
};

/** A file for the browser to save, and never to keep in a cache. `name` is one of our own making. */
export function download(name: string, content: AsyncIterable<Buffer | string> | Buffer): Response {
  const body = Readable.toWeb(Readable.from(content, { objectMode: false }));
  return new Response(body as ReadableStream, {
    headers: {
      "content-type": TYPES[name.split(".").at(-1)!] ?? "application/octet-stream",
      "content-disposition": `attachment; filename="${name}"`,
      "cache-control": "no-store",
      // Should a browser open it all the same, it gets no script and no part of this site.
      "content-security-policy": "sandbox; default-src 'none'",
    },
  });
}

/** A PDF of our own making, for the browser to show and print. */
export function showPdf(name: string, pdf: Buffer): Response {
  return new Response(new Uint8Array(pdf), {
    headers: {
      "content-type": TYPES.pdf!,
      "content-disposition": `inline; filename="${name}"`,
      "cache-control": "no-store",
    },
  });
}
