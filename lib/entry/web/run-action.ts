import "server-only";
import { refresh } from "next/cache";
import type { Actor } from "@/lib/access/actor";
import type { OpenSession } from "@/lib/access/sign-in/find-session";
import { Refusal, Stale } from "@/lib/core/values/refusal";
import { log } from "@/lib/platform/log";
import type { ActionResult, ActionSuccess } from "./action-result";
import { formValues } from "./form-values";
import { currentSession, signedInActor } from "./session";

const SIGNED_OUT = "You are signed out. Sign in from another tab, then try again.";

/** Turns a refusal into something a form can show, and keeps every other error's text on the server. */
export async function runPublicAction<T = never>(
  work: () => Promise<ActionSuccess<T> | void>,
): Promise<ActionResult<T>> {
  try {
    return { ok: true, ...(await work()) };
  } catch (error) {
    if (error instanceof Refusal) return { ok: false, error: error.message, fields: error.fields };
    log.error({ err: error }, "An action failed");
    return { ok: false, error: "Something went wrong on the server. Try again.", fields: {} };
  }
}

/** The body of a server action. `readOnly` skips drawing the page again afterwards. */
export function runAction<T = never>(
  work: (actor: Actor) => Promise<ActionSuccess<T> | void>,
  { readOnly = false } = {},
): Promise<ActionResult<T>> {
  return runPublicAction(async () => {
    const actor = await signedInActor();
    if (!actor) throw new Refusal(SIGNED_OUT);
    const success = await work(actor).catch((error: unknown) => {
      // Drawn in place, the page shows what is new and its forms keep what was typed.
      if (error instanceof Stale) refresh();
      throw error;
    });
    if (!readOnly && !success?.goTo) refresh();
    return success;
  });
}

/** An action for someone who has a session, though perhaps not yet a finished sign-in. */
export function runSessionAction<T = never>(
  work: (session: OpenSession) => Promise<ActionSuccess<T> | void>,
): Promise<ActionResult<T>> {
  return runPublicAction(async () => {
    const session = await currentSession();
    if (!session) throw new Refusal(SIGNED_OUT);
    return work(session);
  });
}

/** An action that hands a form to one use case, and stays on the page. */
export function runForm(
  useCase: (actor: Actor, input: unknown) => Promise<unknown>,
  form: FormData,
  message: string,
): Promise<ActionResult> {
  return runAction(async (actor) => {
    await useCase(actor, formValues(form));
    return { message };
  });
}
