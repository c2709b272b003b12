"use client";

import { type ReactNode, useRef, useState } from "react";
import { bulkAction } from "@/components/casework/alerts/actions";
import { ActionForm, SubmitButton } from "@/components/ui/action-form";
import { SelectField, TextField } from "@/components/ui/fields";
import { Link } from "@/components/ui/link";
import { Notice } from "@/components/ui/notice";
import type { Assignable } from "@/lib/casework/alerts/assign-alert";
import type { BulkResult } from "@/lib/casework/alerts/bulk";
import { BULK_CODES, DISPOSITIONS } from "@/lib/core/rules/dispositions";
import { alertUrl } from "@/lib/core/values/urls";
import { countOf } from "@/lib/core/values/words";

/** Goes around a list of alerts with checkboxes. Its bar appears once one is ticked. */
export function BulkActions({
  assignable,
  children,
}: {
  assignable: Assignable[] | null;
  children: ReactNode;
}): ReactNode {
  const bar = useRef<HTMLDivElement>(null);
  const [skipped, setSkipped] = useState<BulkResult["skipped"]>([]);

  function finish(result: BulkResult): void {
    setSkipped(result.skipped);
    bar.current?.closest("form")?.reset();
  }

  return (
    <ActionForm
      action={bulkAction}
      onDone={finish}
      label="Act on several alerts"
      className="group space-y-3"
    >
      {skipped.length > 0 && (
        <Notice tone="warning" role="alert" title={`Skipped ${countOf(skipped.length, "alert")}`}>
          {skipped.map(({ alertId, reason }) => (
            <p key={alertId}>
              <Link className="link" href={alertUrl(alertId)}>
                Alert {alertId}
              </Link>
              : {reason}
            </p>
          ))}
        </Notice>
      )}
      {children}
      <div
        ref={bar}
        className="sticky bottom-3 z-20 hidden flex-wrap items-end gap-3 rounded-lg border border-accent bg-white p-3 shadow-lg group-has-[[type=checkbox]:checked]:flex"
      >
        <SelectField
          name="code"
          label="Close the ticked alerts as"
          options={BULK_CODES.map((code) => [code, `${code} · ${DISPOSITIONS[code].label}`])}
        />
        <TextField name="note" label="Note for each" className="min-w-32 flex-1" />
        <SubmitButton>Close them</SubmitButton>
        {assignable && (
          <div className="flex items-end gap-3 border-l border-line pl-3">
            <SelectField
              name="worker"
              label="Or give them to"
              options={[
                ...assignable.map(({ username, name }) => [username, name] as const),
                ["", "Nobody"],
              ]}
            />
            <SubmitButton name="assign" variant="secondary">
              Assign them
            </SubmitButton>
          </div>
        )}
      </div>
    </ActionForm>
  );
}
