import { CircleCheck, CircleSlash } from "lucide-react";
import type { ReactNode } from "react";
import type { Target } from "@/components/casework/target-fields";
import { Disclosure } from "@/components/ui/disclosure";
import type { AlertView } from "@/lib/casework/alert-page/view-alert";
import { isPossible } from "@/lib/core/rules/alert-moves";
import { isAboutIncome, isFavorable } from "@/lib/core/rules/matched-income";
import { PROGRAM_LABELS } from "@/lib/core/rules/programs";
import { groupBy } from "@/lib/core/values/collections";
import { listInWords } from "@/lib/core/values/words";
import { MedicaidLimit } from "./medicaid-limit";

/** What each program allows. Programs under the same rule share a line. */
export function Allowances({ view, target }: { view: AlertView; target: Target }): ReactNode {
  const { alert, allowances, medicaid, canWork } = view;
  const citations = allowances.flatMap((each) => each.citations);
  const couldLoseMedicaid =
    medicaid?.concernsAnyone && alert.caseState === "active" && !isFavorable(view.finding);
  return (
    <div className="space-y-2 text-[13px]">
      {[...groupBy(allowances, (each) => each.text)].map(([text, alike]) => (
        <p key={text} className="flex gap-2">
          {alike[0]!.mayAct ? (
            <CircleCheck aria-hidden className="mt-0.5 size-4 shrink-0 text-success" />
          ) : (
            <CircleSlash aria-hidden className="mt-0.5 size-4 shrink-0 text-warning" />
          )}
          <span>
            <strong>{listInWords(alike.map((each) => PROGRAM_LABELS[each.program]))}:</strong>{" "}
            {text}
          </span>
        </p>
      ))}
      {couldLoseMedicaid && medicaid.coversChildren && isAboutIncome(view.finding) && (
        <p className="text-muted">
          The children keep Medicaid for their twelve months, whatever income does.
        </p>
      )}
      {couldLoseMedicaid &&
        medicaid.income &&
        canWork &&
        view.step.id !== "limit" &&
        isPossible("limit-set", alert.status) && (
          <MedicaidLimit target={target} income={medicaid.income} limit={medicaid.limit} />
        )}
      {citations.length > 0 && (
        <Disclosure title="What the regulations say">
          <ul className="mt-1 space-y-1.5">
            {citations.map(({ source, says }) => (
              <li key={source}>
                <strong>{source}.</strong> {says}
              </li>
            ))}
          </ul>
        </Disclosure>
      )}
    </div>
  );
}
