import type { ReactNode } from "react";
import { AlertLetters } from "@/components/casework/letters/alert-letters";
import { LetterDialog } from "@/components/casework/letters/letter-dialog";
import type { Target } from "@/components/casework/target-fields";
import { TaxLabel } from "@/components/casework/tax-data/tax-label";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { Link } from "@/components/ui/link";
import { PageHeader } from "@/components/ui/page-header";
import type { AlertView } from "@/lib/casework/alert-page/view-alert";
import { isPossible } from "@/lib/core/rules/alert-moves";
import { KIND_LABELS } from "@/lib/core/rules/vocabulary";
import { alertUrl, caseUrl } from "@/lib/core/values/urls";
import { Allowances } from "./allowances";
import { ClockLabel, StatusLabel } from "./clock-label";
import { Disposition } from "./decision";
import { NextStep } from "./next-step";

function targetOf({ alert }: AlertView): Target {
  return { alertId: alert.id, version: alert.version, from: {}, stay: true };
}

function AlertCard({ view }: { view: AlertView }): ReactNode {
  const { alert, sentence, canWork } = view;
  return (
    <Card
      title={
        <Link className="link" href={alertUrl(alert.id)}>
          {KIND_LABELS[alert.kind]}: {alert.name}
        </Link>
      }
      actions={
        <>
          <StatusLabel status={alert.status} />
          <ClockLabel clock={alert.clock} />
        </>
      }
    >
      <div className="grid gap-x-8 gap-y-4 lg:grid-cols-[minmax(0,1fr)_20rem]">
        <div className="space-y-3">
          <p className="text-base wrap-anywhere">{sentence}</p>
          <NextStep view={view} target={targetOf(view)} />
          {view.allowances.length > 0 && <Allowances view={view} target={targetOf(view)} />}
        </div>
        {canWork && <Disposition view={view} target={targetOf(view)} />}
      </div>
    </Card>
  );
}

export function HouseholdScreen({
  number,
  views,
}: {
  number: string;
  views: AlertView[];
}): ReactNode {
  const withTaxData = views.find((view) => view.showsTaxData);
  const first = views.find(
    (view) => view.letters?.kinds.length && isPossible("contacted", view.alert.status),
  );
  return (
    <>
      <PageHeader
        back={{ href: caseUrl(number), label: `Case ${number}` }}
        title="This household's alerts"
        description="Work them together, so that the household gets one letter and one decision."
        actions={first && <LetterDialog together view={first} target={targetOf(first)} />}
      />
      {withTaxData && <TaxLabel subject={{ alertId: withTaxData.alert.id }} />}
      <AlertLetters views={views} />
      {views.map((view) => (
        <AlertCard key={view.alert.id} view={view} />
      ))}
      {views.length === 0 && (
        <Card>
          <EmptyState title="Every alert on this case is closed">
            <Link className="link" href="/queue">
              Back to the queue
            </Link>
          </EmptyState>
        </Card>
      )}
    </>
  );
}
