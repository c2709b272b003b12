"use client";

import { type ReactNode, useState } from "react";
import { ActionForm, SubmitButton, useFieldError } from "@/components/ui/action-form";
import { TextField } from "@/components/ui/fields";
import { Table, Td, Th } from "@/components/ui/table";
import type { ClaimView } from "@/lib/casework/follow-up/view-follow-up";
import { MOST_MONTHS, worksheetTotals } from "@/lib/core/rules/overpayment";
import { PROGRAM_LABELS, type Program } from "@/lib/core/rules/programs";
import {
  type Day,
  type Month,
  addMonths,
  formatMonth,
  monthOf,
  monthsFrom,
} from "@/lib/core/values/day";
import { formatMoney, parseDollars, toDecimal } from "@/lib/core/values/money";
import { saveWorksheetAction } from "./actions";

interface WorksheetProps {
  alertId: number;
  version: number;
  program: Program;
  claim: ClaimView | null;
  firstMonth: Month;
  discoveredOn: Day;
  today: Day;
  editable: boolean;
}

type Typed = Record<string, string>;

function typedFrom(claim: ClaimView | null): Typed {
  const cells = claim?.months.flatMap(({ month, paid, correct }) => [
    [`paid.${month}`, toDecimal(paid)],
    [`correct.${month}`, toDecimal(correct)],
  ]);
  return Object.fromEntries(cells ?? []) as Typed;
}

function AmountCell(props: {
  name: string;
  label: string;
  value: string;
  editable: boolean;
  onChange(value: string): void;
}): ReactNode {
  const { name, label, value, editable, onChange } = props;
  const invalid = Boolean(useFieldError(name));
  return (
    <Td numeric className="py-1!">
      <input
        name={name}
        aria-label={label}
        aria-invalid={invalid}
        inputMode="decimal"
        autoComplete="off"
        readOnly={!editable}
        value={value}
        onChange={(event) => onChange(event.target.value)}
        className="h-8 w-28 rounded-md border border-control px-2 text-right read-only:border-transparent aria-invalid:border-danger"
      />
    </Td>
  );
}

export function Worksheet({
  alertId,
  version,
  program,
  claim,
  today,
  editable,
  ...defaults
}: WorksheetProps): ReactNode {
  const [typed, setTyped] = useState(typedFrom(claim));
  const [first, setFirst] = useState(claim?.months[0]?.month ?? defaults.firstMonth);
  const last = monthOf(today);
  const earliest = addMonths(last, 1 - MOST_MONTHS);
  const months = editable
    ? monthsFrom(first < earliest ? earliest : first, last)
    : (claim?.months.map(({ month }) => month) ?? []);
  const filled = months.flatMap((month) => {
    const [paid, correct] = ["paid", "correct"].map((side) =>
      parseDollars(typed[`${side}.${month}`]?.trim() ?? ""),
    );
    return paid === undefined || correct === undefined ? [] : { month, paid, correct };
  });
  const totals = worksheetTotals(filled);
  const name = PROGRAM_LABELS[program];

  return (
    <ActionForm action={saveWorksheetAction} label={`${name} worksheet`} className="space-y-3">
      <input type="hidden" name="alertId" value={alertId} />
      <input type="hidden" name="version" value={version} />
      <input type="hidden" name="program" value={program} />
      {editable && (
        <div className="flex flex-wrap gap-3">
          <TextField
            type="month"
            name="first"
            label="First month"
            defaultValue={first}
            min={earliest}
            max={last}
            onChange={({ target }) => /^\d{4}-\d\d$/.test(target.value) && setFirst(target.value)}
          />
          <TextField
            type="date"
            name="discoveredOn"
            label="Discovered on"
            defaultValue={claim?.discoveredOn ?? defaults.discoveredOn}
            max={today}
          />
        </div>
      )}
      <div className="-mx-4">
        <Table
          label={`${name} paid and correct, by month`}
          head={
            <>
              <Th>Month</Th>
              <Th numeric>Paid ($)</Th>
              <Th numeric>Correct ($)</Th>
              <Th numeric>Overpaid</Th>
            </>
          }
          foot={
            <>
              <Td colSpan={3}>
                Claim{totals.underpaid > 0 && `, after ${formatMoney(totals.underpaid)} underpaid`}
              </Td>
              <Td numeric>{formatMoney(totals.claim)}</Td>
            </>
          }
        >
          {months.map((month) => {
            const row = filled.find((each) => each.month === month);
            return (
              <tr key={month}>
                <Th scope="row" nowrap>
                  {formatMonth(month)}
                </Th>
                {["paid", "correct"].map((side) => (
                  <AmountCell
                    key={side}
                    name={`${side}.${month}`}
                    label={`${name} ${side}, ${formatMonth(month)}`}
                    value={typed[`${side}.${month}`] ?? ""}
                    editable={editable}
                    onChange={(value) => setTyped({ ...typed, [`${side}.${month}`]: value })}
                  />
                ))}
                <Td numeric>{row && formatMoney(row.paid - row.correct)}</Td>
              </tr>
            );
          })}
        </Table>
      </div>
      {editable && <SubmitButton variant="secondary">Save the {name} worksheet</SubmitButton>}
    </ActionForm>
  );
}
