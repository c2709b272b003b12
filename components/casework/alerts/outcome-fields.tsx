import type { ReactNode } from "react";
import { type Option, SelectField, TextField } from "@/components/ui/fields";
import type { KnownAmounts } from "@/lib/casework/alerts/known-amounts";
import type { NoticeTerms } from "@/lib/core/rules/alert-state";
import {
  NO_COOPERATION,
  actionOf,
  amountLabelOf,
  dispositionOf,
  isDiscontinuance,
} from "@/lib/core/rules/dispositions";
import { PROGRAM_LABELS, type Program } from "@/lib/core/rules/programs";
import { formatDate } from "@/lib/core/values/day";
import { type Cents, formatDollars, toDecimal } from "@/lib/core/values/money";

const ALL_DIED = "all-died";

interface OutcomeFieldsProps {
  program: Program;
  meaning: number;
  notice: NoticeTerms | undefined;
  exceptions: Option[];
  known: KnownAmounts | undefined;
}

/** The monthly amount of an outcome, where the case's benefit and the estimate give it. */
function amountFor(meaning: number, known: KnownAmounts | undefined): Cents | null {
  const { paid = null, after = null } = known ?? {};
  if (isDiscontinuance(meaning)) return paid;
  if (paid === null || after === null) return null;
  return Math.max(0, actionOf(meaning) ? paid - after : after - paid);
}

/** What an outcome needs beyond its code. What the notice said is not typed again. */
export function OutcomeFields({
  program,
  meaning,
  notice,
  exceptions,
  known,
}: OutcomeFieldsProps): ReactNode {
  const [label, action] = [PROGRAM_LABELS[program], actionOf(meaning)];
  const amount = amountLabelOf(meaning, program);
  const isNoticed = action !== null && notice !== undefined && (notice.action ?? action) === action;
  const loss = isNoticed ? notice.monthlyLoss : null;
  const allowed = meaning === NO_COOPERATION ? [] : exceptions;
  const filled = amountFor(meaning, known);
  if (!amount && !action) return null;
  return (
    <div className="space-y-2 border-l-2 border-line pl-3">
      {isNoticed && (
        <p className="text-[13px] text-muted">
          As the notice of {formatDate(notice.noticeOn)} said: from {formatDate(notice.effectiveOn)}
          {loss ? `, ${formatDollars(loss)} a month less` : ""}.
          {loss === 0 && " Its amount is counted on the notice's other alert."}
        </p>
      )}
      {amount && loss === null && (
        <TextField
          key={`${meaning} ${filled}`}
          defaultValue={filled ? toDecimal(filled) : ""}
          hint={Boolean(filled) && "Check it against the eligibility system."}
          aria-required={!filled && !dispositionOf(meaning)?.amountOptional}
          name={`amount.${program}`}
          label={`${amount} in ${label} ($)`}
          inputMode="decimal"
        />
      )}
      {action && !isNoticed && allowed.length > 0 && (
        <SelectField
          name={`exception.${program}`}
          label={`Exception to advance notice for ${label}`}
          hint={program !== "SNAP" && "A notice must still go by the day of the change."}
          defaultValue={allowed.find(([id]) => id === ALL_DIED)?.[0]}
          options={[["", "None"], ...allowed]}
        />
      )}
    </div>
  );
}
