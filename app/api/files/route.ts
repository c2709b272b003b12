import { Readable } from "node:stream";
import type { ReadableStream } from "node:stream/web";
import { fileUrl } from "@/lib/core/values/urls";
import type { ActionResult } from "@/lib/entry/web/action-result";
import { formValues } from "@/lib/entry/web/form-values";
import { runRoute } from "@/lib/entry/web/run-route";
import { readOptions } from "@/lib/files/intake/options-input";
import { storeFile } from "@/lib/files/intake/store-file";

/**
 * The body is the file itself, so that it streams. What it is comes in a header, because a file's
 * name can hold an SSN and must stay out of the URL.
 */
export function POST(request: Request): Promise<Response> {
  return runRoute(request, async (actor) => {
    const about = new URLSearchParams(request.headers.get("x-file") ?? "");
    const { fileId, duplicate } = await storeFile(actor, {
      source: about.get("source") ?? "",
      name: about.get("name") ?? "upload",
      receivedOn: about.get("receivedOn") || undefined,
      mapping: about.get("mapping") || undefined,
      options: readOptions(formValues(about)),
      preview: about.has("preview"),
      statedSize: Number(about.get("size")),
      bytes: request.body ? Readable.fromWeb(request.body as ReadableStream) : Readable.from([]),
    });
    const message = duplicate ? "This file was imported before. Nothing changed." : undefined;
    return Response.json({ ok: true, message, goTo: fileUrl(fileId) } satisfies ActionResult);
  });
}
