import type { ReactNode } from "react";
import { AlertTable } from "@/components/casework/alerts/alert-table";
import { ButtonLink } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import type { AlertLine } from "@/lib/casework/alerts/alert-lines";
import { householdAlertsUrl } from "@/lib/core/values/urls";

export function CaseAlerts({
  number,
  alerts,
}: {
  number: string;
  alerts: readonly AlertLine[];
}): ReactNode {
  const several = alerts.filter((alert) => alert.status !== "closed").length > 1;
  return (
    <Card
      flush
      title="Alerts"
      actions={
        several && (
          <ButtonLink small href={householdAlertsUrl(number)}>
            Work them together
          </ButtonLink>
        )
      }
    >
      {alerts.length > 0 ? (
        <AlertTable alerts={alerts} label="Alerts on this case" />
      ) : (
        <EmptyState title="No alerts">No match has differed from this case.</EmptyState>
      )}
    </Card>
  );
}
