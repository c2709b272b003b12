"use client";

import { type ReactNode, useState } from "react";
import { ActionForm, SubmitButton, useFieldError } from "@/components/ui/action-form";
import { Badge } from "@/components/ui/badge";
import { TextField } from "@/components/ui/fields";
import { Notice } from "@/components/ui/notice";
import { Table, Td, Th } from "@/components/ui/table";
import type { ClaimView } from "@/lib/casework/follow-up/view-follow-up";
import { MOST_MONTHS, worksheetTotals } from "@/lib/core/rules/overpayment";
import { PROGRAM_LABELS, type Program } from "@/lib/core/rules/programs";
import type { DraftMonth, WorksheetDraft } from "@/lib/core/stake/worksheet-draft";
import { type Day, addMonths, formatMonth, monthOf, monthsFrom } from "@/lib/core/values/day";
import { formatMoney, parseDollars, toDecimal } from "@/lib/core/values/money";
import { saveWorksheetAction } from "./actions";

interface WorksheetProps {
  alertId: number;
  version: number;
  program: Program;
  claim: ClaimView | null;
  draft: WorksheetDraft;
  discoveredOn: Day;
  today: Day;
  editable: boolean;
}

type Typed = Record<string, string>;

function typedFrom(months: readonly DraftMonth[]): Typed {
  const cells = months.flatMap(({ month, paid, correct }) =>
    paid === null || correct === null
      ? []
      : [
          [`paid.${month}`, toDecimal(paid)],
          [`correct.${month}`, toDecimal(correct)],
        ],
  );
  return Object.fromEntries(cells) as Typed;
}

function Remarks({ draft }: { draft: WorksheetDraft }): ReactNode {
  const isFilled = draft.first !== null && draft.months.some(({ paid }) => paid !== null);
  return (
    <Notice tone="neutral" title={isFilled && "A draft for you to confirm"}>
      {draft.remarks.join(" ")}
    </Notice>
  );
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
  draft,
  today,
  editable,
  ...defaults
}: WorksheetProps): ReactNode {
  const last = monthOf(today);
  const [typed, setTyped] = useState(typedFrom(claim?.months ?? draft.months));
  const [first, setFirst] = useState(claim?.months[0]?.month ?? draft.first);
  const earliest = addMonths(last, 1 - MOST_MONTHS);
  const months = editable
    ? first
      ? monthsFrom(first < earliest ? earliest : first, last)
      : []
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
      {editable && !claim && <Remarks draft={draft} />}
      {editable && (
        <div className="flex flex-wrap gap-3">
          <TextField
            type="month"
            name="first"
            label="First month"
            defaultValue={first ?? ""}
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
      <div className="-mx-4" hidden={months.length === 0}>
        <Table
          label={`${name} paid and correct, by month`}
          head={
            <>
              <Th>Month</Th>
              <Th numeric>Paid ($)</Th>
              <Th numeric>Correct ($)</Th>
              <Th numeric>{totals.owed > 0 ? "Underpaid" : "Overpaid"}</Th>
            </>
          }
          foot={
            <>
              <Td colSpan={3}>
                {totals.owed > 0 ? "Owed to the household" : "Claim"}
                {totals.underpaid > 0 && totals.overpaid > 0 && ", with one set against the other"}
              </Td>
              <Td numeric>{formatMoney(totals.claim + totals.owed)}</Td>
            </>
          }
        >
          {months.map((month) => {
            const row = filled.find((each) => each.month === month);
            return (
              <tr key={month}>
                <Th scope="row" nowrap>
                  {formatMonth(month)}{" "}
                  {!claim && draft.months.some((each) => each.month === month && each.isRough) && (
                    <Badge tone="warning">Rough</Badge>
                  )}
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
                <Td numeric>
                  {row &&
                    formatMoney(totals.owed > 0 ? row.correct - row.paid : row.paid - row.correct)}
                </Td>
              </tr>
            );
          })}
        </Table>
      </div>
      {editable && first && (
        <SubmitButton variant={claim ? "secondary" : "primary"}>
          Save the {name} worksheet
        </SubmitButton>
      )}
    </ActionForm>
  );
}
