import { decryptJson, decryptText } from "@/lib/access/encryption";
import { loadClients } from "@/lib/caseload/load-clients";
import { type StoredRecord, readRecords } from "@/lib/caseload/stored-records/read-records";
import { isDoubted, titleXVIOf } from "@/lib/casework/people/ssa-answers";
import { isComplete } from "@/lib/core/exchanges/quarters";
import { QUARTERS_LAYOUT, type QuartersResponse } from "@/lib/core/exchanges/quarters/layout";
import { readSvesResponse } from "@/lib/core/exchanges/sves/response-layouts";
import type { Earner, WorksheetEntry } from "@/lib/core/quarters/vocabulary";
import { fullName } from "@/lib/core/rules/client";
import { evidenceOf } from "@/lib/core/rules/facts";
import type { Day } from "@/lib/core/values/day";
import { quarterOf } from "@/lib/core/values/quarter";
import type { Relative } from "@/lib/generated/prisma/client";
import { mayBeQueried, relationshipOf } from "@/lib/partners/requests/relative-row";
import { db, pool } from "@/lib/platform/database";
import { fromDbDate } from "@/lib/platform/dates";
import { type Known, aidQuarters, ssiQuarters } from "./known-benefits";

export interface LoadedEarner extends Earner {
  /** Null for the person themself. */
  relative: Relative | null;
  entries: (WorksheetEntry & { id: number })[];
  /** The client whose records and cases were read, where the earner is one. */
  clientId: number | null;
}

/** An answer in which SSA failed does not replace one in which it looked. */
export function latestHistory(records: readonly StoredRecord[]): QuartersResponse | null {
  const histories = records
    .filter((record) => record.source === "quarters" && !isDoubted(record))
    .map(({ content }) => QUARTERS_LAYOUT.read(content).values);
  return histories.find(isComplete) ?? histories[0] ?? null;
}

async function knownOfClient(id: number, records: StoredRecord[], today: Day): Promise<Known> {
  const { benefits, cautions } = aidQuarters(
    (await loadClients(pool(), [id])).get(id)!.cases,
    today,
  );
  const sves = records.find(titleXVIOf);
  const reported = evidenceOf(records, "benefit")
    .filter(({ fact }) => fact.income === "ssi" && fact.pay === "paid" && fact.amount > 0)
    .map(({ asOf }) => ({ from: quarterOf(asOf), to: quarterOf(asOf), name: "SSI" }));
  const history = sves ? ssiQuarters(titleXVIOf(sves)!, sves.asOf) : [];
  return { benefits: [...benefits, ...reported, ...history], cautions };
}

/** Typing an SSN must not open a stranger's case, so it takes consent or a case in common. */
async function asClient(relative: Relative): Promise<number | null> {
  if (!relative.ssnHash) return null;
  const together = {
    memberships: { some: { case: { members: { some: { personId: relative.personId } } } } },
  };
  const found = await db().person.findFirst({
    where: {
      ssnHash: relative.ssnHash,
      dob: relative.dob,
      OR: mayBeQueried(relative) ? [together, { protected: false }] : [together],
    },
    select: { id: true },
  });
  return found?.id ?? null;
}

async function loadRelative(
  relative: Relative,
  today: Day,
): Promise<Omit<LoadedEarner, "entries">> {
  const clientId = await asClient(relative);
  const known = clientId
    ? await knownOfClient(clientId, await readRecords({ personId: clientId }), today)
    : { benefits: [], cautions: [] };
  const [quarters, sves] = [relative.encryptedQuarters, relative.encryptedSves].map(decryptText);
  const titleXVI = sves && readSvesResponse(sves).titleXVI;
  if (titleXVI) known.benefits.push(...ssiQuarters(titleXVI, fromDbDate(relative.answeredOn!)));
  return {
    ...known,
    relative,
    clientId,
    name: fullName(relative),
    relationship: relationshipOf(relative),
    history: quarters ? QUARTERS_LAYOUT.read(quarters).values : null,
    hasSsn: relative.encryptedSsn !== null,
  };
}

/** The person first, then each relative. The caller has checked scope, and audits the look. */
export async function loadEarners(personId: number, today: Day): Promise<LoadedEarner[]> {
  const inOrder = { orderBy: { id: "asc" as const } };
  const person = await db().person.findUniqueOrThrow({
    where: { id: personId },
    include: { relatives: inOrder, quartersEntries: inOrder },
  });
  const records = await readRecords({ personId });
  const own = {
    ...(await knownOfClient(personId, records, today)),
    relative: null,
    clientId: personId,
    name: fullName(person),
    relationship: null,
    history: latestHistory(records),
    hasSsn: person.encryptedSsn !== null,
  };
  const relatives = await Promise.all(person.relatives.map((each) => loadRelative(each, today)));
  return [own, ...relatives].map((earner) => ({
    ...earner,
    entries: person.quartersEntries
      .filter(({ relativeId }) => relativeId === (earner.relative?.id ?? null))
      .map(({ id, encrypted }) => ({ ...decryptJson<WorksheetEntry>(encrypted), id })),
  }));
}
