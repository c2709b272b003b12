import type { AlertLine } from "@/lib/casework/alerts/alert-lines";
import { type Day, formatDate } from "@/lib/core/values/day";

/** What is still owed after the action itself. */
export function owedBy(alert: AlertLine): { what: string; dueOn: Day }[] {
  const { responseDueOn, responseSentOn, claimDueOn, restorationDueOn } = alert;
  return [
    ...(responseDueOn && !responseSentOn
      ? [{ what: "Response document", dueOn: responseDueOn }]
      : []),
    ...(claimDueOn ? [{ what: "Claim", dueOn: claimDueOn }] : []),
    ...(restorationDueOn ? [{ what: "Restored benefits", dueOn: restorationDueOn }] : []),
  ];
}

export function followUpsOf(alert: AlertLine): string[] {
  return owedBy(alert).map(({ what, dueOn }) => `${what} due ${formatDate(dueOn)}`);
}
