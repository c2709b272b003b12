import type { ReactNode } from "react";
import { MergeDialog } from "@/components/caseload/merge-dialog";
import { type Target, TargetFields } from "@/components/casework/target-fields";
import { ButtonLink } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { TextArea } from "@/components/ui/fields";
import { FormDialog } from "@/components/ui/form-dialog";
import type { AlertView } from "@/lib/casework/alert-page/view-alert";
import type { DoubtView } from "@/lib/casework/identity/view-doubts";
import type { SideBySideRow } from "@/lib/core/rules/findings/finding-type";
import { foldName } from "@/lib/core/rules/names/names";
import { formatDate } from "@/lib/core/values/day";
import { personUrl } from "@/lib/core/values/urls";
import { capitalized, listInWords } from "@/lib/core/values/words";
import { acceptSsnOnAlertAction, decideIdentityAction } from "./actions";
import { SideBySide } from "./side-by-side";

interface DoubtProps {
  view: AlertView;
  target: Target;
  shown: DoubtView;
  place: number;
}

function sidesOf({ view, shown: { doubt, ssnDifference } }: DoubtProps): SideBySideRow[] {
  const { name, dob } = view.inCase!;
  const lastFour = view.person?.ssnLastFour;
  return [
    {
      label: "Name",
      source: doubt.enteredTwice ? name : doubt.name,
      case: name,
      differs: doubt.name !== null && foldName(doubt.name) !== foldName(name),
    },
    {
      label: "Date of birth",
      source: doubt.dob ? formatDate(doubt.dob) : null,
      case: formatDate(dob),
      differs: !dob.startsWith(doubt.dob ?? ""),
    },
    {
      label: "SSN",
      source: ssnDifference ?? "The same number",
      case: lastFour ? `Ends in ${lastFour}` : "On file",
      differs: ssnDifference !== null,
    },
    ...(doubt.reports?.length
      ? [{ label: "Not counted yet", source: capitalized(listInWords(doubt.reports)), case: null }]
      : []),
  ];
}

function SamePerson({ target, shown: { doubt, correction }, place }: DoubtProps): ReactNode {
  if (correction) {
    return (
      <FormDialog
        label="Same person: use SSA's SSN"
        title="Correct the SSN"
        confirm="Correct it"
        action={acceptSsnOnAlertAction}
        hidden={{ ...correction }}
      >
        <TargetFields {...target} />
        <p>
          The case gets the number under which SSA found this person, and the alert closes. Check it
          against the card, and change it in the eligibility system too.
        </p>
      </FormDialog>
    );
  }
  return (
    <FormDialog
      label="Same person"
      title="This is the same person"
      confirm="Confirm"
      action={decideIdentityAction}
      hidden={{ doubt: place, verdict: "same-person" }}
    >
      <TargetFields {...target} />
      <p>
        {doubt.reports
          ? "The record will count, and be compared now. This name and birth date will not be doubted again."
          : "The case stays as it is, and the same answer will not raise another alert."}
      </p>
      <TextArea name="note" label="How you know (optional)" />
    </FormDialog>
  );
}

export function Verdicts(props: DoubtProps): ReactNode {
  const { view, target, shown, place } = props;
  if (shown.doubt.caseNumber) {
    return (
      <>
        <MergeDialog personId={view.inCase!.id} label="Same person: merge the ids" />
        <ButtonLink href={personUrl(view.inCase!.id)}>Someone else: correct an SSN</ButtonLink>
      </>
    );
  }
  return (
    <>
      <SamePerson {...props} />
      <FormDialog
        label="Someone else"
        title="This is someone else"
        confirm="Destroy the record"
        action={decideIdentityAction}
        hidden={{ doubt: place, verdict: "someone-else" }}
      >
        <TargetFields {...target} />
        <p>
          The record is destroyed for good, and later ones about the same stranger will count for
          nothing.
        </p>
        <TextArea name="note" label="How you know" />
      </FormDialog>
    </>
  );
}

/** Each doubted record beside the case, with the two answers that a worker can give. */
export function IdentityDoubts({ view, target }: Pick<DoubtProps, "view" | "target">): ReactNode {
  const { alert, step, doubts } = view;
  // The decision panel has the answers when there is only one question.
  const isInPanel = doubts.length === 1 && step.id === "identify";
  const canDecide = view.canWork && alert.status !== "closed" && !alert.outdatedBy && !isInPanel;
  return view.doubts.map((shown, place) => {
    const props = { view, target, shown, place };
    const { caseNumber, reason } = shown.doubt;
    return (
      <Card flush key={place} title={view.doubts.length > 1 ? reason : "Is this the same person?"}>
        <SideBySide source={caseNumber ? "the other entry" : "the record"} sides={sidesOf(props)} />
        {canDecide && (
          <div className="flex flex-wrap gap-2 border-t border-line p-3 print:hidden">
            <Verdicts {...props} />
          </div>
        )}
      </Card>
    );
  });
}
