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
import { daysBetween } from "@/lib/core/values/day";
import { householdAlertsUrl } from "@/lib/core/values/urls";
import { addNoteAction } from "./actions";
import { AlertBackground } from "./alert-background";
import { AlertHeader } from "./alert-header";
import { AlertTable } from "./alert-table";
import { ChangeNotices } from "./change-notices";
import { Decision } from "./decision";
import { History } from "./history";
import { IdentityDoubts } from "./identity-doubts";
import { MoveDialog } from "./move-dialog";
import { SideBySide } from "./side-by-side";
import { Timeline } from "./timeline";

interface PartProps {
  view: AlertView;
  target: Target;
}

function Evidence({ view, target }: PartProps): ReactNode {
  const { alert, sides, months, records, today } = view;
  const source = sourceLabel(records[0]?.source ?? view.source);
  return (
    <>
      <IdentityDoubts view={view} target={target} />
      <Card title={`${daysBetween(alert.receivedOn, alert.dueOn)}-day timeline`}>
        <Timeline alert={alert} today={today} />
      </Card>
      {sides.length > 0 && view.doubts.length === 0 && (
        <Card flush title="What differs">
          <SideBySide source={source} sides={sides} />
        </Card>
      )}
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
  const lettersWait = view.mail.some(isWaiting);
  return (
    <>
      <AlertHeader {...parts} />
      <div className="grid items-start gap-4 lg:grid-cols-[minmax(0,1fr)_22rem] lg:grid-rows-[auto_1fr]">
        <div className="min-w-0 space-y-4">
          <ChangeNotices view={view} />
          {lettersWait && <AlertLetters views={[view]} />}
          <Evidence {...parts} />
        </div>
        <div className="space-y-4 lg:row-span-2">
          <Decision {...parts} />
        </div>
        <div className="min-w-0 space-y-4">
          {!lettersWait && <AlertLetters views={[view]} />}
          <Background {...parts} />
        </div>
      </div>
    </>
  );
}
