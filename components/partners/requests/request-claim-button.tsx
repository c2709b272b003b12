import type { ReactNode } from "react";
import { ActionForm, SubmitButton } from "@/components/ui/action-form";
import { requestClaimAction } from "./actions";

interface RequestClaimButtonProps {
  personId: number;
  /** The stored SVES response that names the claim. The number itself stays on the server. */
  recordRef: { fileId: number; line: number };
  /** A place among the record's cross-references, from 0, or its dual entitlement. */
  index: number | "dual";
}

export function RequestClaimButton({
  personId,
  recordRef: { fileId, line },
  index,
}: RequestClaimButtonProps): ReactNode {
  return (
    <ActionForm action={requestClaimAction} className="space-y-2">
      {Object.entries({ personId, fileId, line, index }).map(([name, value]) => (
        <input key={name} type="hidden" name={name} value={value} />
      ))}
      <SubmitButton small variant="secondary">
        Request this claim
      </SubmitButton>
    </ActionForm>
  );
}
