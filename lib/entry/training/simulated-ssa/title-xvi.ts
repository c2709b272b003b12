import type { TITLE_XVI_SHAPE } from "@/lib/core/exchanges/sves/title-xvi-shape";
import type { Draft } from "@/lib/core/records/layout";
import {
  type Day,
  type Month,
  addMonths,
  ageOn,
  firstDayOf,
  monthOf,
  monthsFrom,
} from "@/lib/core/values/day";
import { payeeOf } from "@/lib/entry/training/bendex-records";
import { type Person, type SsaRecord, programsOf } from "../population/person";
import { countedForSsi, grossOf, ssaRecordOn, ssiOn } from "../population/ssa-record";
import { HISTORY_ENTRIES, identityOf } from "./title-ii";

export type TitleXVIDraft = Draft<typeof TITLE_XVI_SHAPE>;

/** The invented Social Security amounts, which SSI counts, go back little further. */
const MONTHS_OF_HISTORY = 36;
const MONTHS_TO_DECIDE = 1;
const AGED = 65;

/** An entry for each month in which the payment changed, newest first (appendix C). */
function historyOf(person: Person, since: Month, day: Day): TitleXVIDraft["history"] {
  const months = monthsFrom(since, monthOf(day)).slice(-MONTHS_OF_HISTORY);
  const entries = months
    .map(firstDayOf)
    .map((date) => ({
      date,
      federalAmount: ssiOn(person, date),
      stateAmount: 0,
      type: "1",
      detail: "N",
    }))
    .filter((each, place, all) => each.federalAmount !== all[place - 1]?.federalAmount)
    .slice(-HISTORY_ENTRIES)
    .reverse();
  return { count: entries.length, entries };
}

function citizenshipOf({ bornAbroad }: Person): TitleXVIDraft["citizenship"] {
  if (!bornAbroad) return { status: "A" };
  return { status: bornAbroad.naturalized ? "C" : "K", country: bornAbroad.country };
}

function unearnedIncomeOf(record: SsaRecord): TitleXVIDraft["unearnedIncome"] {
  const entries = record.claims.slice(0, 1).map((claim) => ({
    type: "A",
    verification: "2",
    start: addMonths(claim.effective, 1),
    amount: grossOf(record, claim),
    frequency: "C",
    claimNumber: claim.account + claim.bic,
  }));
  return { count: entries.length, entries };
}

/** What SVES and SDX both say of the month's payment. */
export function ssiPaymentOf(
  person: Person,
  day: Day,
): { status: string; date: Day; federalAmount: number; stateAmount: number } {
  const federalAmount = ssiOn(person, day);
  const status = federalAmount > 0 ? "C01" : "N01";
  return { status, date: firstDayOf(monthOf(day)), federalAmount, stateAmount: 0 };
}

export function recipientTypeOf({ dob, ssiSince }: Person): string {
  return ageOn(dob, firstDayOf(ssiSince!)) >= AGED ? "AI" : "DI";
}

/** For a person on the SSI rolls. */
export function titleXVIOf(person: Person, day: Day): TitleXVIDraft {
  const since = person.ssiSince!;
  const record = ssaRecordOn(person, day);
  const payment = ssiPaymentOf(person, day);
  const recipientType = recipientTypeOf(person);
  const applied = firstDayOf(addMonths(since, -MONTHS_TO_DECIDE));
  const { lines, zip, county: stateAndCounty } = payeeOf(person, record);
  const counted = { earned: 0, unearned: countedForSsi(person, day), deemed: 0 };
  const disability = { disabilityOnset: applied, disabilityDecision: "F" };
  return {
    payment: { ...payment, statusSince: since, directDeposit: record.deposit, conditional: "N" },
    history: historyOf(person, since, day),
    current: {
      status: payment.status,
      livingArrangement: "A",
      stateAndCounty,
      supplementCategory: "0",
      federal: payment.federalAmount > 0 ? "E" : "N",
    },
    person: { ...identityOf(person), recipientType, headOfHousehold: "Y" },
    otherSsns: { count: 0 },
    citizenship: citizenshipOf(person),
    claim: {
      applied,
      established: applied,
      eligibleFrom: since,
      source: "N",
      stateAndCounty,
      ...(recipientType === "DI" && disability),
    },
    medicaid: { effective: firstDayOf(since), eligibility: "Y", otherCoverage: "N" },
    snap: { application: "N", recipient: programsOf(person).includes("SNAP") ? "Y" : "N" },
    resources: { home: "Z", vehicle: "Z", insurance: "Z", property: "Z", other: "Z" },
    unearnedIncome: unearnedIncomeOf(record),
    countableIncome: counted,
    budgetMonth: { which: "2", livingArrangement: "A", ...counted },
    payee: record.payee
      ? { hasRepresentative: "Y", type: "REL", custody: "SEL", competency: "N" }
      : { hasRepresentative: "N", type: "SEL" },
    mailingAddress: { lineCount: lines.length, lines, zip },
  };
}
