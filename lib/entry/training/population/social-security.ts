import {
  type Day,
  type Month,
  addMonths,
  firstDayOf,
  monthOf,
  yearOf,
} from "@/lib/core/values/day";
import type { Cents } from "@/lib/core/values/money";
import { type Calendar, colaDayOf } from "../calendar";
import { Random } from "../random";
import type { HouseholdKind } from "./household-kinds";
import { ABSENT_RELATIVE, ssnAt } from "./numbers";
import {
  type Claim,
  type Household,
  type Name,
  type Person,
  type SsaRecord,
  programsOf,
} from "./person";
import { colaPercent, raisedBy } from "./rates";
import { isPaid, medicareOn, monthOfAge, ssaRecordOn } from "./ssa-record";

/** Amounts are invented as of this many years ago, and rise from there. */
const YEARS_OF_AMOUNTS = 4;

export function claimOn(
  account: string,
  bic: string,
  amount: Cents,
  entitled: Month,
  more: Partial<Claim> = {},
): Claim {
  const usual = { status: "CP", effective: entitled, disabledSince: null };
  return { account, bic, amount, entitled, ...usual, ...more };
}

/** Entitlement follows the start of a disability by five full months. */
export function disabilityClaim(person: Person, amount: Cents, entitled: Month): Claim {
  return claimOn(person.ssn, "A", amount, entitled, { disabledSince: addMonths(entitled, -6) });
}

export function benefitBetween(random: Random, lowest: number, highest: number): Cents {
  return random.int(lowest * 10, highest * 10) * 10;
}

export function withCola({ claims }: SsaRecord, year: number): Pick<SsaRecord, "claims"> {
  const raise = (claim: Claim): Claim => {
    const amount = raisedBy(claim.amount, colaPercent(year + 1));
    return { ...claim, amount, effective: `${year}-12` };
  };
  return { claims: claims.map((claim) => (isPaid(claim) ? raise(claim) : claim)) };
}

/** Puts a person on SSA's rolls, with each cost-of-living rise from then to today. */
export function award(
  person: Person,
  on: Day,
  record: Partial<SsaRecord>,
  calendar: Calendar,
): void {
  const deposit = new Random("deposit", person.id).pick([
    "C",
    "C",
    "C",
    "E",
    "E",
    "S",
    null,
  ] as const);
  person.ssaChanges.push({ on, apply: () => ({ deposit, ...record }) });
  for (let year = yearOf(on); year <= yearOf(calendar.lastCola); year++) {
    const colaDay = colaDayOf(year);
    if (colaDay <= on) continue;
    person.ssaChanges.push({ on: colaDay, cola: true, apply: (before) => withCola(before, year) });
  }
}

interface Context {
  random: Random;
  household: Household;
  /** A month at least a year and a half ago. */
  monthWithin(years: number): Month;
  entitle(person: Person, claims: Claim[], payee?: Name): void;
}

function retirement({ random }: Context, person: Person, amount: Cents): Claim {
  if (random.chance(0.12))
    return disabilityClaim(person, amount, monthOfAge(person, random.int(52, 60)));
  return claimOn(person.ssn, "A", amount, addMonths(monthOfAge(person, 62), random.int(1, 30)));
}

function olderAdult(context: Context): void {
  const { random, household, entitle } = context;
  const [person] = household.people;
  const own = retirement(context, person, benefitBetween(random, 520, 1380));
  const spouse = ssnAt(household.index, ABSENT_RELATIVE);
  const widowed = claimOn(
    spouse,
    person.sex === "F" ? "D" : "D1",
    own.amount,
    monthOfAge(person, 65),
  );
  const topUp = { ...widowed, status: "AD", amount: benefitBetween(random, 90, 380) };
  entitle(
    person,
    random.weighted([
      [72, [own]],
      [14, [widowed]],
      [14, [own, topUp]],
    ]),
  );
}

