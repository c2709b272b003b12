// What a worker needs when the household calls.

import { type Actor, can, requirePermission } from "@/lib/access/actor";
import { decryptText } from "@/lib/access/encryption";
import { caseScope } from "@/lib/access/scope";
import { staffNames } from "@/lib/access/staff-names";
import { readHistories } from "@/lib/casework/alerts/alert-history";
import type { AlertLine } from "@/lib/casework/alerts/alert-lines";
import { type LetterLine, lettersOfCase } from "@/lib/casework/letters/list-letters";
import { matchWords } from "@/lib/casework/letters/wording/matches";
import { LETTER_KINDS } from "@/lib/core/rules/letter-kinds";
import type { Day } from "@/lib/core/values/day";
import { maskSsns } from "@/lib/core/values/ssn";
import { loadPolicyAndDate } from "@/lib/platform/current-policy";
import { db } from "@/lib/platform/database";
import { fromDbDate } from "@/lib/platform/dates";
import { type Call, type CaseEvent, caseTimeline } from "./case-timeline";
import { type ComingChange, comingChanges } from "./coming-changes";

const LETTERS_TOLD = 4;

export interface Owed {
  alertId: number;
  name: string;
  what: string;
  dueOn: Day;
}

export interface CaseStory {
  /** The latest letters to the household, with those that have not gone yet. */
  sent: LetterLine[];
  owed: Owed[];
  changes: ComingChange[];
  timeline: CaseEvent[];
  canNoteCall: boolean;
}

function owedOn({
  id,
  name,
  status,
  finding,
  replyDueOn,
  answeredOn,
  verifiedOn,
}: AlertLine): Owed[] {
  if (status === "closed" || status === "held" || !replyDueOn || answeredOn || verifiedOn)
    return [];
  return [{ alertId: id, name, what: matchWords(finding, name).proof.en, dueOn: replyDueOn }];
}

async function callsOn(actor: Actor, caseId: number): Promise<Call[]> {
  const rows = await db().caseCall.findMany({
    where: { caseId, case: caseScope(actor) },
    orderBy: { id: "desc" },
  });
  const nameOf = await staffNames(rows.map(({ notedBy }) => notedBy));
  return rows.map(({ calledOn, notedBy, encryptedNote }) => ({
    on: fromDbDate(calledOn),
    by: nameOf(notedBy),
    note: maskSsns(decryptText(encryptedNote)!),
  }));
}

/** `alerts` are the case's, as `listAlerts` gave them. The page's own look is what is audited. Nothing here is tax data. */
export async function viewCaseStory(
  actor: Actor,
  caseId: number,
  alerts: readonly AlertLine[],
): Promise<CaseStory> {
  requirePermission(actor, "clients.view");
  const { today } = await loadPolicyAndDate();
  // An alert that is on two cases writes to one of them, and the other must not be told of it.
  const letters = await lettersOfCase(actor, caseId);
  const own = alerts.filter(
    ({ id, homeCaseId }) => homeCaseId === caseId || letters.some(({ alertId }) => alertId === id),
  );
  const [history, calls, changes] = await Promise.all([
    readHistories(
      alerts.map(({ id }) => id),
      false,
    ),
    callsOn(actor, caseId),
    comingChanges(own, today),
  ]);
  const toHousehold = letters.filter(
    (letter) => LETTER_KINDS[letter.kind].to === "household" && letter.status !== "cancelled",
  );
  return {
    sent: toHousehold.toReversed().slice(0, LETTERS_TOLD),
    owed: own.flatMap(owedOn),
    changes,
    timeline: caseTimeline(alerts, history, letters, calls),
    canNoteCall: can(actor, "alerts.work"),
  };
}
