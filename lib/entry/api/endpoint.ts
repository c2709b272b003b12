import type { z } from "zod";
import type { Actor } from "@/lib/access/actor";
import type { Scope } from "@/lib/admin/tokens/scopes";
import type { PolicyAndDate } from "@/lib/platform/current-policy";

export interface Call<Query, Body> {
  actor: Actor;
  now: PolicyAndDate;
  request: Request;
  /** What stood for {id} in the path. */
  id: string | undefined;
  query: Query;
  body: Body;
}

/** One operation. The same description routes it, guards it, checks its input and documents it. */
export interface Endpoint<Query = unknown, Body = unknown, Answer = unknown> {
  name: string;
  method: "GET" | "PUT" | "POST";
  path: string;
  summary: string;
  scope: Scope;
  query?: z.ZodType<Query>;
  body?: z.ZodType<Body>;
  /** The body is a file, which `run` streams. */
  takesFile?: true;
  answer: z.ZodType<Answer>;
  /** 200, unless given. */
  status?: number;
  /** The answer is text of this media type, not JSON. */
  textType?: string;
  /** Writes the call's audit entry before it returns. */
  run(call: Call<Query, Body>): Promise<NoInfer<Answer>>;
}

export function endpoint<Query, Body, Answer>(described: Endpoint<Query, Body, Answer>): Endpoint {
  return described;
}
