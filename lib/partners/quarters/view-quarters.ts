import { type Actor, requirePermission } from "@/lib/access/actor";
import { recordAccess } from "@/lib/access/audit";
import { decryptJson, decryptText } from "@/lib/access/encryption";
import { caseScope } from "@/lib/access/scope";
import { staffNames } from "@/lib/access/staff-names";
import { type ViewedPerson, findSubject } from "@/lib/casework/people/find-subject";
import type { EarnerTally, Relationship, Worksheet } from "@/lib/core/quarters/vocabulary";
import { workOut } from "@/lib/core/quarters/worksheet";
import { fullName } from "@/lib/core/rules/client";
import type { Day } from "@/lib/core/values/day";
import { parseId } from "@/lib/core/values/input";
import { NotFound } from "@/lib/core/values/refusal";
import { maskSsns } from "@/lib/core/values/ssn";
import type { Relative } from "@/lib/generated/prisma/client";
import { mayBeQueried, relationshipOf } from "@/lib/partners/requests/relative-row";
import { type RequestLine, findRequestLines } from "@/lib/partners/requests/request-lines";
import { db } from "@/lib/platform/database";
import { fromDbDate } from "@/lib/platform/dates";
import { type Decided, decidedOf } from "./determination-row";
import { type LoadedEarner, loadEarners } from "./load-earners";

/** A relative as a browser may have them. */
export interface RelativeView extends Relationship {
  id: number;
  lastName: string;
  firstName: string | null;
  dob: Day;
  ssnLastFour: string | null;
  consentOn: Day | null;
  paperAskedOn: Day | null;
  mayBeQueried: boolean;
}

export interface EarnerView {
  tally: EarnerTally;
  relative: RelativeView | null;
  entries: LoadedEarner["entries"];
  /** The latest one. */
  request: RequestLine | null;
}

export interface QuartersView extends ViewedPerson {
  worksheet: Worksheet;
  earners: EarnerView[];
  /** Newest first. */
  determinations: Decided[];
  /** The others on the person's cases. */
  members: { id: number; name: string }[];
}

function toView(relative: Relative): RelativeView {
  return {
    ...relationshipOf(relative),
    id: relative.id,
    lastName: relative.lastName,
    firstName: relative.firstName,
    dob: fromDbDate(relative.dob),
    ssnLastFour: decryptText(relative.encryptedSsn)?.slice(-4) ?? null,
    consentOn: fromDbDate(relative.consentOn),
    paperAskedOn: fromDbDate(relative.paperAskedOn),
    mayBeQueried: mayBeQueried(relative),
  };
}

export async function viewQuarters(actor: Actor, givenId: unknown): Promise<QuartersView> {
  requirePermission(actor, "clients.view");
  const subject = await findSubject(actor, givenId);
  const { person, today } = subject;
  const personId = person.id;
  const ownCase = { members: { some: { personId } }, AND: caseScope(actor) };
  const [earners, requests, determinations, members] = await Promise.all([
    loadEarners(personId, today),
    findRequestLines(
      { where: { personId, kind: "quarters", status: { not: "withdrawn" } } },
      today,
    ),
    db().determination.findMany({ where: { personId }, orderBy: { id: "desc" } }),
    db().person.findMany({
      where: { id: { not: personId }, memberships: { some: { case: ownCase } } },
      orderBy: { dob: "asc" },
    }),
  ]);
  const worksheet = workOut(earners, person.dob, subject);
  await recordAccess(actor, "quarters.viewed", {
    personIds: earners.flatMap(({ clientId }) => clientId ?? []),
  });
  return {
    ...subject,
    worksheet,
    earners: earners.map(({ relative, entries }, index) => ({
      tally: worksheet.earners[index]!,
      relative: relative && toView(relative),
      entries: entries.map((entry) => ({ ...entry, evidence: maskSsns(entry.evidence) })),
      request: requests.find(({ relativeId }) => relativeId === (relative?.id ?? null)) ?? null,
    })),
    determinations: determinations.map(decidedOf),
    members: members.map((member) => ({ id: member.id, name: fullName(member) })),
  };
}

export interface DeterminationView extends ViewedPerson, Decided {
  worksheet: Worksheet;
  decidedBy: string;
  note: string | null;
}

export async function viewDetermination(
  actor: Actor,
  givenPersonId: unknown,
  givenId: unknown,
): Promise<DeterminationView> {
  requirePermission(actor, "clients.view");
  const subject = await findSubject(actor, givenPersonId);
  const personId = subject.person.id;
  const row = await db().determination.findFirst({ where: { id: parseId(givenId), personId } });
  if (!row) throw new NotFound("There is no such determination.");
  await recordAccess(actor, "quarters.viewed", { determinationId: row.id, personIds: [personId] });
  return {
    ...subject,
    ...decidedOf(row),
    worksheet: decryptJson<Worksheet>(row.encryptedWorksheet),
    decidedBy: (await staffNames([row.decidedBy]))(row.decidedBy)!,
    note: row.encryptedNote && maskSsns(decryptText(row.encryptedNote)!),
  };
}
