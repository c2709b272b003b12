import type { ReactNode } from "react";
import { AtStake } from "@/components/casework/stake/at-stake";
import type { Target } from "@/components/casework/target-fields";
import { Badge } from "@/components/ui/badge";
import { Notice } from "@/components/ui/notice";
import type { AlertView } from "@/lib/casework/alert-page/view-alert";
import { bearsOnBenefits } from "@/lib/core/rules/guidance";
import { Moves } from "./moves";
import { stepInWords } from "./step-words";

export function ReliabilityBadge({ view }: { view: AlertView }): ReactNode {
  const { reliability, alert, finding } = view;
  if (reliability === "withdrawn") return <Badge tone="danger">Retracted</Badge>;
  if (!bearsOnBenefits(finding)) return null;
  if (reliability === "verified") return <Badge tone="success">Verified on receipt</Badge>;
  if (alert.verifiedOn) return <Badge tone="success">Lead, verified</Badge>;
  return <Badge tone="warning">{alert.questionable ? "Questionable" : "Lead, not verified"}</Badge>;
}

/** What is at stake, what to do about it, and the buttons that do it. */
export function NextStep({ view, target }: { view: AlertView; target: Target }): ReactNode {
  const { title, tone, text } = stepInWords(view);
  return (
    <div className="space-y-2.5">
      <AtStake view={view} target={target} />
      {title ? (
        <Notice tone={tone} title={title}>
          {text}
        </Notice>
      ) : (
        <p>{text}</p>
      )}
      {view.canWork && <Moves view={view} target={target} />}
    </div>
  );
}
