import { meaningOf } from "@/lib/core/records/code-table";
import type { FieldProblem } from "@/lib/core/records/value-type";
import type { Fact } from "@/lib/core/rules/facts";
import { dayWithin, yearOf } from "@/lib/core/values/day";
import { Refusal } from "@/lib/core/values/refusal";
import { normalizeSsn } from "@/lib/core/values/ssn";
import type { ReadOptions, Reading } from "../exchange";
import { type LineReader, fixedWidthExchange } from "../fixed-width-exchange";
import { stateOfAgency } from "../ssa/agencies";
import { REMARKS, REPORT_TYPE } from "./codes";
import { type BeerValues, beerRecord } from "./layout";

export { beerRecord };

const WITH_EARNINGS = new Set(["MATCHED", "NO ADDR"]);
const NOT_IDENTIFIED = /^NOMATCH\d$/;

function problem(field: string, what: string): FieldProblem {
  return { field, message: `${field} ${what}.` };
}

/** What would make the year's total wrong if the record were counted as it stands. */
function gapIn({ remark, amount, year, credit }: BeerValues["earnings"]): FieldProblem | null {
  if (remark === null) return problem("Message from SSA", "(72-79) is blank");
  if (!WITH_EARNINGS.has(remark)) return null;
  if (amount === null && year !== null) return problem("Earnings", "(115-123) is blank");
  if (amount && year === null) return problem("Tax year", "(113-114) is blank");
  if (credit === null || credit === "CR") return null;
  return problem("Credit indicator", "(124-125) is neither CR nor blank");
}

/** Earnings are never reported ahead of time, so it is the latest year with those two digits. */
function taxYear(twoDigits: number, reportedIn: number): string {
  return String(reportedIn - ((reportedIn - twoDigits) % 100));
}

function factOf({ earnings, employer }: BeerValues, reportedIn: number): Fact {
  const remark = earnings.remark ?? "";
  const meaning = meaningOf(REMARKS, remark);
  if (NOT_IDENTIFIED.test(remark)) return { type: "identity", reason: meaning, name: null };
  if (!WITH_EARNINGS.has(remark)) return { type: "message", text: meaning };
  if (!earnings.amount || earnings.year === null) {
    return { type: "message", text: "SSA has posted no earnings for the year" };
  }
  return {
    type: "total",
    match: "beer",
    term: taxYear(earnings.year, reportedIn),
    payer: { name: employer.name, ein: /^0*$/.test(employer.ein ?? "") ? null : employer.ein },
    address: employer.lines.flatMap(({ text }) => text ?? []).join(", ") || null,
    account: null,
    incomeType: earnings.type && meaningOf(REPORT_TYPE, earnings.type),
    amount: earnings.credit === "CR" ? -earnings.amount : earnings.amount,
  };
}

function interpret(record: BeerValues, thisYear: number): Reading | FieldProblem[] {
  const gap = gapIn(record.earnings);
  if (gap) return [gap];
  const asOf = dayWithin(record.earnings.processedOn);
  const ssnSent = normalizeSsn(record.request.number ?? "");
  return {
    ssn: record.person.ssn,
    ssnMayEcho: ssnSent === record.person.ssn && !WITH_EARNINGS.has(record.earnings.remark ?? ""),
    ssnSent,
    personId: record.request.controlData,
    lastName: record.person.lastName,
    firstName: record.person.firstName,
    dob: record.person.dob,
    asOf,
    facts: [factOf(record, asOf ? yearOf(asOf) : thisYear)],
  };
}

/** The file has no header, so its first record says which state it is for. */
function startFile({ onLabel, thisYear }: ReadOptions): LineReader {
  let labelled = false;
  return (text) => {
    const { values, problems } = beerRecord.read(text);
    if (!labelled) {
      const state = stateOfAgency(values.request.agency ?? "");
      if (!state) {
        throw new Refusal("This is not a BEER file: its first record has no state agency (40-42).");
      }
      onLabel({ state, runOn: dayWithin(values.earnings.processedOn) });
      labelled = true;
    }
    return problems.length > 0 ? problems : interpret(values, thisYear);
  };
}

export const beer = fixedWidthExchange(
  {
    id: "beer",
    label: "BEER",
    description: "A year's wages and self-employment income, from the tax reports that SSA holds",
    taxData: true,
  },
  {
    maxLength: beerRecord.length,
    layoutOf: () => beerRecord,
    startFile,
    readAlone: (text, { thisYear }) => interpret(beerRecord.read(text).values, thisYear),
  },
);
