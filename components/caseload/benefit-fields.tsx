"use client";

import { type ReactNode, useState } from "react";
import { type Option, SelectField, TextField } from "@/components/ui/fields";
import type { CaseBenefit } from "@/lib/core/rules/household";
import { PROGRAM_LABELS } from "@/lib/core/rules/programs";
import { type Cents, toDecimal } from "@/lib/core/values/money";

const YES_OR_NO: Option[] = [
  ["yes", "Yes"],
  ["no", "No"],
];

function answerOf(value: boolean | null | undefined): string {
  return value === null || value === undefined ? "" : value ? "yes" : "no";
}

/** Only the fields of the chosen program. */
export function BenefitFields({ row }: { row?: Partial<CaseBenefit> }): ReactNode {
  const [program, setProgram] = useState<string>(row?.program ?? "SNAP");
  const dollars = (name: string, label: string, cents?: Cents | null, hint?: string): ReactNode => (
    <TextField
      name={name}
      label={`${label} ($)`}
      inputMode="decimal"
      hint={hint}
      defaultValue={typeof cents === "number" ? toDecimal(cents) : ""}
    />
  );
  return (
    <div className="grid gap-x-4 gap-y-3 sm:grid-cols-2">
      <SelectField
        name="program"
        label="Program"
        options={Object.entries(PROGRAM_LABELS)}
        value={program}
        onChange={({ target }) => setProgram(target.value)}
      />
      <div key={String(program === "MEDICAID")}>
        {program === "MEDICAID"
          ? dollars("income_limit", "Monthly income limit", row?.incomeLimit)
          : dollars("monthly_amount", "Monthly benefit", row?.monthlyAmount)}
      </div>
      <TextField name="start" label="Start" type="date" required defaultValue={row?.start} />
      <TextField name="end" label="End" type="date" defaultValue={row?.end ?? ""} />
      {program === "SNAP" && (
        <>
          <TextField
            name="household_size"
            label="Household size"
            inputMode="numeric"
            hint="If blank, the case's members."
            defaultValue={row?.householdSize ?? ""}
          />
          {dollars("shelter", "Shelter", row?.shelter, "Housing, with the utility allowance.")}
          {dollars("medical_deduction", "Medical deduction", row?.medicalDeduction)}
          {dollars("dependent_care", "Dependent care", row?.dependentCare)}
          {dollars("child_support", "Child support paid", row?.childSupport)}
          <SelectField
            name="elderly_disabled"
            label="Elderly or disabled member"
            defaultValue={answerOf(row?.elderlyDisabled)}
            options={[["", "If someone is 60 or has SSI"], ...YES_OR_NO]}
          />
          <SelectField
            name="homeless"
            label="Homeless"
            defaultValue={answerOf(row?.homeless)}
            options={[["", "Not known"], ...YES_OR_NO]}
          />
        </>
      )}
    </div>
  );
}
