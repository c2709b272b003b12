"use client";

import { type ReactNode, useState } from "react";
import { TextField } from "@/components/ui/fields";
import { reasonablyCompatible } from "@/lib/core/rules/compatibility";
import { type Cents, formatDollars, parseDollars } from "@/lib/core/values/money";

export function MedicaidLimit({
  budgeted,
  matched,
}: {
  budgeted: Cents;
  matched: Cents;
}): ReactNode {
  const [limit, setLimit] = useState<Cents>();
  return (
    <div className="mt-2 space-y-1">
      <TextField
        name="limit"
        label="Monthly Medicaid income limit ($)"
        inputMode="decimal"
        hint={`The case budgets ${formatDollars(budgeted)} a month in all. With the match it is ${formatDollars(matched)}.`}
        onChange={({ target }) => setLimit(parseDollars(target.value.trim()))}
      />
      <p role="status" className="font-semibold">
        {limit !== undefined &&
          (reasonablyCompatible(budgeted, matched, limit)
            ? "Both lie on the same side of the limit. Nothing more may be asked for Medicaid."
            : "They lie on different sides of the limit. You may ask the household.")}
      </p>
    </div>
  );
}
