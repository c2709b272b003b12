"use client";

import { type ReactNode, useState } from "react";
import { ActionForm, SubmitButton } from "@/components/ui/action-form";
import { Button } from "@/components/ui/button";
import { CopyButton } from "@/components/ui/copy-button";
import { Notice } from "@/components/ui/notice";
import type { ActionResult } from "@/lib/entry/web/action-result";

function goOn(): void {
  window.location.replace("/");
}

interface StepFormProps {
  /** Recovery codes that it gives are shown. */
  action: (form: FormData) => Promise<ActionResult<string[]>>;
  confirm: string;
  children?: ReactNode;
}

/** One step of signing in. The server decides what comes next. */
export function StepForm({ action, confirm, children }: StepFormProps): ReactNode {
  const [codes, setCodes] = useState<string[]>();
  if (!codes) {
    return (
      <ActionForm
        className="grid gap-4"
        action={action}
        onDone={(given) => (given ? setCodes(given) : goOn())}
      >
        {children}
        <SubmitButton>{confirm}</SubmitButton>
      </ActionForm>
    );
  }
  return (
    <div className="grid gap-4">
      <Notice role="status" tone="warning" title="Keep these recovery codes somewhere safe">
        Each works once, in place of the app&apos;s code. They will not be shown again.
      </Notice>
      <ul aria-label="Recovery codes" className="grid grid-cols-2 gap-1 font-mono text-[13px]">
        {codes.map((code) => (
          <li key={code}>{code}</li>
        ))}
      </ul>
      <CopyButton text={codes.join("\n")}>Copy them</CopyButton>
      <Button variant="primary" onClick={goOn}>
        I have kept them
      </Button>
    </div>
  );
}
