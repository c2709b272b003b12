import { Fragment, type ReactNode, useEffect, useRef } from "react";
import { Link } from "@/components/ui/link";
import { Notice } from "@/components/ui/notice";
import type { BulkResult } from "@/lib/casework/alerts/bulk";
import { groupBy } from "@/lib/core/values/collections";
import { alertUrl } from "@/lib/core/values/urls";
import { countOf } from "@/lib/core/values/words";

const MOST_LINKED = 10;

/** What a bulk action left as it was, by reason. */
export function SkippedAlerts({ skipped }: Pick<BulkResult, "skipped">): ReactNode {
  const box = useRef<HTMLDivElement>(null);
  // The button that was pressed can be fifty rows further down.
  useEffect(() => {
    box.current?.scrollIntoView({ block: "center" });
  }, [skipped]);
  if (skipped.length === 0) return null;
  return (
    <div ref={box}>
      <Notice tone="warning" role="alert" title={`Skipped ${countOf(skipped.length, "alert")}`}>
        {[...groupBy(skipped, ({ reason }) => reason)].map(([reason, alerts]) => (
          <p key={reason}>
            {alerts.slice(0, MOST_LINKED).map(({ alertId }, index) => (
              <Fragment key={alertId}>
                {index > 0 && ", "}
                <Link className="link underline" href={alertUrl(alertId)}>
                  Alert {alertId}
                </Link>
              </Fragment>
            ))}
            {alerts.length > MOST_LINKED && ` and ${countOf(alerts.length - MOST_LINKED, "other")}`}
            : {reason}
          </p>
        ))}
      </Notice>
    </div>
  );
}
