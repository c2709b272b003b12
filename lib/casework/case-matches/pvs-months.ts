import { benefitMonths } from "@/lib/core/rules/benefit-months";
import { onAid } from "@/lib/core/rules/client";
import type { IncomeType } from "@/lib/core/rules/income-types";
import { isActive } from "@/lib/core/rules/programs";
import type { Member } from "@/lib/core/rules/totals";
import type { Policy } from "@/lib/core/settings/settings";
import { groupBy } from "@/lib/core/values/collections";
import { type Month, periodOfMonth } from "@/lib/core/values/day";
import { type Cents, sum, sumKnown } from "@/lib/core/values/money";

export const PVS_INCOMES = ["rsdi", "ui", "di"] as const;

export interface PvsMonths {
  /** Those that were paid or budgeted. */
  incomes: IncomeType[];
  /** Newest first, with an amount for each of `incomes`. Paid is null where no record tells. */
  rows: { month: Month; amounts: { paid: Cents | null; budgeted: Cents }[] }[];
}

/** A case's totals, month by month. Someone who has left counts only in their months on aid. */
export function pvsMonths(
  caseId: number,
  members: readonly Member[],
  lastMonth: Month,
  policy: Policy,
): PvsMonths {
  const cells = members.flatMap(({ client, records }) => {
    const here = client.cases.filter((each) => each.caseId === caseId);
    return PVS_INCOMES.flatMap((income) =>
      benefitMonths(income, { ...client, records }, lastMonth, policy)
        .filter(({ month }) => here.some(isActive) || onAid(here, periodOfMonth(month)).length > 0)
        .map((amounts) => ({ ...amounts, income })),
    );
  });
  const incomes = PVS_INCOMES.filter((income) =>
    cells.some((cell) => cell.income === income && (cell.source || cell.case)),
  );
  const [first] = cells.flatMap(({ month, source }) => (source === null ? [] : month)).sort();
  const shown = cells.filter(({ month }) => first !== undefined && month >= first);
  const rows = [...groupBy(shown, ({ month }) => month)].map(([month, ofMonth]) => ({
    month,
    amounts: incomes.map((income) => {
      const own = ofMonth.filter((cell) => cell.income === income);
      return {
        paid: sumKnown(own.map((cell) => cell.source)),
        budgeted: sum(own.map((cell) => cell.case)),
      };
    }),
  }));
  return { incomes, rows: rows.sort((a, b) => b.month.localeCompare(a.month)) };
}
