import { Fragment, type ReactNode } from "react";
import { ProtectedBadge } from "@/components/caseload/badges";
import { CaseLink } from "@/components/caseload/case-link";
import { Ssn } from "@/components/caseload/ssn";
import { programList } from "@/components/caseload/words";
import type { Target } from "@/components/casework/target-fields";
import { LapseNotice } from "@/components/casework/tax-data/lapse-notice";
import { TaxLabel } from "@/components/casework/tax-data/tax-label";
import { Card } from "@/components/ui/card";
import { type Detail, DetailsList } from "@/components/ui/details-list";
import { SelectField } from "@/components/ui/fields";
import { Link } from "@/components/ui/link";
import { PageHeader } from "@/components/ui/page-header";
import type { AlertView } from "@/lib/casework/alert-page/view-alert";
import { sourceLabel } from "@/lib/core/exchanges/source-labels";
import { isPossible } from "@/lib/core/rules/alert-moves";
import { fullName } from "@/lib/core/rules/client";
import { typeOf } from "@/lib/core/rules/findings";
import { KIND_LABELS } from "@/lib/core/rules/vocabulary";
import { ageOn, formatDate } from "@/lib/core/values/day";
import { personUrl, withQuery } from "@/lib/core/values/urls";
import { listInWords } from "@/lib/core/values/words";
import { assignAlertAction } from "./actions";
import { ClockLabel, StatusLabel } from "./clock-label";
import { MoveDialog } from "./move-dialog";
import { Timeline } from "./timeline";

function CaseLinks({ cases }: Pick<AlertView, "cases">): ReactNode {
  return cases.map(({ number, inScope }, index) => (
    <Fragment key={number}>
      {index > 0 && ", "}
      <CaseLink number={number} inScope={inScope} />
    </Fragment>
  ));
}

function PersonLink({ id, name }: { id: number; name: string }): ReactNode {
  return (
    <Link className="link" href={personUrl(id)}>
      {name}
    </Link>
  );
}

function whoDetails({ person, members, canWork, today }: AlertView): Detail[] {
  if (!person) {
    return members.map((member, index) => [
      members.length > 1 ? `Member ${index + 1}` : "Member",
      <PersonLink key={member.id} {...member} />,
    ]);
  }
  return [
    ["Person", <PersonLink key="person" id={person.id} name={fullName(person)} />],
    ["Born", `${formatDate(person.dob)} (${ageOn(person.dob, today)})`],
    [
      "SSN",
      <Ssn key="ssn" personId={person.id} lastFour={person.ssnLastFour} canReveal={canWork} />,
    ],
  ];
}

export function AlertHeader({ view, target }: { view: AlertView; target: Target }): ReactNode {
  const { alert, finding, source, person, cases, sentence, assignable, showsTaxData } = view;
  const kind = showsTaxData ? typeOf(finding).kind(finding) : alert.kind;
  const followUpOnly = alert.status === "closed" && alert.owesFollowUp;
  const assign = assignable && (followUpOnly || isPossible("assigned", alert.status)) && (
    <MoveDialog
      target={target}
      action={assignAlertAction}
      label={followUpOnly ? "Assign the follow-up" : "Assign"}
      title={followUpOnly ? "Assign this follow-up" : "Assign this alert"}
      confirm="Assign"
    >
      <SelectField
        name="worker"
        label="Worker"
        hint={followUpOnly && "Reports still credit the alert to whoever worked it."}
        defaultValue={(followUpOnly ? alert.followUpWorkerName : alert.workerName) ?? ""}
        options={[["", "Nobody"], ...assignable.map((each) => [each.username, each.name] as const)]}
      />
    </MoveDialog>
  );

  return (
    <>
      <PageHeader
        back={{ href: withQuery("/queue", target.from), label: "Queue" }}
        title={`${KIND_LABELS[kind]}: ${person ? fullName(person) : listInWords(view.members.map(({ name }) => name)) || alert.name}`}
        status={
          <>
            <StatusLabel status={alert.status} />
            <ClockLabel clock={alert.clock} />
            {person?.protected && <ProtectedBadge />}
          </>
        }
        actions={assign}
      />
      {showsTaxData && <TaxLabel subject={{ alertId: alert.id }} />}
      {alert.kind === "restricted" && !showsTaxData && <LapseNotice />}
      <Card>
        <p className="mb-3 border-b border-line pb-3 text-[17px] leading-snug wrap-anywhere">
          {sentence}
        </p>
        <DetailsList
          inline
          details={[
            ...whoDetails(view),
            [cases.length > 1 ? "Cases" : "Case", <CaseLinks key="cases" cases={cases} />],
            ["Programs", programList(alert.programs)],
            ["Worker", alert.worker ?? alert.teamQueue ?? "Unassigned"],
            ["Follow-up", followUpOnly && (alert.followUpWorker ?? "Unassigned")],
            ["Source", sourceLabel(source)],
            ["Alert", alert.id],
          ]}
        />
        <Timeline alert={alert} today={view.today} />
      </Card>
    </>
  );
}
