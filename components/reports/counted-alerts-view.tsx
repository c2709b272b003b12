import type { ReactNode } from "react";
import { AlertTable } from "@/components/casework/alerts/alert-table";
import { BulkActions } from "@/components/casework/queue/bulk-actions";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { PageHeader } from "@/components/ui/page-header";
import { Pager } from "@/components/ui/pager";
import type { Assignable } from "@/lib/casework/alerts/assign-alert";
import { withQuery } from "@/lib/core/values/urls";
import { countOf } from "@/lib/core/values/words";
import type { CountedAlerts } from "@/lib/reports/list-counted";
import { figureUrl } from "@/lib/reports/report";
import { describeFilter } from "./describe-filter";
import { OutOfScope } from "./out-of-scope";

export function CountedAlertsView({
  counted,
  assignable,
}: {
  counted: CountedAlerts;
  assignable: Assignable[] | null;
}): ReactNode {
  const { context, measure, label, total, alerts, outOfScope, isFirstPage, nextAfter } = counted;
  return (
    <>
      <PageHeader
        title={`${label}: ${countOf(total, "alert")}`}
        description={describeFilter(context)}
        back={{ href: "/reports", label: "Dashboard" }}
      />
      <OutOfScope count={outOfScope} noun="alert" />
      <BulkActions key={figureUrl(context, measure)} assignable={assignable}>
        <Card flush>
          {alerts.length > 0 ? (
            <AlertTable label="Alerts" alerts={alerts} showWorker tickable />
          ) : (
            <EmptyState title="No alerts to show" />
          )}
        </Card>
      </BulkActions>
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
