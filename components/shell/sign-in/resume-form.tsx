"use client";

import type { ReactNode } from "react";
import { ActionForm, SubmitButton } from "@/components/ui/action-form";
import { buttonClass } from "@/components/ui/button";
import { resumeAction } from "./actions";
import { CurrentPasswordField } from "./fields";

/** In a tab of its own, so that what was typed in this one is kept. */
export function SignInElsewhere(): ReactNode {
  return (
    <a href="/sign-in" target="_blank" className={buttonClass({ variant: "primary" })}>
      Sign in again, in a new tab
    </a>
  );
}

export function ResumeForm({ method, onDone }: { method: string; onDone(): void }): ReactNode {
  if (method === "provider") return <SignInElsewhere />;
  return (
    <ActionForm className="grid gap-4" action={resumeAction} onDone={onDone}>
      {method === "password" && <CurrentPasswordField />}
      <SubmitButton>Show the screen</SubmitButton>
    </ActionForm>
  );
}
