import { type Actor, can, requirePermission } from "@/lib/access/actor";
import { recordAccess } from "@/lib/access/audit";
import { decryptText } from "@/lib/access/encryption";
import { isTraining } from "@/lib/access/installation";
import { caseScope, personScope } from "@/lib/access/scope";
import { loadClients } from "@/lib/caseload/load-clients";
import {
  type ClientRights,
  PERSON_SUMMARY_SELECT,
  type PersonSummary,
  clientRights,
  toPersonSummary,
} from "@/lib/caseload/person-summary";
import { lastPvsDay } from "@/lib/caseload/stored-records/last-pvs-day";
import { type StoredRecord, readAllRecords } from "@/lib/caseload/stored-records/read-records";
import type { AlertLine } from "@/lib/casework/alerts/alert-lines";
import { listAlerts } from "@/lib/casework/alerts/list-alerts";
import { type ClearedLine, findClearedLines } from "@/lib/casework/cleared/cleared-lines";
import type { BudgetedIncome, Participation } from "@/lib/core/rules/client";
import type { Day } from "@/lib/core/values/day";
import { parseId } from "@/lib/core/values/input";
import { NotFound } from "@/lib/core/values/refusal";
import { maskSsns } from "@/lib/core/values/ssn";
import { type PolicyAndDate, loadPolicyAndDate } from "@/lib/platform/current-policy";
import { FEW_ROWS, db, pool } from "@/lib/platform/database";

const CLEARED_SHOWN = 25;

export interface PersonView extends PolicyAndDate, ClientRights {
  person: PersonSummary;
  /** For comparing with the numbers in records. It must never reach a browser. */
  ssn: string | null;
  cases: (Participation & { inScope: boolean })[];
  /** With whole payer numbers, for comparing. It must never reach a browser. */
  income: BudgetedIncome[];
  alerts: AlertLine[];
  /** The latest ones. */
  cleared: ClearedLine[];
  canReopen: boolean;
  /** From every source, newest first. */
  records: StoredRecord[];
  /** Those matched on an SSN that has since been corrected. They are in no tab. */
  formerRecords: StoredRecord[];
  /** The ids that were merged into theirs. */
  formerIds: string[];
  /** When the agency last got a PVS file, whoever was in it. */
  lastPvsOn: Day | null;
  /** It says nothing of whether the person has any. */
  seesTaxData: boolean;
}

/** `tab` is only for the audit log, which says what was looked at. */
export async function viewPerson(actor: Actor, givenId: unknown, tab: string): Promise<PersonView> {
  requirePermission(actor, "clients.view");
  const asked = parseId(givenId);
  const merged = await db().personAlias.findUnique({ where: { mergedPersonId: asked } });
  const id = merged?.personId ?? asked;
  const person = await db().person.findFirst({
    where: { id, AND: personScope(actor) },
    select: { ...PERSON_SUMMARY_SELECT, aliases: { where: { merged: true } } },
  });
  if (!person) throw new NotFound("There is no such person.");

  const [now, training, changeable, clients, visible, alerts, cleared, records] = await Promise.all(
    [
      loadPolicyAndDate(),
      isTraining(),
      db().person.count({ where: { id, AND: personScope(actor, "change") } }),
      loadClients(pool(), [id]),
      db().case.findMany({
        where: { members: { some: { personId: id } }, AND: caseScope(actor) },
        select: { id: true },
      }),
      listAlerts(actor, { personId: id }),
      findClearedLines({
        ...FEW_ROWS,
        where: { personId: id },
        orderBy: { id: "desc" },
        take: CLEARED_SHOWN,
      }),
      readAllRecords({ personId: id }),
    ],
  );

  await recordAccess(actor, "person.viewed", { personIds: [id], tab });
  return {
    ...now,
    ...clientRights(actor, changeable > 0),
    person: toPersonSummary(person, training),
    ssn: decryptText(person.encryptedSsn),
    cases: clients.get(id)!.cases.map((each) => {
      return { ...each, inScope: visible.some((other) => other.id === each.caseId) };
    }),
    income: clients.get(id)!.income,
    alerts,
    cleared,
    canReopen: changeable > 0 && can(actor, "alerts.supervise"),
    records: records.filter((record) => !record.formerSsn),
    formerRecords: records.filter((record) => record.formerSsn),
    formerIds: person.aliases.map((alias) => maskSsns(alias.externalId)),
    lastPvsOn: await lastPvsDay(),
    seesTaxData: changeable > 0 && actor.seesTaxData,
  };
}
