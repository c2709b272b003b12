import { CircleCheck, CircleSlash } from "lucide-react";
import type { ReactNode } from "react";
import { Disclosure } from "@/components/ui/disclosure";
import type { AlertView } from "@/lib/casework/alert-page/view-alert";
import { PROGRAM_LABELS } from "@/lib/core/rules/programs";
import { groupBy } from "@/lib/core/values/collections";
import { listInWords } from "@/lib/core/values/words";
import { MedicaidLimit } from "./medicaid-limit";

/** What each program allows. Programs under the same rule share a line. */
export function Allowances({ view: { allowances, medicaid } }: { view: AlertView }): ReactNode {
  const citations = allowances.flatMap((each) => each.citations);
  return (
    <div className="mt-3 space-y-2 border-t border-line pt-3 text-[13px]">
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
      {medicaid?.coversChildren && (
        <p className="text-muted">
          The children keep Medicaid for their twelve months, whatever income does.
        </p>
      )}
      {medicaid?.income && (
        <Disclosure title="Check the Medicaid limit before you ask">
          <MedicaidLimit {...medicaid.income} />
        </Disclosure>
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
