import { distinct, groupBy } from "@/lib/core/values/collections";
import {
  type Day,
  addDays,
  addMonths,
  lastDayOf,
  monthOf,
  monthsFrom,
  monthsLater,
} from "@/lib/core/values/day";
import { toDecimal } from "@/lib/core/values/money";
import { formatSsn } from "@/lib/core/values/ssn";
import {
  type CsvRow,
  type Delivery,
  type Span,
  isWithin,
  spansThrough,
  toCsv,
} from "@/lib/entry/training/delivery";
import { benefitRows } from "@/lib/entry/training/population/benefits";
import { WEEKS } from "../calendar";
import { budgetOn } from "../population/budget";
import { type Membership, type Person, appliedOn } from "../population/person";
import { ssaRecordOn } from "../population/ssa-record";
import { AGENCY } from "../staff";
import type { World } from "../world";

function idOn({ id, formerId }: Person, day: Day): string {
  return formerId && day < formerId.mergedOn ? formerId.id : id;
}

function caseloadRow(person: Person, membership: Membership, day: Day): CsvRow {
  const { agencyCase, approvedOn } = membership;
  const closedOn = membership.closedOn && membership.closedOn <= day ? membership.closedOn : null;
  const openStatus = approvedOn > day ? "pending" : membership.status;
  const [claim] = ssaRecordOn(person, day).claims;
  return {
    case_number: agencyCase.number,
    person_id: idOn(person, day),
    last_name: person.lastName,
    first_name: person.firstName,
    middle_name: person.middleName,
    dob: person.dob,
    sex: person.sex,
    ssn: formatSsn(person.ssn),
    claim_number: claim ? claim.account + claim.bic : null,
    alien_number: person.bornAbroad?.naturalized === null ? person.bornAbroad.alienNumber : null,
    student: person.student ? "Y" : "N",
    protected: person.protected ? "Y" : "N",
    programs: membership.programs.join(" "),
    status: closedOn ? "closed" : openStatus,
    aid_start: membership.appliedOn,
    aid_end: closedOn && lastDayOf(monthOf(closedOn)),
    office: agencyCase.team.office,
    worker: agencyCase.worker?.username ?? null,
    address: agencyCase.address.street,
    city: agencyCase.address.city,
    state: AGENCY.state,
    zip: agencyCase.address.zip,
    // 555-0100 to 555-0199 are kept for fiction.
    phone: `(410) 555-01${agencyCase.number.slice(-2)}`,
    language: agencyCase.language,
    snap_reporting: agencyCase.snapReporting,
    certified_on: closedOn ? null : monthsLater(addDays(agencyCase.nextReview, 1), -12),
    next_review: closedOn ? null : agencyCase.nextReview,
    replaces: idOn(person, day) === person.id ? (person.formerId?.id ?? null) : null,
  };
}

function changedMembers(person: Person, span: Span): CsvRow[] {
  return person.memberships
    .filter((each) =>
      [each.appliedOn, each.approvedOn, each.closedOn, person.formerId?.mergedOn ?? null].some(
        (day) => isWithin(day, span),
      ),
    )
    .map((membership) => caseloadRow(person, membership, span.through));
}

function changedIncome(person: Person, span: Span): CsvRow[] {
  if (!person.budget.some((entry) => isWithin(entry.enteredOn, span))) return [];
  return budgetOn(person, span.through).map((row) => ({
    person_id: idOn(person, span.through),
    type: row.type,
    payer: row.payer,
    payer_id: row.payerId,
    monthly_amount: toDecimal(row.monthlyAmount),
    start: row.start,
    end: row.end,
  }));
}

const MONTHS_OF_BENEFITS = 15;

function allBenefits({ calendar: { today }, clients }: World): ReturnType<typeof benefitRows> {
  const months = monthsFrom(addMonths(monthOf(today), -MONTHS_OF_BENEFITS), monthOf(today));
  const places = clients.flatMap((person) =>
    person.memberships.map((membership) => ({ person, membership })),
  );
  const cases = groupBy(places, ({ membership }) => membership.agencyCase.number);
  return [...cases.values()].flatMap((members) => benefitRows(members, months));
}

/** The whole caseload, its income and its benefits on the first day, then what changed before each BENDEX file. */
export function eligibilityFiles(world: World): Delivery[] {
  const { calendar, clients } = world;
  const benefits = allBenefits(world);
  const days = [
    calendar.start,
    calendar.lastCola,
    ...WEEKS.map((week) => calendar.bendexDay(week)),
  ];
  return spansThrough(distinct(days.filter((day) => day >= calendar.start))).flatMap((span) => {
    const known = clients.filter((person) => appliedOn(person) <= span.through);
    // The last file has this month's benefits even if it came before the month began.
    const isLast = days.every((day) => day <= span.through);
    const isDue = ({ knownOn, row }: (typeof benefits)[number]): boolean =>
      isWithin(knownOn, span) || (isLast && knownOn > span.through && knownOn === row.start);
    const extracts = {
      caseload: known.flatMap((person) => changedMembers(person, span)),
      income: known.flatMap((person) => changedIncome(person, span)),
      benefits: benefits.filter(isDue).map(({ row }) => row),
    };
    return Object.entries(extracts).flatMap(([source, rows]) => {
      const name = `${source}-${span.after ? "changes" : "full"}-${span.through}.csv`;
      return rows.length > 0
        ? {
            source,
            name,
            receivedOn: span.through,
            content: toCsv(rows),
            options: source === "benefits" ? {} : { full: !span.after },
          }
        : [];
    });
  });
}
