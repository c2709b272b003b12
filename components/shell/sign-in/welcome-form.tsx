"use client";

import type { ReactNode } from "react";
import { ActionForm, SubmitButton } from "@/components/ui/action-form";
import { TextField } from "@/components/ui/fields";
import type { ActionResult } from "@/lib/entry/web/action-result";
import { NewPasswordFields } from "./fields";
import { signInWith } from "./sign-in-with";

interface WelcomeFormProps {
  token: string;
  /** Absent for the first admin, who chooses one. */
  username?: string;
  shortest: number;
  accept: (form: FormData) => Promise<ActionResult<string>>;
}

export function WelcomeForm({ token, username, shortest, accept }: WelcomeFormProps): ReactNode {
  async function acceptAndSignIn(form: FormData): Promise<ActionResult> {
    const accepted = await accept(form);
    if (!accepted.ok) return accepted;
    // A sign-in that works leaves this page. The link is used up either way.
    await signInWith(String(accepted.data), String(form.get("password"))).catch(() => null);
    return { ok: true, message: "Your password is set. Sign in with it.", goTo: "/sign-in" };
  }

  return (
    <ActionForm className="grid gap-4" action={acceptAndSignIn}>
      <input type="hidden" name="token" value={token} />
      <TextField
        name="username"
        label="User name"
        hint={!username && "Short, with no spaces. It cannot be changed later."}
        defaultValue={username}
        readOnly={Boolean(username)}
        autoComplete="username"
        autoCapitalize="none"
        required
      />
      {!username && <TextField name="name" label="Full name" autoComplete="name" required />}
      <NewPasswordFields shortest={shortest} />
      <SubmitButton>{username ? "Set password and sign in" : "Create account"}</SubmitButton>
    </ActionForm>
  );
}
