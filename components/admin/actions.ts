"use server";

import { Readable } from "node:stream";
import type { Actor } from "@/lib/access/actor";
import { addUser } from "@/lib/admin/users/add-user";
import { changeUser } from "@/lib/admin/users/change-user";
import { deactivateUser } from "@/lib/admin/users/deactivate-user";
import { type Invited, importUsers } from "@/lib/admin/users/import-users";
import { inviteUser } from "@/lib/admin/users/invite-user";
import { reactivateUser } from "@/lib/admin/users/reactivate-user";
import { resetSecondFactor, unlockUser } from "@/lib/admin/users/restore-access";
import type { UserInput } from "@/lib/admin/users/user-input";
import { changeCode } from "@/lib/casework/dispositions/change-code";
import type { ActionResult } from "@/lib/entry/web/action-result";
import { runAction, runForm } from "@/lib/entry/web/run-action";

function toUserInput(form: FormData): UserInput {
  const text = (name: string): string => String(form.get(name) ?? "");
  return {
    username: text("username"),
    name: text("name"),
    roles: form.getAll("roles").map(String),
    office: text("office"),
    unit: text("unit"),
    agreementUntil: text("agreementUntil"),
  };
}

export async function addUserAction(form: FormData): Promise<ActionResult<string>> {
  return runAction(async (actor) => ({ data: await addUser(actor, toUserInput(form)) }));
}

export async function changeUserAction(form: FormData): Promise<ActionResult> {
  return runAction(async (actor) => {
    await changeUser(actor, toUserInput(form));
    return { message: "Changes saved." };
  });
}

export async function importUsersAction(form: FormData): Promise<ActionResult<Invited[]>> {
  const file = form.get("file");
  const bytes = Readable.from(file instanceof File ? [Buffer.from(await file.arrayBuffer())] : []);
  return runAction(async (actor) => ({ data: await importUsers(actor, bytes) }));
}

export async function inviteUserAction(form: FormData): Promise<ActionResult<string>> {
  return runAction(async (actor) => ({
    data: await inviteUser(actor, String(form.get("username"))),
  }));
}

function onUser(
  form: FormData,
  change: (actor: Actor, username: string) => Promise<void>,
  outcome: string,
): Promise<ActionResult> {
  const username = String(form.get("username"));
  return runForm((actor) => change(actor, username), form, `${username} ${outcome}.`);
}

export async function deactivateUserAction(form: FormData): Promise<ActionResult> {
  const successor = String(form.get("successor") ?? "");
  return onUser(
    form,
    (actor, username) => deactivateUser(actor, username, successor),
    "is deactivated",
  );
}

export async function reactivateUserAction(form: FormData): Promise<ActionResult> {
  return onUser(form, reactivateUser, "is active again");
}

export async function unlockUserAction(form: FormData): Promise<ActionResult> {
  return onUser(form, unlockUser, "is unlocked");
}

export async function resetFactorAction(form: FormData): Promise<ActionResult> {
  return onUser(form, resetSecondFactor, "sets up a new second factor at the next sign-in");
}

export async function changeCodeAction(form: FormData): Promise<ActionResult> {
  return runForm(changeCode, form, "The code is saved.");
}
