import type { ReactNode } from "react";
import { SubjectHeader } from "@/components/caseload/subject-header";
import { Card } from "@/components/ui/card";
import { Notice } from "@/components/ui/notice";
import { PrintButton } from "@/components/ui/print-button";
import { OUTCOMES } from "@/lib/core/quarters/vocabulary";
import { referralForms } from "@/lib/core/quarters/worksheet";
import { formatDate } from "@/lib/core/values/day";
import { quartersUrl } from "@/lib/core/values/urls";
import type { DeterminationView } from "@/lib/partners/quarters/view-quarters";
import { FollowUps } from "./follow-ups";
import { Reasons, TallyCard, describeCount } from "./tally";

function Referral(view: DeterminationView): ReactNode {
  const forms = referralForms(view.worksheet);
  return (
    <Card
      title="Referral to SSA"
      description="SNAP may go on for up to six months while SSA looks into it."
    >
      <ul className="mb-2 list-inside list-disc">
        {(forms.length > 0 ? forms : ["SSA-7008, with proof of the earnings that are missing"]).map(
          (form) => (
            <li key={form}>Form {form}</li>
          ),
        )}
      </ul>
      {!view.superseded && <FollowUps referral={view} today={view.today} canEdit={view.canEdit} />}
    </Card>
  );
}

export function DeterminationScreen(view: DeterminationView): ReactNode {
  const { person, outcome, decidedOn, decidedBy, note, worksheet, superseded } = view;
  return (
    <>
      <SubjectHeader
        subject={view}
        title="40-quarters determination"
        back={{ href: quartersUrl(person.id), label: "Worksheet" }}
        actions={<PrintButton />}
      />
      {superseded && (
        <Notice tone="warning" title="A later determination has taken the place of this one" />
      )}
      <Card>
        <p className="text-lg leading-snug font-medium">
          {OUTCOMES[outcome]}: {describeCount(worksheet)}
        </p>
        <p className="mt-0.5 text-muted">
          Decided on {formatDate(decidedOn)} by {decidedBy}, under 7 CFR 273.4(a)(6)(ii).
        </p>
        {note && <p className="mt-2 wrap-anywhere whitespace-pre-line">{note}</p>}
      </Card>
      {outcome === "refer" && <Referral {...view} />}
      {worksheet.earners.map((tally, index) => (
        <TallyCard key={index} tally={tally}>
          <Reasons tally={tally} />
        </TallyCard>
      ))}
    </>
  );
}
