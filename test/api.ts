import { expect } from "vitest";
import { z } from "zod";
import * as route from "@/app/api/v1/[[...path]]/route";
import { createToken } from "@/lib/admin/tokens/manage-tokens";
import { SCOPES } from "@/lib/admin/tokens/scopes";
import { system } from "./agency";

export function newToken(name: string, scopes: readonly string[] = SCOPES) {
  return createToken(system, { name, scopes });
}

function send(line: string, init: RequestInit = {}) {
  const [method, address] = line.split(" ") as [keyof typeof route, string];
  const request = new Request(`http://localhost/api/v1${address}`, { method, ...init });
  const path = new URL(request.url).pathname.split("/").slice(3);
  return route[method](request, { params: Promise.resolve({ path }) });
}

export const published = await (await send("GET /openapi.json")).json();

function promisedSchema(line: string, { status, headers }: Response) {
  const [method, address] = line.split(/[ ?]/) as [string, string];
  const operation = published.paths[address.replace(/(?<=.)\/.*/, "/{id}")]?.[method.toLowerCase()];
  const { content } =
    status < 400 ? operation.responses[status] : published.components.responses.Problem;
  return z.fromJSONSchema(content[headers.get("content-type")!].schema);
}

/** Calls the real route handler. Every answer must satisfy the published document, and hold no SSN. */
export async function call(
  token: string,
  line: string,
  body?: unknown,
  headers: Record<string, string> = {},
) {
  const raw = typeof body === "string" || body instanceof ReadableStream;
  const response = await send(line, {
    headers: { authorization: `Bearer ${token}`, "content-type": "application/json", ...headers },
    body: raw ? body : JSON.stringify(body),
    duplex: "half",
  } as RequestInit);
  const text = await response.text();
  expect(text).not.toMatch(/\b900-?10-?\d{4}/);
  const answer = response.headers.get("content-type")!.includes("json") ? JSON.parse(text) : text;
  promisedSchema(line, response).parse(answer);
  return { status: response.status, headers: response.headers, body: answer };
}
