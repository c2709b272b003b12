"use server";

import { type SearchResult, searchClients } from "@/lib/caseload/search-clients";
import type { ActionResult } from "@/lib/entry/web/action-result";
import { runAction } from "@/lib/entry/web/run-action";

/** An action posts its text, which may be an SSN, so that it never stands in a URL. */
export async function searchAction(form: FormData): Promise<ActionResult<SearchResult>> {
  const text = String(form.get("text") ?? "");
  return runAction(async (actor) => ({ data: await searchClients(actor, text) }), {
    readOnly: true,
  });
}
