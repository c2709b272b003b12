import type { ReactNode } from "react";
import { AlertTable } from "@/components/casework/alerts/alert-table";
import { BulkActions } from "@/components/casework/queue/bulk-actions";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { PageHeader } from "@/components/ui/page-header";
import { Pager } from "@/components/ui/pager";
import { can } from "@/lib/access/actor";
import type { Assignable } from "@/lib/casework/alerts/assign-alert";
import { withQuery } from "@/lib/core/values/urls";
import { countOf } from "@/lib/core/values/words";
import { describeFilter } from "@/lib/reports/describe-filter";
import type { CountedAlerts } from "@/lib/reports/list-counted";
import { figureUrl } from "@/lib/reports/report";
import { OutOfScope } from "./out-of-scope";

export function CountedAlertsView({
  counted,
  assignable,
}: {
  counted: CountedAlerts;
  assignable: Assignable[] | null;
}): ReactNode {
  const { context, measure, label, total, alerts, outOfScope, isFirstPage, nextAfter } = counted;
  const canTick = can(context.actor, "alerts.work");
  const list = (
    <Card flush>
      {alerts.length > 0 ? (
        <AlertTable label="Alerts" alerts={alerts} showWorker tickable={canTick} />
      ) : (
        <EmptyState title="No alerts to show" />
      )}
    </Card>
  );
  return (
    <>
      <PageHeader
        title={`${label}: ${countOf(total, "alert")}`}
        description={
          counted.isByDollars
            ? `${describeFilter(context, true)} · largest first, one for each case`
            : describeFilter(context)
        }
        back={{ href: "/reports", label: "Dashboard" }}
      />
      <OutOfScope count={outOfScope} noun="alert" />
      {canTick ? (
        <BulkActions key={figureUrl(context, measure)} assignable={assignable}>
          {list}
        </BulkActions>
      ) : (
        list
      )}
      <Pager
        first={isFirstPage ? null : figureUrl(context, measure)}
        next={
          nextAfter === null
            ? null
            : withQuery("/reports/alerts", { ...context.filter, measure, after: nextAfter })
        }
      />
    </>
  );
}
