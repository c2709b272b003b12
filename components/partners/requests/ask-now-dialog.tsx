"use client";

import { useRouter } from "next/navigation";
import { type ReactNode, useState } from "react";
import { ActionForm, DialogButtons } from "@/components/ui/action-form";
import { DialogButton, useCloseDialog } from "@/components/ui/dialog";
import { Notice } from "@/components/ui/notice";
import { personUrl } from "@/lib/core/values/urls";
import type { SolqResult } from "@/lib/files/solq/ask-ssa-now";
import { askSsaNowAction, resendRequestAction } from "./actions";
import { type AskProps, NumberFields } from "./number-fields";

function AskNowForm(props: AskProps): ReactNode {
  const [failure, setFailure] = useState<(SolqResult & { answered: false }) | null>(null);
  const close = useCloseDialog();
  const router = useRouter();

  function show(result: SolqResult): void {
    if (!result.answered) return setFailure(result);
    close?.();
    router.push(personUrl(result.personId));
  }

  if (failure?.canQueue) {
    return (
      <ActionForm key="queue" action={resendRequestAction}>
        <input type="hidden" name="id" value={failure.requestId} />
        <Notice tone="warning" role="alert" title={failure.outcome}>
          The same question can go in the next SVES file, which SSA answers overnight.
        </Notice>
        <DialogButtons>Queue it overnight</DialogButtons>
      </ActionForm>
    );
  }
  return (
    <ActionForm action={askSsaNowAction} onDone={show}>
      {failure && (
        <Notice tone="warning" role="alert" title={failure.outcome}>
          Check the number, name and birth date on the case, then ask again.
        </Notice>
      )}
      <p>SSA answers in seconds about the SSN, Social Security, SSI and Medicare.</p>
      <NumberFields {...props} />
      <DialogButtons>Ask now</DialogButtons>
    </ActionForm>
  );
}

export function AskNowDialog(props: AskProps): ReactNode {
  return (
    <DialogButton variant="primary" label="Ask SSA now" title="Ask SSA now (SOLQ)">
      <AskNowForm {...props} />
    </DialogButton>
  );
}
