"use server";

import { noteActivity } from "@/lib/access/sign-in/find-session";
import {
  acceptBanner,
  changePassword,
  newRecoveryCodes,
  resumeSession,
} from "@/lib/access/sign-in/own-account";
import { checkCode, enroll } from "@/lib/access/sign-in/second-factor";
import type { ActionResult } from "@/lib/entry/web/action-result";
import { formValues } from "@/lib/entry/web/form-values";
import { runSessionAction } from "@/lib/entry/web/run-action";

export async function enrollAction(form: FormData): Promise<ActionResult<string[]>> {
  return runSessionAction(async (session) => ({
    data: await enroll(session, String(form.get("code"))),
  }));
}

export async function checkCodeAction(form: FormData): Promise<ActionResult> {
  return runSessionAction((session) => checkCode(session, String(form.get("code"))));
}

export async function acceptBannerAction(): Promise<ActionResult> {
  return runSessionAction(acceptBanner);
}

export async function resumeAction(form: FormData): Promise<ActionResult> {
  return runSessionAction((session) => resumeSession(session, form.get("current")));
}

export async function changePasswordAction(form: FormData): Promise<ActionResult> {
  return runSessionAction(async (session) => {
    await changePassword(session, formValues(form));
    return { message: "Your password is changed." };
  });
}

export async function newRecoveryCodesAction(form: FormData): Promise<ActionResult<string[]>> {
  return runSessionAction(async (session) => ({
    data: await newRecoveryCodes(session, form.get("current")),
  }));
}

interface SessionStatus {
  username: string;
  /** Zero while the screen must stay hidden. */
  idleMsLeft: number;
}

/** `active` says that the user has typed or moved since the last time. */
export async function sessionStatusAction(active: boolean): Promise<ActionResult<SessionStatus>> {
  return runSessionAction(async (session) => {
    if (session.step === null && active) await noteActivity(session);
    return {
      data: { username: session.user.username, idleMsLeft: session.step ? 0 : session.idleMsLeft },
    };
  });
}
