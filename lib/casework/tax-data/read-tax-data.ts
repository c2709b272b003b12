import type { Actor } from "@/lib/access/actor";
import { recordAccess } from "@/lib/access/audit";
import { decryptJson } from "@/lib/access/encryption";
import { alertScope, personScope } from "@/lib/access/scope";
import { COUNTING } from "@/lib/caseload/stored-records/former-ssn";
import {
  RECORD_QUERY,
  type StoredRecord,
  openRecords,
} from "@/lib/caseload/stored-records/read-records";
import { recordTablesFor } from "@/lib/caseload/stored-records/record-tables";
import type { RecordRef } from "@/lib/core/rules/facts";
import type { Finding } from "@/lib/core/rules/findings";
import { parseId } from "@/lib/core/values/input";
import { NotFound } from "@/lib/core/values/refusal";
import type { Prisma } from "@/lib/generated/prisma/client";
import { db } from "@/lib/platform/database";
import { membersOnAlert } from "./members-on-alert";
import { requireTaxAccess } from "./tax-access";

// The ways to read tax data. Each checks authorization and scope itself, and logs the look.

async function findRecords(where: Prisma.TaxRecordWhereInput): Promise<StoredRecord[]> {
  const rows = await db().taxRecord.findMany({ where, ...RECORD_QUERY });
  return openRecords(rows, recordTablesFor({ taxData: true }));
}

interface TaxFinding {
  source: string;
  finding: Finding;
  records: StoredRecord[];
}

/** What a restricted alert is about. Null for anyone who may not know. */
export async function readTaxFinding(actor: Actor, alertId: number): Promise<TaxFinding | null> {
  if (!actor.seesTaxData) return null;
  const row = await db().taxFinding.findFirst({
    where: { alertId, alert: alertScope(actor, "change") },
  });
  if (!row) return null;
  const finding = decryptJson<Finding>(row.encryptedFinding);
  const refs = row.records as unknown as RecordRef[];
  const personIds = await membersOnAlert(db(), alertId);
  await recordAccess(actor, "tax.viewed", { alertId, personIds });
  return { source: row.source, finding, records: await findRecords({ OR: refs }) };
}

/** A person's IRS and BEER records, newest first. Refusal and log are the same if there are none. */
export async function readTaxRecords(actor: Actor, givenId: unknown): Promise<StoredRecord[]> {
  requireTaxAccess(actor);
  const personId = parseId(givenId);
  const inScope = { id: personId, AND: personScope(actor, "change") };
  if ((await db().person.count({ where: inScope })) === 0) {
    throw new NotFound("There is no such person.");
  }
  await recordAccess(actor, "tax.viewed", { personIds: [personId] });
  return findRecords({ personId, ...COUNTING });
}