/** A spouse gets up to half of the worker's benefit, less any benefit of their own. */
function olderCouple(context: Context): void {
  const { random, household, entitle } = context;
  const [spouse, earner] = household.people as [Person, Person];
  const main = retirement(context, earner, benefitBetween(random, 900, 1400));
  const half = raisedBy(main.amount, -50);
  const own = retirement(context, spouse, benefitBetween(random, 210, 400));
  const asSpouse = claimOn(earner.ssn, "B", half, monthOfAge(spouse, 65));
  const topUp = { ...asSpouse, status: "AD", amount: half - own.amount };
  const ownAlone = { ...own, amount: half + own.amount };
  entitle(earner, [main]);
  entitle(
    spouse,
    random.weighted([
      [35, [asSpouse]],
      [35, [own, topUp]],
      [30, [ownAlone]],
    ]),
  );
}

function disabledAdult({ random, household, monthWithin, entitle }: Context): void {
  const [person] = household.people;
  const amount = benefitBetween(random, 560, 1320);
  if (random.chance(0.85))
    return entitle(person, [disabilityClaim(person, amount, monthWithin(8))]);
  const parent = ssnAt(household.index, ABSENT_RELATIVE);
  const sinceChildhood = { disabledSince: monthOfAge(person, 17) };
  const payee = {
    firstName: random.pick(["Ruth", "Elena", "Martin"]),
    middleName: null,
    lastName: person.lastName,
  };
  entitle(person, [claimOn(parent, "C1", amount, monthWithin(8), sinceChildhood)], payee);
}

function disabledParent({ random, household, monthWithin, entitle }: Context): void {
  const [parent, child] = household.people as [Person, Person];
  const claim = disabilityClaim(parent, benefitBetween(random, 780, 1300), monthWithin(6));
  entitle(parent, [claim]);
  entitle(child, [claimOn(parent.ssn, "C1", raisedBy(claim.amount, -65), claim.entitled)], parent);
}

function survivors({ random, household, monthWithin, entitle }: Context): void {
  const [parent, ...children] = household.people;
  const account = ssnAt(household.index, ABSENT_RELATIVE);
  const [amount, since] = [benefitBetween(random, 340, 620), monthWithin(3)];
  entitle(parent, [claimOn(account, parent.sex === "F" ? "E" : "E4", amount, since)]);
  children.forEach((child, place) => {
    entitle(child, [claimOn(account, `C${place + 1}`, amount, since)], parent);
  });
}

const CLAIMS: Partial<Record<HouseholdKind, (context: Context) => void>> = {
  "older-adult": olderAdult,
  "older-couple": olderCouple,
  "disabled-adult": disabledAdult,
  "disabled-parent": disabledParent,
  "widowed-parent": survivors,
};

/** Gives the household the Social Security that fits it, and buy-in to most who qualify. */
export function addSocialSecurity(
  household: Household,
  kind: HouseholdKind,
  calendar: Calendar,
): void {
  const random = new Random("social-security", household.index);
  const thisMonth = monthOf(calendar.today);
  const earliest = `${yearOf(thisMonth) - YEARS_OF_AMOUNTS}-12`;

  function entitle(person: Person, claims: Claim[], payee?: Name): void {
    const effective = [earliest, ...claims.map((claim) => claim.entitled)].sort().at(-1)!;
    const record = {
      claims: claims.map((claim) => ({ ...claim, effective })),
      payee: payee ?? null,
    };
    award(person, firstDayOf(effective), record, calendar);

    const { appliedOn } = person.memberships[0]!;
    const medicare = medicareOn(person, ssaRecordOn(person, calendar.start), calendar.start).at(-1);
    if (!medicare || !programsOf(person).includes("MEDICAID") || random.chance(0.2)) return;
    const start = [medicare.start, monthOf(appliedOn)].sort().at(-1)!;
    person.ssaChanges.push({
      on: firstDayOf(start),
      apply: () => ({ buyIn: { start, stop: null } }),
    });
  }

  const monthWithin = (years: number): Month => addMonths(thisMonth, -random.int(18, years * 12));
  CLAIMS[kind]?.({ random, household, monthWithin, entitle });
}
