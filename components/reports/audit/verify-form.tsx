"use client";

import { type ReactNode, useState } from "react";
import { ActionForm, SubmitButton } from "@/components/ui/action-form";
import { TextField } from "@/components/ui/fields";
import { Notice } from "@/components/ui/notice";
import type { LogCheck } from "@/lib/admin/audit-chain/verify-log";
import { verifyLogAction } from "./actions";

export function VerifyForm(): ReactNode {
  const [verdict, setVerdict] = useState<LogCheck | null>(null);
  const verify: typeof verifyLogAction = (form) => {
    setVerdict(null);
    return verifyLogAction(form);
  };
  return (
    <ActionForm action={verify} onDone={setVerdict}>
      <TextField
        name="head"
        label="A head that you wrote down (optional)"
        hint="The log must still hold it."
        className="max-w-md"
      />
      <SubmitButton>Verify now</SubmitButton>
      {verdict && (
        <Notice role="status" tone={verdict.sound ? "success" : "danger"} title={verdict.summary}>
          <ul>
            {verdict.problems.map((problem, index) => (
              <li key={index}>{problem}</li>
            ))}
          </ul>
          {verdict.caution}
        </Notice>
      )}
    </ActionForm>
  );
}
