import { decryptText } from "@/lib/access/encryption";
import type { StoredAlert } from "@/lib/casework/alerts/alert-row";
import type { FullCircumstances } from "@/lib/casework/alerts/circumstances";
import { loadHouseholds } from "@/lib/casework/alerts/load-households";
import { UNFINISHED } from "@/lib/casework/alerts/queue-tabs";
import { ADULT_AGE, compareCaseNumbers, fullName } from "@/lib/core/rules/client";
import { householdsIn, membersIn } from "@/lib/core/rules/household";
import { type Language, languageOf } from "@/lib/core/rules/letter-kinds";
import { mayLoseCoverage } from "@/lib/core/rules/medicaid";
import { type Program, isActive } from "@/lib/core/rules/programs";
import { type Day, ageOn } from "@/lib/core/values/day";
import { NotFound } from "@/lib/core/values/refusal";
import type { Prisma } from "@/lib/generated/prisma/client";
import type { Tx } from "@/lib/platform/database";
import { fromDbDate } from "@/lib/platform/dates";

export interface Member {
  id: number;
  name: string;
  dob: Day;
  ssnLastFour: string | null;
  hasMedicaid: boolean;
}

export interface Addressee {
  caseId: number;
  number: string;
  workerName: string | null;
  language: Language;
  members: Member[];
  /** A name, and as much of the address as the case has, a line each. */
  recipient: string;
}

const AWAY = ["death", "incarcerated"];

/** The cases to which a letter about an alert may go. An address that its person has left is not one. */
export function casesToWriteTo({ id, personId, homeCaseId }: StoredAlert): Prisma.CaseWhereInput {
  if (personId === null) return { id: homeCaseId };
  return {
    alerts: { some: { alertId: id } },
    members: { some: { personId } },
    OR: [{ id: homeCaseId }, { members: { some: { personId, status: { not: "closed" } } } }],
  };
}

/** An alert can be on several cases, and a notice must name the one that has the benefit. */
export function isOnAnotherCase(
  program: Program,
  caseId: number,
  { households }: FullCircumstances,
): boolean {
  const aided = householdsIn(households, program);
  return aided.length > 0 && aided.every((each) => each.caseId !== caseId);
}

/** The lowest-numbered of the cases that `where` allows. A letter goes to `personId` if they can get it. */
export async function findHousehold(
  tx: Tx,
  where: Prisma.CaseWhereInput,
  personId: number | null,
  today: Day,
): Promise<Addressee> {
  const away = {
    where: { kind: { in: AWAY }, ...UNFINISHED },
    select: { id: true },
  };
  const cases = await tx.case.findMany({
    where,
    include: {
      worker: { select: { name: true } },
      members: {
        include: { person: { include: { alerts: away } } },
        orderBy: { person: { dob: "asc" } },
      },
    },
  });
  const [found] = cases.sort((a, b) => compareCaseNumbers(a.number, b.number));
  if (!found) throw new NotFound("There is no such case.");

  const adults = found.members.filter(
    ({ person }) => person.alerts.length === 0 && ageOn(fromDbDate(person.dob), today) >= ADULT_AGE,
  );
  const addressee =
    adults.find((each) => each.personId === personId) ?? adults.find(isActive) ?? adults[0];
  const [loaded] = await loadHouseholds(tx, [found.id]);
  const covered = membersIn(loaded!, "MEDICAID");
  const language = languageOf(found.language);
  const oldest = found.members[0] ? fullName(found.members[0].person) : found.number;
  const name = addressee
    ? fullName(addressee.person)
    : `${language === "es" ? "El hogar de" : "The household of"} ${oldest}`;
  const place = [[found.city, found.state].filter(Boolean).join(", "), found.zip]
    .filter(Boolean)
    .join(" ");
  return {
    caseId: found.id,
    number: found.number,
    workerName: found.worker?.name ?? null,
    language,
    members: found.members.map(({ person }) => ({
      id: person.id,
      name: fullName(person),
      dob: fromDbDate(person.dob),
      hasMedicaid: covered.some(({ id }) => id === person.id),
      ssnLastFour: decryptText(person.encryptedSsn)?.slice(-4) ?? null,
    })),
    recipient: [name, found.address, place].filter(Boolean).join("\n"),
  };
}

/** Those whom a Medicaid notice about these alerts may name. */
export function nameable(
  { members }: Addressee,
  alerts: readonly StoredAlert[],
  today: Day,
): Member[] {
  const covered = members.filter(({ hasMedicaid }) => hasMedicaid);
  const named = alerts
    .filter(({ programs }) => programs.includes("MEDICAID"))
    .flatMap((alert) => mayLoseCoverage(covered, alert, today));
  return covered.filter((member) => named.includes(member));
}
