import type { ReactNode } from "react";
import { SubjectHeader } from "@/components/caseload/subject-header";
import { SimulatedExchange } from "@/components/shell/training/simulated-exchange";
import { Card } from "@/components/ui/card";
import { SelectField, TextArea } from "@/components/ui/fields";
import { FormDialog } from "@/components/ui/form-dialog";
import { Link } from "@/components/ui/link";
import { LAST_YEAR } from "@/lib/core/exchanges/quarters/layout";
import { OUTCOMES } from "@/lib/core/quarters/vocabulary";
import { outcomesAllowed } from "@/lib/core/quarters/worksheet";
import { formatDate } from "@/lib/core/values/day";
import { quartersUrl } from "@/lib/core/values/urls";
import type { QuartersView } from "@/lib/partners/quarters/view-quarters";
import { decideQuartersAction, saveRelativeAction } from "./actions";
import { EarnerCard } from "./earner-card";
import { FollowUps } from "./follow-ups";
import { RelativeFields } from "./relative-fields";
import { describeCount } from "./tally";

const ANSWERS = {
  met: "The 40 quarters are met.",
  "not-met":
    "That is short of 40. Go over it with the person, and refer it if they say that work is missing.",
  refer: "Those in question would make 40, so refer them to SSA.",
  awaited: "That is short of 40 so far, and a history is still awaited.",
};

function Determinations({ determinations, person, today, canEdit }: QuartersView): ReactNode {
  if (determinations.length === 0) return null;
  return (
    <Card title="Saved determinations">
      <ul className="space-y-2">
        {determinations.map((each) => (
          <li key={each.id} className="space-y-1">
            <Link className="link" href={quartersUrl(person.id, each.id)}>
              {OUTCOMES[each.outcome]}, {formatDate(each.decidedOn)}
            </Link>
            {!each.superseded && <FollowUps referral={each} today={today} canEdit={canEdit} />}
          </li>
        ))}
      </ul>
    </Card>
  );
}

export function WorksheetScreen(view: QuartersView): ReactNode {
  const { person, worksheet, earners, members, canEdit } = view;
  const hidden = { personId: person.id };
  const isWaiting = earners.some(
    ({ request }) => request?.state === "queued" || request?.state === "sent",
  );
  return (
    <>
      <SubjectHeader
        subject={view}
        title="40-quarters worksheet"
        actions={
          canEdit && (
            <>
              <FormDialog
                wide
                label="Add a relative"
                title="Add a spouse, parent or stepparent"
                confirm="Add"
                action={saveRelativeAction}
                hidden={hidden}
              >
                <RelativeFields members={members} />
              </FormDialog>
              <FormDialog
                variant="primary"
                label="Save the determination"
                title="Save the determination"
                confirm="Save"
                action={decideQuartersAction}
                hidden={hidden}
              >
                <SelectField
                  name="outcome"
                  label="Answer"
                  options={outcomesAllowed(worksheet).map((each) => [each, OUTCOMES[each]])}
                />
                <TextArea
                  name="note"
                  label="Note"
                  hint="The worksheet is kept with it, as it stands now."
                />
              </FormDialog>
            </>
          )
        }
      />
      <Card>
        <p className="text-lg leading-snug font-medium">
          {describeCount(worksheet)}. {ANSWERS[worksheet.answer ?? "awaited"]}
        </p>
        <p className="mt-0.5 text-muted">
          SSA&apos;s history ends with {LAST_YEAR}, and often lacks last year. Later quarters need
          proof of earnings. Benefits are filled in from SSI records and our own caseload: ask about
          any others since 1997, in any state.
        </p>
      </Card>
      {canEdit && isWaiting && <SimulatedExchange />}
      <Determinations {...view} />
      {earners.map((earner) => (
        <EarnerCard key={earner.relative?.id ?? 0} earner={earner} view={view} />
      ))}
    </>
  );
}
