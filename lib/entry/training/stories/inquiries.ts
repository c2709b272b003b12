import { monthsLater } from "@/lib/core/values/day";
import type { Calendar } from "../calendar";
import {
  type Inquiry,
  type Numident,
  type Person,
  type SsaRecord,
  appliedOn,
  programsOf,
} from "../population/person";
import { ssaRecordOn } from "../population/ssa-record";

// Alma Vega's own requests to SSA about people with nothing amiss: one for each kind of answer.

interface Example extends Inquiry {
  about(person: Person, record: SsaRecord): boolean;
  numident?(person: Person): Numident;
  bySecondClaim?: boolean;
}

const hasClaim: Example["about"] = (_, { claims }) => claims.length > 0;
const hasTwoClaims: Example["about"] = (_, { claims }) => claims.length > 1;
const onMedicaid = (person: Person): boolean => programsOf(person).includes("MEDICAID");
const hasJob = (person: Person): boolean => person.jobs.length > 0;

const anyone = (): boolean => true;

const EXAMPLES: readonly Example[] = [
  { week: 0, kind: "benefits", about: anyone },
  { week: 0, kind: "verification", about: anyone, fate: "too-late" },
  { week: 1, kind: "benefits", about: anyone, fate: "lost" },
  { week: 2, kind: "verification", about: anyone, fate: "withdrawn" },
  { week: 1, kind: "benefits", about: hasTwoClaims },
  { week: 5, kind: "title-ii", about: hasTwoClaims, bySecondClaim: true },
  { week: 1, kind: "benefits", about: (who, { buyIn }) => Boolean(who.ssiSince && buyIn) },
  { week: 2, kind: "benefits", about: (who, { claims }) => Boolean(who.ssiSince) && !claims[0] },
  { week: 2, kind: "benefits", about: (_, { garnishment }) => garnishment !== null },
  { week: 3, kind: "title-ii", about: (_, { payee }) => payee !== null },
  { week: 4, kind: "title-xvi", about: (who) => who.ssiSince !== null },
  { week: 3, kind: "citizenship", about: (who) => onMedicaid(who) && !who.bornAbroad },
  { week: 6, kind: "prisoner", about: hasJob },
  { week: 7, kind: "verification", about: hasJob, numident: () => ({ lastName: "Yarborough" }) },
  { week: 8, kind: "benefits", about: hasClaim, numident: () => ({ missing: true }) },
  { week: 9, kind: "benefits", about: hasClaim, numident: () => ({ firstName: "Xen" }) },
  {
    week: 10,
    kind: "benefits",
    about: hasClaim,
    numident: ({ dob }) => ({ dob: monthsLater(dob, 12) }),
  },
];

/** A small agency may have nobody for an example. */
export function planInquiries(ordinary: readonly Person[], calendar: Calendar): void {
  const caseload = ordinary.filter((person) => {
    const { agencyCase, closedOn } = person.memberships[0]!;
    const isSettled = appliedOn(person) < calendar.start && closedOn === null;
    return agencyCase.worker?.username === "avega" && isSettled;
  });
  for (const { about, numident, bySecondClaim, ...inquiry } of EXAMPLES) {
    const recordOf = (person: Person): SsaRecord =>
      ssaRecordOn(person, calendar.bendexDay(inquiry.week));
    const person = caseload.find((each) => !each.inquiries && about(each, recordOf(each)));
    if (!person) continue;
    const claim = bySecondClaim ? recordOf(person).claims[1] : undefined;
    person.inquiries = [{ ...inquiry, claimNumber: claim && claim.account + claim.bic }];
    person.numident = numident?.(person);
  }
}
