"use server";

import { liftHold, placeHold } from "@/lib/admin/retention/change-holds";
import type { ActionResult } from "@/lib/entry/web/action-result";
import { runForm } from "@/lib/entry/web/run-action";

export async function placeHoldAction(form: FormData): Promise<ActionResult> {
  return runForm(placeHold, form, "Placed the legal hold.");
}

export async function liftHoldAction(form: FormData): Promise<ActionResult> {
  return runForm(liftHold, form, "Lifted the legal hold.");
}
