import type { IncomeType } from "@/lib/core/rules/income-types";
import type { Day, Period } from "@/lib/core/values/day";
import { type Cents, toDecimal } from "@/lib/core/values/money";
import type { Calendar } from "../calendar";
import type { Random } from "../random";
import { einAt } from "./numbers";
import type { Person } from "./person";
import { taxYear } from "./state-records";
import { onceKnown } from "./weekly-claims";

const BANKS = [
  { payer: "Marlow Savings Bank", income_type: "Interest" },
  { payer: "Watermen's Credit Union", income_type: "Interest" },
  { payer: "First Tansy Trust", income_type: "Interest" },
  { payer: "Heron Point Mutual Funds", income_type: "Dividends" },
].map((bank, place) => ({ ...bank, payer_ein: einAt(500 + place) }));

/** The numbers are in the range that is kept for fiction. */
const CONTACTS = {
  DE: "Interstate desk, (302) 555-0142",
  NC: "Program integrity unit, (919) 555-0177",
  PA: "L. Marchetti, (717) 555-0119",
  VA: "Benefit match unit, (804) 555-0163",
  WV: "R. Tolliver, (304) 555-0108",
};

export const OTHER_STATES = Object.keys(CONTACTS) as (keyof typeof CONTACTS)[];

/** What an account paid in the tax year, as both the state and the IRS list it. */
export function makeAccount(
  random: Random,
  calendar: Calendar,
  amount: Cents,
): (typeof BANKS)[number] & Record<"tax_year" | "account" | "amount", string> {
  const account = String(random.int(10_000_000, 99_999_999));
  return { tax_year: taxYear(calendar), ...random.pick(BANKS), account, amount: toDecimal(amount) };
}

export function listAidElsewhere(
  person: Person,
  week: number,
  state: keyof typeof CONTACTS,
  programs: string,
  period: Period,
): void {
  const cells = { match: "interstate", state, programs, ...period, contact: CONTACTS[state] };
  person.state.listings.push({ source: "paris", week, cells });
}

const AWARDS = {
  veterans: "Disability compensation",
  "federal-pay": "Civil service annuity",
  "workers-comp": "Tidewater Mutual Casualty",
} satisfies Partial<Record<IncomeType, string>>;

export interface Award {
  type: keyof typeof AWARDS;
  monthlyAmount: Cents;
  start: Day;
}

export function listAward(person: Person, week: number, award: Award): void {
  const { type, start } = award;
  const amount = toDecimal(award.monthlyAmount);
  const match = type === "veterans" ? type : "federal";
  person.state.listings.push(
    type === "workers-comp"
      ? { source: type, week, cells: { payer: AWARDS[type], monthly_amount: amount, start } }
      : { source: "paris", week, cells: { match, programs: AWARDS[type], start, amount } },
  );
}

export function budgetAward(person: Person, award: Award, day: Day): void {
  const enteredOn = onceKnown(person, day);
  person.budget.push({ ...award, payer: AWARDS[award.type], payerId: null, enteredOn });
}
