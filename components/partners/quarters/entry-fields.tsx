"use client";

import { type ReactNode, useState } from "react";
import { SelectField, TextField } from "@/components/ui/fields";
import { SPAN_ENTRIES } from "@/lib/core/quarters/vocabulary";

const QUARTERS = ["Jan–Mar", "Apr–Jun", "Jul–Sep", "Oct–Dec"].map(
  (months, index) => [index + 1, `Q${index + 1}, ${months}`] as const,
);

export function EntryFields(): ReactNode {
  const [type, setType] = useState("earnings");
  const isEarnings = type === "earnings";
  return (
    <div className="grid grid-cols-2 gap-3">
      <SelectField
        name="type"
        label="What to add"
        className="col-span-2"
        options={[["earnings", "Proof of a year's earnings"], ...Object.entries(SPAN_ENTRIES)]}
        onChange={(event) => setType(event.target.value)}
      />
      <TextField name="from.year" inputMode="numeric" label={isEarnings ? "Year" : "First year"} />
      <SelectField
        name="from.quarter"
        label={isEarnings ? "First quarter worked" : "First quarter"}
        options={QUARTERS}
      />
      {isEarnings ? (
        <TextField
          name="amount"
          inputMode="decimal"
          label="Earnings"
          className="col-span-2"
          hint="All of that year's, from every job, including what SSA already has."
        />
      ) : (
        <>
          <TextField name="to.year" inputMode="numeric" label="Last year" />
          <SelectField name="to.quarter" label="Last quarter" options={QUARTERS} defaultValue={4} />
        </>
      )}
      <TextField
        name="evidence"
        label="Evidence"
        className="col-span-2"
        hint="Such as a W-2, pay stubs or SSA's letter."
      />
    </div>
  );
}
