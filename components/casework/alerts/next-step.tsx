import type { ReactNode } from "react";
import { AtStake } from "@/components/casework/stake/at-stake";
import type { Target } from "@/components/casework/target-fields";
import { Badge } from "@/components/ui/badge";
import { Card } from "@/components/ui/card";
import { Notice } from "@/components/ui/notice";
import type { AlertView } from "@/lib/casework/alert-page/view-alert";
import { isWaiting } from "@/lib/casework/letters/waiting-letters";
import { HOLD_REASONS } from "@/lib/core/rules/hold";
import { noticeProblem, replyPeriodOver } from "@/lib/core/rules/obstacles";
import { restsOnNothing } from "@/lib/core/rules/reliability";
import { distinct } from "@/lib/core/values/collections";
import { formatDate } from "@/lib/core/values/day";
import { Allowances } from "./allowances";
import { Moves } from "./moves";

function awaited({ alert }: AlertView): string {
  if (alert.status === "held") return "the household's next report";
  const isThirdParty = alert.thirdPartyAskedOn && !alert.thirdPartyAnsweredOn;
  return isThirdParty && alert.returnsOn !== alert.replyDueOn
    ? "a third party's answer"
    : "the household's reply";
}

function Situation({ view }: { view: AlertView }): ReactNode {
  const { alert, advice, contactBy, circumstances, reliability } = view;
  const offAid = alert.caseState === "closed" || alert.caseState === "left";
  if (restsOnNothing(alert) || view.finding.settledBy || (offAid && !alert.noticeOn))
    return <p>{advice}</p>;
  if (view.mail.some(isWaiting)) {
    return (
      <Notice tone="warning" title="A letter waits to be mailed">
        Print it and mark it as mailed. No clock runs until then.
      </Notice>
    );
  }
  const problems = alert.programs.flatMap(
    (each) => noticeProblem(alert, each, circumstances) ?? [],
  );
  if (alert.noticeOn && problems.length > 0) {
    return (
      <Notice tone="danger" title="Do not carry out the advance notice">
        {distinct(problems).join(" ")} Withdraw it under Letters, or write a new one.
      </Notice>
    );
  }
  if (alert.noticeOn && alert.effectiveOn) {
    return (
      <p>
        The advance notice went on {formatDate(alert.noticeOn)}, for a change on{" "}
        {formatDate(alert.effectiveOn)}. Enter that change in the eligibility system, and record the
        outcome.
      </p>
    );
  }
  if (alert.caseAgrees && alert.kind === "immigration") {
    return <Notice tone="success" title="SAVE has since verified the status. Close the alert." />;
  }
  if (alert.caseAgrees) {
    return (
      <Notice tone="success" title="The case now agrees">
        Close the alert. If this match is why benefits changed, choose that disposition instead.
      </Notice>
    );
  }
  if (alert.returnsOn) {
    return (
      <Notice title={`Nothing to do until ${formatDate(alert.returnsOn)}`}>
        The alert awaits {awaited(view)}, and comes back by itself on that day.
      </Notice>
    );
  }
  if (alert.mailReturnedOn) {
    return (
      <Notice tone="warning" title="Our letter came back">
        That is no failure to cooperate. Look for a better address or call, and write again.
      </Notice>
    );
  }
  if (circumstances.hold) {
    return (
      <Notice
        tone="warning"
        title={`Hold ${alert.programs.length > 1 ? "SNAP" : "it"} until the next report`}
      >
        {HOLD_REASONS[circumstances.hold.why]}
      </Notice>
    );
  }
  const settled =
    (reliability !== "verified" && alert.verifiedOn && "The match is verified.") ||
    (alert.answeredOn && "The household has answered.") ||
    (replyPeriodOver(alert, view.today) && "The household's time to reply has run out.");
  if (settled)
    return (
      <p>{settled} Decide what changes, as far as each program allows, and record the outcome.</p>
    );
  return (
    <p>
      {advice} {contactBy && <strong>Make first contact by {formatDate(contactBy)}.</strong>}
    </p>
  );
}

function ReliabilityBadge({ view: { reliability, alert } }: { view: AlertView }): ReactNode {
  if (reliability === "withdrawn") return <Badge tone="danger">Retracted</Badge>;
  if (reliability === "verified") return <Badge tone="success">Verified on receipt</Badge>;
  if (alert.verifiedOn) return <Badge tone="success">Lead, verified</Badge>;
  return <Badge tone="warning">{alert.questionable ? "Questionable" : "Lead, not verified"}</Badge>;
}

export function NextStep({ view, target }: { view: AlertView; target: Target }): ReactNode {
  const hidden = view.alert.kind === "restricted" && !view.showsTaxData;
  return (
    <Card title="Next step" actions={<ReliabilityBadge view={view} />}>
      <div className="mb-3 empty:hidden">
        <AtStake view={view} target={target} />
      </div>
      {view.leadBecause.length > 0 && (
        <div className="mb-3">
          <Notice tone="warning" title="Why it is only a lead">
            {view.leadBecause.join(" ")}
          </Notice>
        </div>
      )}
      <Situation view={view} />
      {view.canWork && <Moves view={view} target={target} />}
      {!hidden && <Allowances view={view} target={target} />}
    </Card>
  );
}
