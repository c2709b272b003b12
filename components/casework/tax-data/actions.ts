"use server";

import { authorizeUser } from "@/lib/admin/users/authorize-user";
import { type TaxSubject, logTaxPrint } from "@/lib/casework/tax-data/log-tax-print";
import type { ActionResult } from "@/lib/entry/web/action-result";
import { runAction } from "@/lib/entry/web/run-action";

export async function logTaxPrintAction(subject: TaxSubject): Promise<ActionResult> {
  return runAction((actor) => logTaxPrint(actor, subject), { readOnly: true });
}

export async function authorizeUserAction(form: FormData): Promise<ActionResult> {
  return runAction(async (actor) => {
    const ends = form.has("end");
    const until = ends ? null : (form.get("until") ?? "");
    await authorizeUser(actor, { username: form.get("username"), until });
    return { message: ends ? "Authorization ended." : "Authorization saved." };
  });
}
