import type { ReactNode } from "react";
import { requestAtOnceAction } from "@/components/partners/requests/actions";
import { progressOf } from "@/components/partners/requests/words";
import { Disclosure } from "@/components/ui/disclosure";
import { ActionButton, FormDialog } from "@/components/ui/form-dialog";
import { Notice } from "@/components/ui/notice";
import { SPAN_ENTRIES, type WorksheetEntry } from "@/lib/core/quarters/vocabulary";
import { formatDate, yearOf } from "@/lib/core/values/day";
import { formatDollars } from "@/lib/core/values/money";
import type { EarnerView, QuartersView } from "@/lib/partners/quarters/view-quarters";
import {
  addQuartersEntryAction,
  removeQuartersEntryAction,
  removeRelativeAction,
  saveRelativeAction,
} from "./actions";
import { EntryFields } from "./entry-fields";
import { RelativeFields } from "./relative-fields";
import { Reasons, TallyCard, describeSpan } from "./tally";

interface EarnerProps {
  earner: EarnerView;
  view: QuartersView;
}

function describeEntry(entry: WorksheetEntry): string {
  return entry.type === "earnings"
    ? `Earned ${formatDollars(entry.amount)} in ${yearOf(entry.from)}`
    : `${SPAN_ENTRIES[entry.type]}: ${describeSpan(entry.from, entry.to)}`;
}

function Buttons({ earner: { tally, relative }, view }: EarnerProps): ReactNode {
  const hidden = { personId: view.person.id, relativeId: relative?.id };
  const mayAsk = relative ? relative.mayBeQueried && relative.ssnLastFour : view.person.ssnLastFour;
  return (
    <>
      {mayAsk && (
        <ActionButton
          small
          action={requestAtOnceAction}
          hidden={{ ...hidden, kind: "quarters" }}
          label="Request the history"
        />
      )}
      <FormDialog
        small
        label="Add proof"
        title={`Add to the quarters of ${tally.name}`}
        confirm="Add"
        action={addQuartersEntryAction}
        hidden={hidden}
      >
        <EntryFields />
      </FormDialog>
      {relative && (
        <>
          <FormDialog
            small
            wide
            label="Edit"
            title={tally.name}
            confirm="Save"
            action={saveRelativeAction}
            hidden={hidden}
          >
            <RelativeFields relative={relative} />
          </FormDialog>
          <FormDialog
            small
            label="Remove"
            title={`Remove ${tally.name}`}
            confirm="Remove"
            action={removeRelativeAction}
            hidden={hidden}
          >
            <p>
              SSA&apos;s answers about them are destroyed. Saved determinations stay as they are.
            </p>
          </FormDialog>
        </>
      )}
    </>
  );
}

function WithoutConsent({ earner: { tally, relative } }: EarnerProps): ReactNode {
  if (!relative || relative.mayBeQueried || !tally.awaited) return null;
  return relative.paperAskedOn ? (
    <Notice title={`Form SSA-513 was mailed on ${formatDate(relative.paperAskedOn)}`}>
      When SSA answers, enter its quarters with Add proof.
    </Notice>
  ) : (
    <Notice tone="warning" title="SSA may not be queried without consent">
      Have {tally.name} sign form SSA-3288. If they refuse or cannot be found, mail form SSA-513 to
      SSA instead, with their name, SSN, birth date and the quarters that can count. Record either
      under Edit.
    </Notice>
  );
}

export function EarnerCard(props: EarnerProps): ReactNode {
  const { earner, view } = props;
  const { tally, entries, request } = earner;
  return (
    <TallyCard tally={tally} actions={view.canEdit && <Buttons {...props} />}>
      <WithoutConsent {...props} />
      {request && (
        <p className="text-[13px] text-muted">
          Requested {formatDate(request.requestedOn)}. {progressOf(request)}
        </p>
      )}
      {entries.map((entry) => (
        <div
          key={entry.id}
          className="flex items-center justify-between gap-3 rounded-md bg-canvas px-3 py-1.5"
        >
          <p className="min-w-0 wrap-anywhere">
            {describeEntry(entry)} <span className="text-muted">· {entry.evidence}</span>
          </p>
          {view.canEdit && (
            <ActionButton
              small
              variant="quiet"
              label="Take out"
              action={removeQuartersEntryAction}
              hidden={{ entryId: entry.id }}
            />
          )}
        </div>
      ))}
      {tally.quarters.length > 0 && (
        <Disclosure title="The reason for each quarter" className="text-[13px]">
          <Reasons tally={tally} />
        </Disclosure>
      )}
    </TallyCard>
  );
}
