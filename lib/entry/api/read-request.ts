import { Readable } from "node:stream";
import type { ReadableStream } from "node:stream/web";
import { z } from "zod";
import { formatSize } from "@/lib/core/records/limits";
import { Problem, faultyFields } from "./problem";

const JSON_BYTES = 2 * 1024 ** 2;

/** Only a plain word is repeated, because a sender's slip could put an SSN in a name's place. */
function shownKey(key: string): string {
  return /^[a-z_-]{1,40}\d?$/i.test(key) ? key : "(other)";
}

function faultsOf(issue: z.core.$ZodIssue): [field: string, detail: string][] {
  if (issue.code !== "unrecognized_keys") {
    return [[z.core.toDotPath(issue.path) || "(body)", issue.message.replace(/\.?$/, ".")]];
  }
  const paths = issue.keys.map((key) => z.core.toDotPath([...issue.path, shownKey(key)]));
  return paths.map((path) => [path, "There is no such field."]);
}

export function parseFields<S extends z.ZodType>(schema: S, given: unknown): z.output<S> {
  const parsed = schema.safeParse(given);
  if (parsed.success) return parsed.data;
  throw faultyFields(Object.fromEntries(parsed.error.issues.flatMap(faultsOf)));
}

export function queryOf(request: Request): Record<string, unknown> {
  const query = new URL(request.url).searchParams;
  // A name given twice becomes a list, which no schema takes.
  const valueOf = (name: string): unknown =>
    query.getAll(name).length > 1 ? query.getAll(name) : query.get(name);
  return Object.fromEntries([...query.keys()].map((name) => [name, valueOf(name)]));
}

function tooLarge(limit: number): Problem {
  return new Problem(413, `The body is larger than ${formatSize(limit)}.`);
}

/** The body as it arrives. It stops at the limit, whatever length the sender stated. */
export async function* bodyOf(request: Request, limit: number): AsyncGenerator<Uint8Array> {
  if (Number(request.headers.get("content-length")) > limit) throw tooLarge(limit);
  if ((request.headers.get("content-encoding") ?? "identity") !== "identity") {
    throw new Problem(415, "Send the body uncompressed, without a Content-Encoding.");
  }
  if (!request.body) return;
  let size = 0;
  try {
    for await (const piece of Readable.fromWeb(request.body as ReadableStream)) {
      size += piece.length;
      if (size > limit) break;
      yield piece;
    }
  } catch {
    throw new Problem(400, "Only part of the body arrived. Send it again.");
  }
  if (size > limit) throw tooLarge(limit);
}

export async function readJson(request: Request): Promise<unknown> {
  if (!/^application\/json\s*(;|$)/i.test(request.headers.get("content-type") ?? "")) {
    throw new Problem(415, "The Content-Type must be application/json.");
  }
  const pieces: Uint8Array[] = [];
  for await (const piece of bodyOf(request, JSON_BYTES)) pieces.push(piece);
  try {
    return JSON.parse(new TextDecoder("utf-8", { fatal: true }).decode(Buffer.concat(pieces)));
  } catch {
    // The parser's own message quotes the body.
    throw new Problem(400, "The body is not valid JSON in UTF-8.");
  }
}
