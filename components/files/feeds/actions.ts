"use server";

import { Stale } from "@/lib/core/values/refusal";
import type { ActionResult } from "@/lib/entry/web/action-result";
import { formValues } from "@/lib/entry/web/form-values";
import { runAction, runForm } from "@/lib/entry/web/run-action";
import { expectFile, stopExpecting } from "@/lib/files/feeds/calendar/change-calendar";
import {
  deleteFeed,
  fetchHostKey,
  pauseFeed,
  runFeedNow,
  testFeed,
} from "@/lib/files/feeds/manage-feed";
import { saveFeed } from "@/lib/files/feeds/save-feed";

export async function saveFeedAction(form: FormData): Promise<ActionResult> {
  return runAction(async (actor) => {
    const id = await saveFeed(actor, formValues(form));
    return { message: "The feed is saved.", goTo: `/exchanges/feeds/${id}` };
  });
}

export async function fetchHostKeyAction(form: FormData): Promise<ActionResult<string>> {
  return runAction(async (actor) => ({ data: await fetchHostKey(actor, formValues(form)) }), {
    readOnly: true,
  });
}

export async function testFeedAction(form: FormData): Promise<ActionResult> {
  return runAction(async (actor) => ({ message: await testFeed(actor, form.get("id")) }));
}

export async function runFeedAction(form: FormData): Promise<ActionResult> {
  return runAction(async (actor) => {
    const { failed, result } = await runFeedNow(actor, form.get("id"));
    if (failed) throw new Stale(result);
    return { message: result };
  });
}

export async function pauseFeedAction(form: FormData): Promise<ActionResult> {
  return runAction((actor) => pauseFeed(actor, form.get("id"), form.get("paused") === "true"));
}

export async function deleteFeedAction(form: FormData): Promise<ActionResult> {
  return runAction(async (actor) => {
    await deleteFeed(actor, form.get("id"));
    return { message: "The feed is deleted.", goTo: "/exchanges/feeds" };
  });
}

export async function expectFileAction(form: FormData): Promise<ActionResult> {
  return runForm(expectFile, form, "The calendar is saved.");
}

export async function stopExpectingAction(form: FormData): Promise<ActionResult> {
  return runForm(stopExpecting, form, "The file is no longer expected.");
}
