import { day, money, text, yesNo } from "@/lib/core/records/column-types";
import { dobColumn, personColumns } from "@/lib/core/records/person-columns";
import { type Row, Table, optional } from "@/lib/core/records/table";
import type { JobFact } from "@/lib/core/rules/facts";
import { formatMoney } from "@/lib/core/values/money";
import { employerColumns } from "../employer-columns";
import { personOf, tableExchange } from "../table-exchange";

export const newHireTable = new Table({
  name: "New Hire",
  columns: {
    ...personColumns,
    dob: dobColumn,
    hire_date: optional("Hire date", day, ["date of hire", "date hired", "hired", "start date"]),
    ...employerColumns,
    salary: optional("Pay", money, ["pay rate", "rate of pay"]),
    pay_frequency: optional("Pay frequency", text(40), ["pay freq", "pay period"]),
    medical_benefits: optional("Health coverage offered", yesNo, ["health benefits"]),
  },
});

const FREQUENCIES: readonly [RegExp, string][] = [
  [/^h(our(ly)?)?$/i, "an hour"],
  [/^d(ay|aily)?$/i, "a day"],
  [/^w(eek(ly)?)?$/i, "a week"],
  [/^b(i-?weekly)?$/i, "every two weeks"],
  [/^s(emi-?monthly)?$/i, "twice a month"],
  [/^m(onth(ly)?)?$/i, "a month"],
  [/^(a(nnual(ly)?)?|y(ear(ly)?)?)$/i, "a year"],
];

type NewHireRow = Row<typeof newHireTable.columns>;

function describePay({ salary, pay_frequency: frequency }: NewHireRow): string | null {
  if (salary === null) return null;
  if (frequency === null) return formatMoney(salary);
  const words = FREQUENCIES.find(([pattern]) => pattern.test(frequency))?.[1];
  return `${formatMoney(salary)} ${words ?? `(${frequency})`}`;
}

export function jobOf(row: NewHireRow): JobFact {
  return {
    type: "job",
    employer: { name: row.employer, ein: row.ein },
    address: row.employer_address,
    hiredOn: row.hire_date,
    pay: describePay(row),
    medicalBenefits: row.medical_benefits,
  };
}

export const newHire = tableExchange(
  { id: "new-hire", label: "New Hire", description: "Jobs that employers reported to the state" },
  newHireTable,
  (row) => ({ ...personOf(row), facts: [jobOf(row)] }),
);
