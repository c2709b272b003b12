import type { Program } from "@/lib/core/rules/programs";
import { type Day, addDays, addMonths, lastDayOf, monthOf } from "@/lib/core/values/day";
import type { Calendar } from "../calendar";
import { Random } from "../random";
import type { Team, Worker } from "../staff";
import { HOUSEHOLD_KINDS, type HouseholdKind, type Sketch } from "./household-kinds";
import { HERITAGES, type Heritage, pickSurname } from "./names";
import { caseNumberAt, personIdAt, ssnAt } from "./numbers";
import type { AgencyCase, Household, Membership, Person } from "./person";
import { pickAddress } from "./places";
import { noStateRecords } from "./state-records";

export interface HouseholdPlan {
  /** Decides the names and numbers. No two households share one. */
  index: number;
  kind: HouseholdKind;
  team: Team;
  worker: Worker | null;
  appliedOn: Day;
  programs?: Program[];
}

interface Family {
  index: number;
  heritage: Heritage;
  surname: string;
  /** Where the adults were born, if abroad. */
  country: string | null;
  givenNames: Set<string>;
}

function unusedName(random: Random, family: Family, { sex }: Sketch): string {
  const name = random.pick(family.heritage[sex].filter((each) => !family.givenNames.has(each)));
  family.givenNames.add(name);
  return name;
}

function makePerson(family: Family, sketch: Sketch, slot: number, calendar: Calendar): Person {
  const { index, heritage, country } = family;
  const random = new Random("person", index, slot);
  const isAdult = sketch.age >= 18;
  const firstName = unusedName(random, family, sketch);
  const middleName = random.pick(heritage[sketch.sex].filter((name) => name !== firstName));
  const ownSurname = slot > 0 && isAdult && random.chance(0.25);
  const naturalized = random.chance(0.6) ? calendar.ago(random.int(500, 1400)) : null;
  const alienNumber = `A000${random.int(100_000, 999_999)}`;
  return {
    id: personIdAt(index, slot),
    ssn: ssnAt(index, slot),
    firstName,
    middleName: random.chance(0.65) ? middleName : null,
    lastName: ownSurname ? pickSurname(random, heritage) : family.surname,
    sex: sketch.sex,
    dob: calendar.ago(Math.ceil(sketch.age * 365.25) + random.int(2, 360)),
    student: sketch.student ?? false,
    protected: false,
    bornAbroad:
      country && isAdult
        ? { country, naturalized: naturalized && monthOf(naturalized), alienNumber }
        : null,
    ssaChanges: [],
    ssiSince: null,
    jobs: [],
    bendexMessages: [],
    hireReports: [],
    state: noStateRecords(),
    memberships: [],
    budget: [],
  };
}

/** A family and its case, so far with no income. */
export function makeHousehold(plan: HouseholdPlan, calendar: Calendar): Household {
  const { index, team, worker } = plan;
  const random = new Random("household", index);
  const kind = HOUSEHOLD_KINDS[plan.kind];
  const heritage = random.weighted(HERITAGES);
  const immigrated = heritage.countries.length > 0 && random.chance(0.6);
  const family: Family = {
    index,
    heritage,
    surname: pickSurname(random, heritage),
    country: immigrated ? random.pick(heritage.countries) : null,
    givenNames: new Set(),
  };
  const programs = plan.programs ?? random.weighted(kind.programs);
  const reporting = plan.programs || random.chance(0.85) ? "simplified" : "change";
  const agencyCase: AgencyCase = {
    number: caseNumberAt(index, 0),
    team,
    worker,
    address: pickAddress(random, team.office),
    language: immigrated && random.chance(0.7) ? heritage.language : "English",
    snapReporting: programs.includes("SNAP") ? reporting : null,
    nextReview: lastDayOf(addMonths(monthOf(calendar.today), random.int(1, 6))),
  };

  const approvedOn = addDays(plan.appliedOn, random.int(6, 28));
  const people = kind.members(random).map((sketch, slot) => {
    const person = makePerson(family, sketch, slot, calendar);
    const appliedOn = person.dob > plan.appliedOn ? person.dob : plan.appliedOn;
    const dates = { appliedOn, approvedOn, closedOn: null };
    person.memberships.push({ agencyCase, programs, status: "active", ...dates });
    return person;
  });
  return { index, agencyCase, people: [people[0]!, ...people.slice(1)] };
}

/** Moves the head's Medicaid to a case of its own, as is usual for the old and the disabled. */
export function splitOffMedicaid({ index, agencyCase, people: [head] }: Household): void {
  const first = head.memberships[0]!;
  const others = first.programs.filter((program) => program !== "MEDICAID");
  if (others.length === 0 || others.length === first.programs.length) return;
  const second: Membership = {
    ...first,
    agencyCase: { ...agencyCase, number: caseNumberAt(index, 1), snapReporting: null },
    programs: ["MEDICAID"],
  };
  head.memberships = [{ ...first, programs: others }, second];
}

export function closeCases({ people }: Household, day: Day): void {
  for (const membership of people.flatMap((person) => person.memberships)) {
    membership.closedOn = day;
  }
}
