"use server";

import { createToken, revokeToken } from "@/lib/admin/tokens/manage-tokens";
import type { ActionResult } from "@/lib/entry/web/action-result";
import { formValues } from "@/lib/entry/web/form-values";
import { runAction, runForm } from "@/lib/entry/web/run-action";

export async function createTokenAction(form: FormData): Promise<ActionResult<string>> {
  return runAction(async (actor) => ({
    data: await createToken(actor, { ...formValues(form), scopes: form.getAll("scopes") }),
  }));
}

export async function revokeTokenAction(form: FormData): Promise<ActionResult> {
  return runForm(revokeToken, form, "Token revoked.");
}
