import type { ReactNode } from "react";
import { DueDay } from "@/components/ui/due-day";
import { ActionButton } from "@/components/ui/form-dialog";
import { type Day, formatDate } from "@/lib/core/values/day";
import { type Decided, FOLLOW_UPS } from "@/lib/partners/quarters/determination-row";
import { followUpReferralAction } from "./actions";

const BUTTONS = { "ask-again": "Request them", call: "Record the call" };

export function FollowUps({
  referral,
  today,
  canEdit,
}: {
  referral: Decided;
  today: Day;
  canEdit: boolean;
}): ReactNode {
  return (
    <ul className="space-y-1">
      {referral.followUps.map(({ kind, dueOn, doneOn }) => (
        <li key={kind} className="flex min-h-7 flex-wrap items-center gap-x-3">
          <span className="w-48">{FOLLOW_UPS[kind]}</span>
          <span className="w-48">
            {doneOn ? `Done ${formatDate(doneOn)}` : <DueDay day={dueOn} today={today} />}
          </span>
          {canEdit && !doneOn && (
            <ActionButton
              small
              label={BUTTONS[kind]}
              action={followUpReferralAction}
              hidden={{ determinationId: referral.id, kind }}
            />
          )}
        </li>
      ))}
    </ul>
  );
}
