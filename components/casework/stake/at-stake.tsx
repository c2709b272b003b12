import type { ReactNode } from "react";
import type { Target } from "@/components/casework/target-fields";
import { Badge } from "@/components/ui/badge";
import { DialogButton } from "@/components/ui/dialog";
import type { AlertView } from "@/lib/casework/alert-page/view-alert";
import { changeInWords, estimateInWords, householdInWords } from "@/lib/core/stake/words";
import { formatDollars } from "@/lib/core/values/money";
import { listInWords } from "@/lib/core/values/words";
import { Calculator } from "./calculator";

function WithOthers({ view: { together, amounts } }: { view: AlertView }): ReactNode {
  if (!together) return null;
  const { paid = null, after = null } = amounts.SNAP ?? {};
  const others = `alert ${listInWords(together.alertIds.map(String))}`;
  return (
    <p className="mt-1 border-t border-line pt-1 text-[13px] font-medium">
      {paid === null || after === null
        ? `That is this match alone: ${others} moves the same benefit.`
        : `With ${others} counted too, it ${paid === after ? `stays at ${formatDollars(paid)}` : `goes from ${formatDollars(paid)} to ${formatDollars(after)}`}.`}
    </p>
  );
}

/** What the match would do to SNAP, with the calculation a click away. */
export function AtStake({ view, target }: { view: AlertView; target: Target }): ReactNode {
  const { alert, stake, canWork } = view;
  if (!stake) {
    const isKnown = alert.snapChange !== null && alert.status !== "closed";
    return (
      isKnown && (
        <p className="font-semibold">
          On another worker&apos;s case, {changeInWords(alert.snapChange!)}.
        </p>
      )
    );
  }
  const { estimate } = stake;
  const isWorkersOwn = alert.workerAmount !== null;
  return (
    <div role="group" aria-label="At stake" className="rounded-md bg-canvas px-3 py-2">
      <p className="text-[15px] leading-snug font-semibold">
        {estimate
          ? estimateInWords(estimate)
          : "The match gives no amount, so there is no SNAP estimate."}{" "}
        {estimate?.basis === "rough" && <Badge tone="warning">Rough</Badge>}
      </p>
      <div className="mt-0.5 text-[13px] text-muted [&>button]:h-6 [&>button]:px-1">
        {isWorkersOwn && `On the ${formatDollars(alert.workerAmount!)} that a worker entered. `}
        {estimate && householdInWords(estimate)}{" "}
        <DialogButton
          small
          wide
          variant="quiet"
          label={estimate ? "Calculation" : "Try an amount"}
          title="What is at stake"
        >
          <Calculator stake={stake} target={canWork ? target : null} isWorkersOwn={isWorkersOwn} />
        </DialogButton>
      </div>
      <WithOthers view={view} />
    </div>
  );
}
