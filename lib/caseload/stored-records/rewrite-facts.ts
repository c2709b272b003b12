// Checks stored records against their people again, and saves the facts that result.

import { encryptJson } from "@/lib/access/encryption";
import { type Reading, peopleNamedIn } from "@/lib/core/exchanges/exchange";
import { type Fact, type RecordRef, topicsOf } from "@/lib/core/rules/facts";
import { screenRecord } from "@/lib/core/rules/identity/doubt";
import { type KnownPerson, whomItNames } from "@/lib/core/rules/names/likeness";
import type { Policy } from "@/lib/core/settings/settings";
import { distinct } from "@/lib/core/values/collections";
import type { Day } from "@/lib/core/values/day";
import { type AnyTransaction, execute } from "@/lib/platform/execute";
import type { RecordTables } from "./record-tables";
import { type SubjectRow, subjectOf } from "./verdicts";

export interface SharingRow extends SubjectRow {
  sameSsn: KnownPerson[];
}

/** What of `facts` counts for the row's person, by whom the record names. */
export function screenFor(
  row: SharingRow,
  reading: Reading,
  facts: Fact[],
  { tables, ...context }: { tables: RecordTables; policy: Policy; receivedOn: Day },
): Fact[] {
  const eithers = !whomItNames(reading, [row, ...row.sameSsn]).includes(row);
  const found = { about: peopleNamedIn(reading), facts };
  return screenRecord(found, subjectOf({ ...row, eithers }, tables), context);
}

export interface NewFacts extends RecordRef {
  facts: Fact[];
  /** Given when the record's own date has changed too. */
  asOf?: Day | null;
}

export async function rewriteFacts(
  transaction: AnyTransaction,
  tables: RecordTables,
  records: readonly NewFacts[],
): Promise<void> {
  if (records.length === 0) return;
  const changes = records.map(({ personId, fileId, line, asOf, facts }) => ({
    personId,
    fileId,
    at: line,
    asOf,
    about: distinct(facts.flatMap(topicsOf)),
    facts: encryptJson(facts).toString("hex"),
  }));
  await execute(
    transaction,
    `UPDATE ${tables.record} SET as_of = coalesce("asOf", as_of), topics = about, sealed_facts = decode(facts, 'hex')
     FROM json_to_recordset($1::text::json)
       AS change ("personId" int, "fileId" int, at int, "asOf" date, about text[], facts text)
     WHERE person_id = "personId" AND file_id = "fileId" AND line = at`,
    [JSON.stringify(changes)],
  );
}
