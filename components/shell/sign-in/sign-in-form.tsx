"use client";

import type { ReactNode } from "react";
import { ActionForm, SubmitButton } from "@/components/ui/action-form";
import { TextField } from "@/components/ui/fields";
import { signInWith } from "./sign-in-with";

export function SignInForm(): ReactNode {
  return (
    <ActionForm
      className="grid gap-4"
      action={(form) => signInWith(String(form.get("username")), String(form.get("password")))}
    >
      <TextField
        name="username"
        label="User name"
        autoComplete="username"
        autoCapitalize="none"
        spellCheck={false}
        required
      />
      <TextField
        name="password"
        label="Password"
        type="password"
        autoComplete="current-password"
        required
      />
      <SubmitButton>Sign in</SubmitButton>
    </ActionForm>
  );
}
