import type { RequestKind } from "@/lib/core/exchanges/sves/request-kinds";
import type { IncomeType } from "@/lib/core/rules/income-types";
import type { MemberStatus, Program } from "@/lib/core/rules/programs";
import type { Day, Month } from "@/lib/core/values/day";
import type { Cents } from "@/lib/core/values/money";
import type { Team, Worker } from "../staff";
import type { StateRecords } from "./state-records";

export interface Name {
  firstName: string;
  middleName: string | null;
  lastName: string;
}

export interface Address {
  street: string;
  city: string;
  zip: string;
}

export interface AgencyCase {
  number: string;
  team: Team;
  worker: Worker | null;
  address: Address;
  language: string;
  snapReporting: "simplified" | "change" | null;
  nextReview: Day;
}

export interface Membership {
  agencyCase: AgencyCase;
  programs: Program[];
  /** Between approval and closing. */
  status: MemberStatus;
  appliedOn: Day;
  approvedOn: Day;
  closedOn: Day | null;
}

export interface Claim {
  account: string;
  bic: string;
  /** BENDEX's payment status. AD is paid, within the person's other claim. */
  status: string;
  /** This claim's own part of the monthly benefit. */
  amount: Cents;
  effective: Month;
  entitled: Month;
  disabledSince: Month | null;
}

/** What SSA holds about a beneficiary on one day. */
export interface SsaRecord {
  claims: Claim[];
  payee: Name | null;
  deposit: "C" | "S" | "E" | null;
  /** The months in which the state pays the Part B premium. */
  buyIn: { start: Month; stop: Month | null } | null;
  overpayment: { monthly: Cents; ends: Month } | null;
  garnishment: Cents | null;
  backPay: Cents | null;
  diedOn: Day | null;
}

export interface SsaChange {
  on: Day;
  /** The yearly rise has a file of its own. */
  cola?: boolean;
  apply(record: SsaRecord): Partial<SsaRecord>;
}

/** Where SSA's main SSN file differs from the case. */
export interface Numident {
  ssn?: string;
  lastName?: string;
  firstName?: string;
  dob?: Day;
  otherSsns?: string[];
  missing?: boolean;
  /** SSA was not told of a naturalization. */
  notCitizen?: boolean;
}

/** Time in jail or prison. */
export interface Stay {
  start: Day;
  release: Day | null;
}

/** An entry in SSA's death file that nothing on the benefit record bears out. */
export interface DeathListing {
  on: Day;
  diedOn: Day;
  retracted?: boolean;
  /** Set when it is someone else's death, filed under this SSN. */
  listedAs?: Pick<Person, "firstName" | "dob">;
}

/** A worker's own SVES request. It goes in that week's file. */
export interface Inquiry {
  week: number;
  kind: RequestKind;
  claimNumber?: string;
  /** What happens to it in place of a plain answer. */
  fate?: "withdrawn" | "lost" | "overtaken" | "too-late";
}

export interface BendexMessage {
  on: Day;
  /** A communication code. */
  code: string;
  /** SSA sends nothing more about the person. */
  last: boolean;
}

export interface Employer {
  name: string;
  ein: string;
  address: string;
  offersCoverage: boolean;
}

export interface Job {
  employer: Employer;
  hiredOn: Day;
  hourlyPay: Cents;
  weeklyHours: number;
}

/** An employer's report under the person's SSN. The job may be someone else's. */
export interface HireReport {
  week: number;
  job: Job;
  name: Name;
  dob: Day | null;
  /** The employer left out all that it could. */
  sparse?: boolean;
}

/** A worker's entry in the eligibility system. It replaces what that payer paid from `start` on. */
export interface BudgetEntry {
  enteredOn: Day;
  type: IncomeType;
  payer: string;
  payerId: string | null;
  monthlyAmount: Cents;
  start: Day;
}

export interface Person extends Name {
  id: string;
  ssn: string;
  sex: "F" | "M";
  dob: Day;
  student: boolean;
  protected: boolean;
  /** The country is a FIPS code. */
  bornAbroad: { country: string; naturalized: Month | null; alienNumber: string } | null;

  // What is true, whatever the agency knows.
  ssaChanges: SsaChange[];
  ssiSince: Month | null;
  numident?: Numident;
  stay?: Stay;
  jobs: Job[];

  // What others send about the person.
  bendexMessages: BendexMessage[];
  deathListings?: DeathListing[];
  hireReports: HireReport[];
  state: StateRecords;

  // What the agency asks SSA.
  inquiries?: Inquiry[];

  // What the eligibility system holds.
  memberships: Membership[];
  /** The id that the person had until the eligibility system replaced it. */
  formerId?: { id: string; mergedOn: Day };
  budget: BudgetEntry[];
  /** The latest cost-of-living rise in Social Security was never entered. */
  missedMassChange?: boolean;
}

export interface Household {
  index: number;
  agencyCase: AgencyCase;
  /** The head comes first. */
  people: [Person, ...Person[]];
}

export function appliedOn(person: Person): Day {
  return person.memberships[0]!.appliedOn;
}

export function programsOf(person: Person): Program[] {
  return person.memberships.flatMap((membership) => membership.programs);
}
