import type { ReactNode } from "react";
import { Notice } from "@/components/ui/notice";
import type { OpenSession } from "@/lib/access/sign-in/find-session";
import { daysBetween, formatDate } from "@/lib/core/values/day";
import { fromDbDate } from "@/lib/platform/dates";

const WARN_DAYS = 14;

/** What every page says first: the admin's message, and an agreement that needs renewing. */
export function PersistentNotices({
  session: { user, policy, today },
}: {
  session: OpenSession;
}): ReactNode {
  const until = fromDbDate(user.agreementUntil);
  const renew = until !== null && daysBetween(today, until) <= WARN_DAYS;
  if (!policy.broadcast && !renew) return null;
  return (
    <div className="space-y-2 print:hidden">
      {policy.broadcast && <Notice>{policy.broadcast}</Notice>}
      {renew && (
        <Notice
          tone={until < today ? "danger" : "warning"}
          title={`Your confidentiality agreement ${until < today ? "ran" : "runs"} out after ${formatDate(until)}`}
        >
          Without it you see no client data. Sign a new one, and have an admin record it under
          Users.
        </Notice>
      )}
    </div>
  );
}
