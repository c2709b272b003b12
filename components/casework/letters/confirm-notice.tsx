"use client";

import type { ReactNode } from "react";
import { type Target, TargetFields } from "@/components/casework/target-fields";
import { ActionForm, SubmitButton } from "@/components/ui/action-form";
import type { ReadyNotice } from "@/lib/casework/alert-page/ready-notice";
import { toDecimal } from "@/lib/core/values/money";
import { letterUrl } from "@/lib/core/values/urls";
import { printNoticeAction } from "./actions";

/** Writes the notice with the terms that are on screen, and opens it to print. */
export function ConfirmNotice({
  target,
  notice,
}: {
  target: Target;
  notice: ReadyNotice;
}): ReactNode {
  return (
    <ActionForm
      action={printNoticeAction}
      onDone={(letterId) => window.open(letterUrl(letterId), "_blank")}
      label="Advance notice"
      className="w-full space-y-2"
    >
      <TargetFields {...target} />
      <input type="hidden" name="caseId" value={notice.caseId} />
      <input type="hidden" name="kind" value="adverse-notice" />
      <input type="hidden" name="change.SNAP" value={notice.action} />
      <input type="hidden" name="oldAmount.SNAP" value={toDecimal(notice.paid)} />
      <input type="hidden" name="newAmount.SNAP" value={toDecimal(notice.after)} />
      <input type="hidden" name="effectiveOn" value={notice.effectiveOn} />
      <SubmitButton>Confirm and print the notice</SubmitButton>
    </ActionForm>
  );
}
