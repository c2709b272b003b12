import type { ReactNode } from "react";
import { EligibilityLink } from "@/components/caseload/eligibility-link";
import { Card } from "@/components/ui/card";
import { CopyButton } from "@/components/ui/copy-button";
import { toKeyIn } from "@/lib/casework/alert-page/to-key-in";
import type { AlertView } from "@/lib/casework/alert-page/view-alert";

export function KeyIn({ view: { alert, policy } }: { view: AlertView }): ReactNode {
  return (
    <Card
      title="For the eligibility system"
      className="print:hidden"
      actions={
        <EligibilityLink small pattern={policy.eligibilityLink} caseNumber={alert.caseNumber} />
      }
    >
      <div className="flex flex-wrap gap-2">
        {toKeyIn(alert).map(({ label, value }) => (
          <CopyButton key={label} text={value}>
            <span className="sr-only">Copy</span>
            <span className="font-normal text-muted">{label}</span>
            <span className="max-w-64 truncate">{value}</span>
          </CopyButton>
        ))}
      </div>
    </Card>
  );
}
