import { resolvePolicy } from "@/lib/core/settings/settings";
import { calculate } from "@/lib/core/snap/calculation";
import { standardsFor } from "@/lib/core/snap/standards";
import { addDays, firstDayOf, monthOf, yearOf } from "@/lib/core/values/day";
import { toDecimal } from "@/lib/core/values/money";
import { addQuarters, quarterOf } from "@/lib/core/values/quarter";
import { type CsvRow, toCsv } from "@/lib/entry/training/delivery";
import { HUGO, IRIS, type Member, NORA, OWEN, type Sample, type Setting } from "./household";

const AID_START = "2023-01-01";
const ALIEN_NUMBER = "000999001";

function about({ ssn, lastName, firstName }: Member, cells: CsvRow): CsvRow {
  return { ssn, last_name: lastName, first_name: firstName, ...cells };
}

function oneRow(shows: string, member: Member, cells: (setting: Setting) => CsvRow): Sample {
  return { shows, content: (setting) => toCsv([about(member, cells(setting))]) };
}

function caseloadRow(member: Member, { worker, state }: Setting): CsvRow {
  return {
    case_number: "SAMPLE-1",
    person_id: member.id,
    ...about(member, { dob: member.dob, sex: member.sex }),
    alien_number: member === NORA ? ALIEN_NUMBER : null,
    programs: "SNAP MEDICAID",
    aid_start: AID_START,
    worker,
    address: "12 Example Lane",
    city: "Marlow",
    state,
    zip: "99999",
  };
}

function unearned(payer: string, amount: string): (setting: Setting) => CsvRow {
  return ({ today }) => ({
    tax_year: String(yearOf(today) - 1),
    payer,
    income_type: "interest",
    amount,
  });
}

export const TABLE_SAMPLES: Record<string, Sample> = {
  caseload: {
    shows: "Adds case SAMPLE-1, with four people. Import it first.",
    content: (setting) => toCsv([IRIS, OWEN, NORA, HUGO].map((each) => caseloadRow(each, setting))),
  },
  income: {
    shows: "Budgets $980 of Social Security for Iris. Import it second.",
    content: () =>
      toCsv([{ person_id: IRIS.id, type: "rsdi", monthly_amount: "980.00", start: AID_START }]),
  },
  benefits: {
    shows: "Gives the case its SNAP benefit and budget, so that its alerts have estimates.",
    content: ({ today }) => {
      const budget = {
        size: 4,
        earned: 0,
        unearned: 980_00,
        shelter: 600_00,
        elderlyOrDisabled: true,
      };
      const noOthers = { medicalDeduction: 0, dependentCare: 0, childSupport: 0, homeless: false };
      const { benefit } = calculate(
        { ...budget, ...noOthers },
        standardsFor(monthOf(today), resolvePolicy()),
      );
      const cells = {
        monthly_amount: toDecimal(benefit),
        shelter: toDecimal(budget.shelter),
        elderly_disabled: "yes",
      };
      return toCsv([
        { case_number: "SAMPLE-1", program: "SNAP", start: firstDayOf(monthOf(today)), ...cells },
      ]);
    },
  },
  "new-hire": oneRow("Owen has a job that the case does not know of.", OWEN, ({ today }) => ({
    hire_date: addDays(today, -12),
    employer: "Tern Bay Bakery",
    ein: "00-0000101",
    employer_address: "4 Wharf Road, Marlow",
    salary: "18.50",
    pay_frequency: "Hourly",
  })),
  pvs: oneRow("Nora gets $310 a week in unemployment.", NORA, ({ today }) => ({
    benefit: "UI",
    issued: addDays(today, -5),
    amount: "310.00",
    weekly_amount: "310.00",
    remaining: "4650.00",
  })),
  wage: oneRow("Owen earned $4,200 last quarter, none of it budgeted.", OWEN, ({ today }) => ({
    quarter: addQuarters(quarterOf(today), -1),
    employer: "Reed Mill",
    ein: "00-0000102",
    wages: "4200.00",
  })),
  "state-assets": oneRow(
    "Iris had $340 of interest last year.",
    IRIS,
    unearned("Marlow Savings", "340.00"),
  ),
  irs: oneRow(
    "A restricted match. Refused while tax data is off.",
    IRIS,
    unearned("Harbor Trust", "610.00"),
  ),
  sdx: oneRow("Hugo gets $420 a month in SSI.", HUGO, ({ today }) => ({
    payment_status: "C01",
    federal_amount: "420.00",
    payment_date: today,
  })),
  paris: oneRow("Nora is on aid in another state too.", NORA, ({ today, state }) => ({
    match: "interstate",
    state: state === "DE" ? "PA" : "DE",
    programs: "SNAP",
    start: addDays(today, -120),
  })),
  disqualified: oneRow("Owen is barred from SNAP for a year.", OWEN, ({ today }) => ({
    start: addDays(today, -60),
    months: "12",
  })),
  "workers-comp": oneRow("Nora has an award of $800 a month.", NORA, ({ today }) => ({
    payer: "Alder Mutual",
    monthly_amount: "800.00",
    start: addDays(today, -40),
  })),
  "buy-in": oneRow("The state now pays Iris's Medicare premium. No alert.", IRIS, ({ today }) => ({
    result: "accepted",
    effective_month: monthOf(today),
  })),
  save: {
    shows: "Verifies Nora's status, once SAVE has been requested for her.",
    content: () =>
      toCsv([
        { alien_number: ALIEN_NUMBER, result: "verified", status: "Lawful permanent resident" },
      ]),
  },
};
