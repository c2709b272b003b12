import type { AlertLine } from "@/lib/casework/alerts/alert-lines";
import { incomeInWords } from "@/lib/core/rules/income-types";
import { baselessBecause } from "@/lib/core/rules/obstacles";
import { isEstablished } from "@/lib/core/rules/reliability";
import type { Day } from "@/lib/core/values/day";
import { type Cents, toDecimal } from "@/lib/core/values/money";
import { maskSsns } from "@/lib/core/values/ssn";

export interface KeyedValue {
  label: string;
  value: string;
}

type Entry = [label: string, value: string | null | undefined];

/** As American forms take it. */
function typedDay(day: Day | null): string | null {
  return day?.replace(/^(\d{4})-(\d\d)-(\d\d)$/, "$2/$3/$1") ?? null;
}

function typedAmount(amount: Cents | null): string | null {
  return amount === null ? null : toDecimal(amount);
}

function ofMatch({ finding, workerAmount }: AlertLine): Entry[] {
  switch (finding.type) {
    case "benefit": {
      const known = finding.unknownStatus || finding.incomplete ? null : finding.sourceAmount;
      return [[`Monthly ${incomeInWords(finding.income)}`, typedAmount(workerAmount ?? known)]];
    }
    case "job":
      return [
        ["Employer", finding.employer.name && maskSsns(finding.employer.name)],
        ["Hired", typedDay(finding.hiredOn)],
        ["Monthly pay", typedAmount(workerAmount)],
      ];
    case "household":
      return [["Monthly amount", typedAmount(workerAmount)]];
    case "death":
      return [["Date of death", typedDay(finding.diedOn)]];
    default:
      return [];
  }
}

/** What a worker types into the eligibility system. Nothing of a lead is offered until it is verified. */
export function toKeyIn(alert: AlertLine): KeyedValue[] {
  const entries: Entry[] = [
    ["Case", alert.caseNumber],
    ["Person ID", alert.externalId === maskSsns(alert.externalId ?? "") ? alert.externalId : null],
    ...(isEstablished(alert, alert.finding) && !baselessBecause(alert, alert.finding)
      ? ofMatch(alert)
      : []),
    ["Change starts", typedDay(alert.effectiveOn)],
  ];
  return entries.flatMap(([label, value]) => (value ? { label, value } : []));
}
