import type { ReactNode } from "react";
import { ConfirmNotice } from "@/components/casework/letters/confirm-notice";
import { LetterDialog } from "@/components/casework/letters/letter-dialog";
import { LetterSteps, WithdrawDialog } from "@/components/casework/letters/letter-parts";
import { ButtonLink } from "@/components/ui/button";
import { Disclosure } from "@/components/ui/disclosure";
import { isWaiting } from "@/lib/casework/letters/waiting-letters";
import { bearsOnBenefits } from "@/lib/core/rules/guidance";
import { noticeProblem } from "@/lib/core/rules/obstacles";
import { alertUrl, saveUrl } from "@/lib/core/values/urls";
import { Verdicts } from "./identity-doubts";
import { MedicaidLimitDialog } from "./medicaid-limit";
import * as moves from "./move-dialogs";
import type { MoveProps } from "./move-dialogs";

function Identify({ view, target }: MoveProps): ReactNode {
  const { alert, doubts, otherAlerts } = view;
  if (doubts.length === 1 && !alert.outdatedBy)
    return <Verdicts view={view} target={target} shown={doubts[0]!} place={0} />;
  const identity = otherAlerts.find(
    (each) => each.kind === "identity" && each.personId === alert.personId,
  );
  return (
    alert.outdatedBy === "doubted" &&
    identity && (
      <ButtonLink variant="primary" href={alertUrl(identity.id)}>
        Open the identity alert
      </ButtonLink>
    )
  );
}

/** The next step as a button. Where that step is the outcome, the form's own button is it. */
function PrimaryMove({ view, target }: MoveProps): ReactNode {
  const { alert, step, mail, medicaid, circumstances, readyNotice, today } = view;
  if (readyNotice) return <ConfirmNotice target={target} notice={readyNotice} />;
  if (step.letter) return <LetterDialog primary view={view} target={target} />;
  switch (step.id) {
    case "mail": {
      const letter = mail.find(isWaiting);
      // A page of several alerts lists their letters once, above them.
      if (!letter || target.stay) return null;
      return <LetterSteps primary letter={letter} today={today} />;
    }
    case "fix-notice": {
      const program = alert.programs.find((each) => noticeProblem(alert, each, circumstances))!;
      const { letterId } = alert.notices[program]!;
      return letterId !== null && <WithdrawDialog primary letterId={letterId} />;
    }
    case "identify":
      return <Identify view={view} target={target} />;
    case "save":
      return (
        <ButtonLink variant="primary" href={saveUrl(alert.personId!)}>
          Open the SAVE check
        </ButtonLink>
      );
    case "limit":
      return (
        medicaid?.income && (
          <MedicaidLimitDialog primary target={target} income={medicaid.income} limit={null} />
        )
      );
    case "review":
      return <moves.Verification primary view={view} target={target} />;
    default:
      return null;
  }
}

export function Moves(props: MoveProps): ReactNode {
  const { alert, step, readyNotice, finding, mail } = props.view;
  const awaitsRelease = mail.some(({ kind, status }) => kind === "release" && status === "mailed");
  const letter = (!step.letter || readyNotice) && <LetterDialog {...props} />;
  const verification = step.id !== "review" && <moves.Verification {...props} />;
  const verifiesOften = bearsOnBenefits(finding) && !["mail", "close"].includes(step.id);
  const writesOften =
    readyNotice || ["decide", "fix-notice", "review", "identify", "save"].includes(step.id);
  return (
    <div className="space-y-2 print:hidden">
      <div className="flex flex-wrap gap-2 empty:hidden">
        <PrimaryMove {...props} />
      </div>
      <div className="flex flex-wrap items-center gap-2 text-[13px] *:open:basis-full">
        {writesOften && letter}
        <moves.Reply {...props} />
        <moves.ThirdPartyAnswer {...props} />
        {awaitsRelease && <moves.Release {...props} />}
        <moves.Proof {...props} />
        {verifiesOften && verification}
        {!alert.answeredOn && <moves.MoreTime {...props} />}
        <moves.Conflict {...props} />
        <Disclosure title="More">
          <div className="mt-1 flex flex-wrap gap-2">
            {!writesOften && letter}
            {!verifiesOften && verification}
            {!awaitsRelease && props.view.letters?.kinds.includes("release") && (
              <moves.Release {...props} />
            )}
            {alert.answeredOn && <moves.MoreTime {...props} />}
            <moves.BringBack {...props} />
            <moves.Questionable {...props} />
            <moves.LetterSentElsewhere {...props} />
            <moves.Referral {...props} />
          </div>
        </Disclosure>
      </div>
    </div>
  );
}
