import type { ReactNode } from "react";
import { RecordList } from "@/components/caseload/records/record-list";
import { AlertLetters } from "@/components/casework/letters/alert-letters";
import type { Target } from "@/components/casework/target-fields";
import { ButtonLink } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { MonthlyAmounts } from "@/components/ui/charts/monthly-amounts";
import { TextArea } from "@/components/ui/fields";
import type { AlertView } from "@/lib/casework/alert-page/view-alert";
import type { QueueFilter } from "@/lib/casework/alerts/queue-filter";
import { isWaiting } from "@/lib/casework/letters/waiting-letters";
import { sourceLabel } from "@/lib/core/exchanges/source-labels";
import { householdAlertsUrl } from "@/lib/core/values/urls";
import { addNoteAction } from "./actions";
import { AlertBackground } from "./alert-background";
import { AlertHeader } from "./alert-header";
import { AlertTable } from "./alert-table";
import { Allowances } from "./allowances";
import { ChangeNotices } from "./change-notices";
import { Decision, Paperwork } from "./decision";
import { History } from "./history";
import { IdentityDoubts } from "./identity-doubts";
import { KeyIn } from "./key-in";
import { MoveDialog } from "./move-dialog";
import { SideBySide } from "./side-by-side";

interface PartProps {
  view: AlertView;
  target: Target;
}

function Evidence({ view, target }: PartProps): ReactNode {
  const { alert, sides, months, records, allowances } = view;
  const source = sourceLabel(records[0]?.source ?? view.source);
  return (
    <>
      <IdentityDoubts view={view} target={target} />
      {sides.length > 0 && view.doubts.length === 0 && (
        <Card flush title="What differs">
          <SideBySide source={source} sides={sides} />
        </Card>
      )}
      {alert.status !== "closed" && allowances.length > 0 && (
        <Card title="What may be done">
          <Allowances view={view} target={target} />
        </Card>
      )}
      {view.canWork && <KeyIn view={view} />}
      {months && (
        <Card title="Month by month">
          <MonthlyAmounts
            label="The source's amount and the budget, by month"
            series={["The source", "Budgeted in the case"]}
            rows={months.map((each) => ({ month: each.month, amounts: [each.source, each.case] }))}
          />
        </Card>
      )}
      <AlertBackground view={view} />
    </>
  );
}

function Background({ view, target }: PartProps): ReactNode {
  const { alert, records, history, otherAlerts, canWork, letters } = view;
  const addNote = canWork && alert.status !== "closed" && (
    <MoveDialog
      target={target}
      action={addNoteAction}
      label="Add a note"
      title="Add a note"
      confirm="Add"
    >
      <TextArea name="note" label="Note" rows={4} />
    </MoveDialog>
  );
  return (
    <>
      {otherAlerts.length > 0 && (
        <Card
          flush
          title="Also open on this case"
          actions={
            letters && (
              <ButtonLink small href={householdAlertsUrl(letters.caseNumber)}>
                Work them together
              </ButtonLink>
            )
          }
        >
          <AlertTable label="Other alerts on this case" alerts={otherAlerts} from={target.from} />
        </Card>
      )}
      <Card title="History" actions={addNote}>
        <History entries={history} />
      </Card>
      {records.length > 0 && (
        <Card flush title="Records behind this alert">
          <RecordList records={records} />
        </Card>
      )}
    </>
  );
}

export function AlertScreen({ view, from }: { view: AlertView; from: QueueFilter }): ReactNode {
  const parts = { view, target: { alertId: view.alert.id, version: view.alert.version, from } };
  const inPanel =
    view.step.id === "mail" && view.alert.status !== "closed"
      ? view.mail.find(isWaiting)
      : undefined;
  return (
    <div className="grid gap-4 lg:grid-cols-[minmax(0,1fr)_24rem] lg:grid-rows-[auto_1fr] print:block print:space-y-4">
      <div className="flex min-w-0 flex-col gap-3">
        <AlertHeader {...parts} />
        <ChangeNotices view={view} />
      </div>
      <div className="lg:row-span-2">
        <Decision {...parts} />
      </div>
      <div className="min-w-0 space-y-4">
        <Evidence {...parts} />
        <AlertLetters views={[view]} inPanel={inPanel} />
        <Background {...parts} />
        {view.alert.status !== "closed" && <Paperwork view={view} />}
      </div>
    </div>
  );
}
