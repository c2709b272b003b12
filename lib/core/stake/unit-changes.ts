// What a match can do to a SNAP household.

import type { BudgetedIncome, Client } from "@/lib/core/rules/client";
import type { Finding } from "@/lib/core/rules/findings";
import { lastDisqualifiedDay } from "@/lib/core/rules/findings/disqualification";
import type { IncomeType } from "@/lib/core/rules/income-types";
import { type Day, type Period, dayWithin } from "@/lib/core/values/day";
import type { Cents } from "@/lib/core/values/money";
import type { SnapUnit } from "./household-budget";

/** Gives a member one amount of a type of income, in place of the rows for which `replaces` holds. */
export function withIncome(
  unit: SnapUnit,
  personId: number,
  { type, amount }: { type: IncomeType; amount: Cents },
  replaces: (row: BudgetedIncome) => boolean = (row) => row.type === type,
): SnapUnit {
  const row = { type, monthlyAmount: amount, payer: null, payerId: null, start: null, end: null };
  const changed = (member: Client): Client => {
    return { ...member, income: [...member.income.filter((each) => !replaces(each)), row] };
  };
  return {
    ...unit,
    members: unit.members.map((each) => (each.id === personId ? changed(each) : each)),
  };
}

/** A disqualified member's income goes on counting (7 CFR 273.11(c)(1)). */
export function withoutMember(unit: SnapUnit, personId: number, { type }: Finding): SnapUnit {
  const stays = ({ id }: Client): boolean => id !== personId || type === "disqualification";
  return {
    ...unit,
    members: unit.members.filter(stays),
    fed: unit.fed.filter((id) => id !== personId),
  };
}

/** When the match says that its person could not get SNAP here. Null for a match about something else. */
export function absencesIn(finding: Finding, receivedOn: Day): Period[] | null {
  switch (finding.type) {
    case "death":
      return finding.retracted
        ? null
        : [{ start: dayWithin(finding.diedOn) ?? receivedOn, end: null }];
    case "confinement":
      return finding.stays;
    case "other-state":
      return finding.reports.map(({ period }) => {
        return { start: period?.start ?? receivedOn, end: period?.end ?? null };
      });
    case "disqualification":
      return [{ start: finding.start, end: lastDisqualifiedDay(finding) }];
    default:
      return null;
  }
}
