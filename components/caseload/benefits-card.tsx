import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import { Disclosure } from "@/components/ui/disclosure";
import { Table, Td, Th } from "@/components/ui/table";
import type { BenefitSummary, CaseView } from "@/lib/caseload/view-case";
import { benefitIn } from "@/lib/core/rules/household";
import { PROGRAM_LABELS } from "@/lib/core/rules/programs";
import { monthOf } from "@/lib/core/values/day";
import { type Cents, formatDollars, formatMoney } from "@/lib/core/values/money";
import { capitalized } from "@/lib/core/values/words";
import { AddBenefitDialog, BenefitRowDialogs } from "./benefit-dialogs";
import { ActionsCell, ActionsHeading } from "./row-actions";
import { describePeriod } from "./words";

function budgetInWords(row: BenefitSummary): string {
  const amount = (label: string, cents: Cents | null): string | null =>
    cents ? `${label} ${formatDollars(cents)}` : null;
  const parts = [
    amount("income limit", row.incomeLimit),
    row.householdSize && `household of ${row.householdSize}`,
    amount("shelter", row.shelter),
    amount("medical", row.medicalDeduction),
    amount("dependent care", row.dependentCare),
    amount("child support", row.childSupport),
    row.elderlyDisabled && "elderly or disabled",
    row.homeless && "homeless",
  ];
  return capitalized(parts.filter(Boolean).join(", "));
}

function BenefitTable({
  view,
  rows,
  label,
}: {
  view: CaseView;
  rows: BenefitSummary[];
  label: string;
}): ReactNode {
  const { canEdit } = view.rights;
  const head = (
    <>
      <Th>Program</Th>
      <Th>Dates</Th>
      <Th>Budget</Th>
      <Th numeric>Monthly benefit</Th>
      {canEdit && <ActionsHeading />}
    </>
  );
  return (
    <Table label={label} head={head}>
      {rows.map((row) => (
        <tr key={row.id}>
          <Th scope="row">{PROGRAM_LABELS[row.program]}</Th>
          <Td nowrap>{describePeriod(row)}</Td>
          <Td>{budgetInWords(row)}</Td>
          <Td numeric>{row.monthlyAmount !== null && formatMoney(row.monthlyAmount)}</Td>
          {canEdit && (
            <ActionsCell>
              <BenefitRowDialogs row={row} />
            </ActionsCell>
          )}
        </tr>
      ))}
    </Table>
  );
}

export function BenefitsCard({ view }: { view: CaseView }): ReactNode {
  const { benefits, today, rights, details } = view;
  const hasEnded = ({ end }: BenefitSummary): boolean => end !== null && end < today;
  const [present, ended] = [
    benefits.filter((row) => !hasEnded(row)),
    benefits.filter(hasEnded).toReversed(),
  ];
  const add = (
    <AddBenefitDialog caseId={details.id} snap={benefitIn(view, "SNAP", monthOf(today))} />
  );
  return (
    <Card flush title="Benefits paid" actions={rights.canEdit && add}>
      {present.length > 0 ? (
        <BenefitTable view={view} rows={present} label="Benefits paid" />
      ) : (
        <p className="px-4 pb-3 text-muted">
          No present benefit is on file, so estimates for this case are rough.
        </p>
      )}
      {ended.length > 0 && (
        <Disclosure
          title={`Earlier periods (${ended.length})`}
          className="border-t border-line px-3 py-2 text-[13px]"
        >
          <BenefitTable view={view} rows={ended} label="Benefits paid earlier" />
        </Disclosure>
      )}
    </Card>
  );
}
