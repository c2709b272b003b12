"use server";

import { formatDate } from "@/lib/core/values/day";
import { countOf } from "@/lib/core/values/words";
import type { ActionResult } from "@/lib/entry/web/action-result";
import { formValues } from "@/lib/entry/web/form-values";
import { runAction } from "@/lib/entry/web/run-action";
import { type SolqResult, askSsaNow } from "@/lib/files/solq/ask-ssa-now";
import type { Gateway } from "@/lib/files/solq/gateway";
import { dismissException } from "@/lib/partners/requests/dismiss-exception";
import { requestClaim } from "@/lib/partners/requests/request-claim";
import { type Requested, requestSves } from "@/lib/partners/requests/request-sves";
import { resendRequest } from "@/lib/partners/requests/resend-request";
import { withdrawRequest } from "@/lib/partners/requests/withdraw-request";

const QUEUED = "The request goes to SSA in the next SVES file.";

export async function requestSvesAction(form: FormData): Promise<ActionResult<Requested>> {
  return runAction(async (actor) => {
    const data = await requestSves(actor, formValues(form));
    return { data, message: data.existing ? undefined : QUEUED };
  });
}

function outcomeOf({ existing, request }: Requested): { message: string } {
  return {
    message: existing
      ? `That was already requested on ${formatDate(request.requestedOn)}.`
      : QUEUED,
  };
}

export async function requestClaimAction(form: FormData): Promise<ActionResult> {
  return runAction(async (actor) => outcomeOf(await requestClaim(actor, formValues(form))));
}

export async function requestAtOnceAction(form: FormData): Promise<ActionResult> {
  return runAction(async (actor) => outcomeOf(await requestSves(actor, formValues(form))));
}

/** Loaded only when it is used, which is in training. */
async function loadSimulatedSsa(): Promise<Gateway> {
  return (await import("@/lib/entry/training/simulated-ssa/solq")).answerCommarea;
}

export async function askSsaNowAction(form: FormData): Promise<ActionResult<SolqResult>> {
  return runAction<SolqResult>(async (actor) => {
    const data = await askSsaNow(actor, formValues(form), loadSimulatedSsa);
    if (!data.answered) return { data };
    const alerts = data.alertsOpened > 0 ? `, with ${countOf(data.alertsOpened, "new alert")}` : "";
    return { data, message: `SSA answered${alerts}.` };
  });
}

export async function resendRequestAction(form: FormData): Promise<ActionResult> {
  return runAction(async (actor) => {
    await resendRequest(actor, form.get("id"));
    return { message: QUEUED };
  });
}

export async function withdrawRequestAction(form: FormData): Promise<ActionResult> {
  return runAction(async (actor) => {
    await withdrawRequest(actor, form.get("id"));
    return { message: "Request withdrawn." };
  });
}

export async function dismissExceptionAction(form: FormData): Promise<ActionResult> {
  return runAction(async (actor) => {
    await dismissException(actor, form.get("id"));
    return { message: "The answer is destroyed." };
  });
}
