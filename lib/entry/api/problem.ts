import { z } from "zod";
import { Forbidden, NotFound, Refusal } from "@/lib/core/values/refusal";

export const PROBLEM_TYPE = "application/problem+json";

const TITLES = {
  400: "Bad Request",
  401: "Unauthorized",
  403: "Forbidden",
  404: "Not Found",
  405: "Method Not Allowed",
  409: "Conflict",
  413: "Content Too Large",
  415: "Unsupported Media Type",
  422: "Unprocessable Content",
  429: "Too Many Requests",
  500: "Internal Server Error",
  503: "Service Unavailable",
};

const FIELDS_EXPLAINED = 100;

/** RFC 9457 */
export const problemSchema = z.object({
  type: z.literal("about:blank"),
  title: z.string(),
  status: z.int(),
  detail: z.string(),
  errors: z
    .array(z.object({ field: z.string(), detail: z.string() }))
    .describe(`The first ${FIELDS_EXPLAINED} faulty fields, such as cases[0].members[1].dob.`),
});

/** A refusal with a status of its own. */
export class Problem extends Refusal {
  constructor(
    readonly status: keyof typeof TITLES,
    message: string,
    readonly headers: Readonly<Record<string, string>> = {},
  ) {
    super(message);
  }
}

export function tryLater(status: 429 | 503, cause: string, seconds: number): Problem {
  return new Problem(status, cause, { "retry-after": String(seconds) });
}

export function faultyFields(fields: Readonly<Record<string, string>>): Refusal {
  const [field, detail] = Object.entries(fields)[0]!;
  return new Refusal(`Nothing changed. ${field}: ${detail}`, fields);
}

export function statusOf(refusal: Refusal): keyof typeof TITLES {
  if (refusal instanceof Problem) return refusal.status;
  if (refusal instanceof Forbidden) return 403;
  return refusal instanceof NotFound ? 404 : 422;
}

export function problemResponse(refusal: Refusal): Response {
  const status = statusOf(refusal);
  const body: z.output<typeof problemSchema> = {
    type: "about:blank",
    title: TITLES[status],
    status,
    detail: refusal.message,
    errors: Object.entries(refusal.fields)
      .slice(0, FIELDS_EXPLAINED)
      .map(([field, detail]) => ({ field, detail })),
  };
  const headers = refusal instanceof Problem ? refusal.headers : {};
  return Response.json(body, { status, headers: { ...headers, "content-type": PROBLEM_TYPE } });
}
