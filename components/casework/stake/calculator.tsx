"use client";

import { type ReactNode, useState } from "react";
import { type Target, TargetFields } from "@/components/casework/target-fields";
import { ActionForm, SubmitButton } from "@/components/ui/action-form";
import { TextField } from "@/components/ui/fields";
import { estimateWith } from "@/lib/core/stake/other-amount";
import type { Stake } from "@/lib/core/stake/stake";
import { estimateInWords, whyRough } from "@/lib/core/stake/words";
import { formatMonth } from "@/lib/core/values/day";
import { parseDollars, toDecimal } from "@/lib/core/values/money";
import { saveWorkerAmountAction } from "./actions";
import { CalculationTable } from "./calculation-table";

interface CalculatorProps {
  stake: Stake;
  /** Null when the user may look but not save. */
  target: Target | null;
  isWorkersOwn: boolean;
}

/** The calculation side by side, which follows an amount as it is typed. */
export function Calculator({ stake, target, isWorkersOwn }: CalculatorProps): ReactNode {
  const { matched, standards, month } = stake;
  const [typed, setTyped] = useState(
    typeof matched?.amount === "number" ? toDecimal(matched.amount) : "",
  );
  const amount = parseDollars(typed.trim());
  const estimate = matched ? amount !== undefined && estimateWith(stake, amount) : stake.estimate;
  return (
    <div className="grid gap-x-6 gap-y-3 md:grid-cols-[15rem_minmax(0,1fr)]">
      <div className="space-y-3">
        <p role="status" className="font-semibold">
          {estimate ? estimateInWords(estimate) : "Enter an amount in dollars."}
        </p>
        {matched && (
          <ActionForm
            action={saveWorkerAmountAction}
            label="Try another amount"
            className="space-y-2"
          >
            {target && <TargetFields {...target} />}
            <TextField
              name="amount"
              label={`${matched.label} ($)`}
              inputMode="decimal"
              hint="Try another amount. Nothing is kept unless you use it."
              value={typed}
              onChange={(event) => setTyped(event.target.value)}
            />
            {target && (
              <div className="flex flex-wrap gap-2">
                <SubmitButton small disabled={amount === undefined || amount === matched.amount}>
                  Use this amount
                </SubmitButton>
                {isWorkersOwn && (
                  <SubmitButton small variant="secondary" name="amount" value="">
                    Go back to the match
                  </SubmitButton>
                )}
              </div>
            )}
          </ActionForm>
        )}
        <p className="text-[13px] text-muted">
          {estimate && whyRough(estimate)}{" "}
          {estimate &&
            estimate.basis === "rough" &&
            "A rough figure is 30% of unearned income, or 24% of earnings. "}
          It is for {formatMonth(month)}, with the standards of fiscal {standards.fiscalYear}
          {!standards.isRightYear && ", because an admin has not entered this year's"}. The
          eligibility system has the last word.
        </p>
      </div>
      {estimate && <CalculationTable estimate={estimate} />}
    </div>
  );
}
