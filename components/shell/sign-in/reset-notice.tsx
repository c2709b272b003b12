import type { ReactNode } from "react";
import { Notice } from "@/components/ui/notice";
import type { OpenSession } from "@/lib/access/sign-in/find-session";
import { recentResets } from "@/lib/access/sign-in/recent-resets";
import { formatMoment } from "@/lib/reports/audit/format-moment";

export async function ResetNotice({ session }: { session: OpenSession }): Promise<ReactNode> {
  const resets = await recentResets(session);
  if (resets.length === 0) return null;
  return (
    <div className="mb-4">
      <Notice tone="warning" title="Your sign-in was reset">
        <ul className="my-1 space-y-1">
          {resets.map(({ at, what, by }, index) => (
            <li key={index}>
              {what} by {by}, {formatMoment(at, session.policy.timeZone)}
            </li>
          ))}
        </ul>
        If you did not ask for this, tell your supervisor and an auditor: someone else may have used
        your account.
      </Notice>
    </div>
  );
}
