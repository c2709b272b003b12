import { type Actor, requirePermission } from "@/lib/access/actor";
import { recordAccess } from "@/lib/access/audit";
import { decryptJson, decryptText } from "@/lib/access/encryption";
import { caseScope } from "@/lib/access/scope";
import { staffNames } from "@/lib/access/staff-names";
import { MEMBER_ORDER } from "@/lib/caseload/household";
import { maskNumber } from "@/lib/caseload/masks";
import { UNFINISHED, progressOf } from "@/lib/caseload/save-check-row";
import { type ViewedPerson, findSubject } from "@/lib/casework/people/find-subject";
import { isSaveCounty } from "@/lib/core/exchanges/save/write-request";
import { fullName } from "@/lib/core/rules/client";
import type { SaveEntry, SaveProgress } from "@/lib/core/rules/save/vocabulary";
import type { Day } from "@/lib/core/values/day";
import { maskSsns } from "@/lib/core/values/ssn";
import { currentPolicy } from "@/lib/platform/current-policy";
import { db } from "@/lib/platform/database";
import { fromDbDate } from "@/lib/platform/dates";

export interface CheckView extends SaveProgress {
  id: number;
  personId: number;
  openedOn: Day;
  /** Oldest first. `by` is null for what came or went in a file. */
  entries: { on: Day; by: string | null; entry: SaveEntry }[];
}

/** What the request form starts with. */
export interface SaveChoices {
  caseId: number;
  members: { id: number; name: string; maskedAlienNumber: string | null; underWay: boolean }[];
  canSendFile: boolean;
}

export interface SaveView extends ViewedPerson {
  /** Newest first. */
  checks: CheckView[];
  choices: SaveChoices | null;
}

/** Null when the actor may change no such case. The page that asks has audited the look. */
export async function saveChoices(
  actor: Actor,
  { caseId, personId }: { caseId?: number; personId?: number },
): Promise<SaveChoices | null> {
  const found = await db().case.findFirst({
    where: { id: caseId, members: { some: { personId } }, AND: caseScope(actor, "change") },
    include: {
      members: {
        where: { personId },
        orderBy: MEMBER_ORDER,
        include: { person: { include: { saveChecks: { where: UNFINISHED } } } },
      },
    },
    orderBy: { id: "desc" },
  });
  if (!found) return null;
  const members = found.members.map(({ person }) => {
    const number = decryptText(person.encryptedAlienNumber);
    return {
      id: person.id,
      name: fullName(person),
      maskedAlienNumber: number && maskNumber(number),
      underWay: person.saveChecks.length > 0,
    };
  });
  return {
    caseId: found.id,
    members,
    canSendFile: isSaveCounty((await currentPolicy()).countyCode),
  };
}

function masked(stored: SaveEntry): SaveEntry {
  const entry = { ...stored, note: stored.note && maskSsns(stored.note) };
  if (entry.type !== "requested" || entry.alienNumber === null) return entry;
  return { ...entry, alienNumber: maskNumber(entry.alienNumber) };
}

export async function viewSave(actor: Actor, givenId: unknown): Promise<SaveView> {
  requirePermission(actor, "clients.view");
  const subject = await findSubject(actor, givenId);
  const personId = subject.person.id;
  const rows = await db().saveCheck.findMany({
    where: { personId },
    include: { events: { orderBy: { id: "asc" } } },
    orderBy: { id: "desc" },
  });
  const nameOf = await staffNames(rows.flatMap(({ events }) => events.map(({ actor }) => actor)));
  await recordAccess(actor, "save.viewed", { personIds: [personId] });
  const checks = rows.map((row) => ({
    ...progressOf(row),
    id: row.id,
    personId: row.personId,
    openedOn: fromDbDate(row.openedOn),
    entries: row.events.map(({ on, actor, encrypted }) => ({
      on: fromDbDate(on),
      by: nameOf(actor),
      entry: masked(decryptJson<SaveEntry>(encrypted)),
    })),
  }));
  return { ...subject, checks, choices: await saveChoices(actor, { personId }) };
}
