// What workers have found about whose records are whose, kept as fingerprints that give nothing away.

import { decryptJson, fingerprint, hashSsn } from "@/lib/access/encryption";
import type { Fact, RecordRef } from "@/lib/core/rules/facts";
import type { Subject } from "@/lib/core/rules/identity/doubt";
import type { KnownPerson } from "@/lib/core/rules/names/likeness";
import type { Day } from "@/lib/core/values/day";
import type { Tx } from "@/lib/platform/database";
import { selectRows } from "@/lib/platform/execute";
import { ORDINARY_TABLES, type RecordTables } from "./record-tables";

/** A person as `screenRecord` needs them, from the row named `p`. */
export const SUBJECT_COLUMNS = `
  p.id, p.last_name AS "lastName", p.first_name AS "firstName", p.middle_name AS "middleName", p.dob::text,
  encode(p.ssn_hash, 'hex') AS "ssnHash",
  (SELECT array_agg(encode(fingerprint, 'hex')) FROM rejected_record WHERE person_id = p.id) AS verdicts`;

/** The others who have the SSN of the row named `p`. */
export const SAME_SSN_COLUMN = `
  ARRAY(SELECT json_build_object('id', id, 'lastName', last_name, 'firstName', first_name,
                                 'middleName', middle_name, 'dob', dob)
        FROM person WHERE ssn_hash = p.ssn_hash AND id <> p.id) AS "sameSsn"`;

export interface SubjectRow extends KnownPerson {
  id: number;
  /** In hex, as the verdicts are. */
  ssnHash: string | null;
  verdicts: string[] | null;
  eithers?: boolean;
}

/** What was learned from tax data must not show in how other records are treated. */
function ofTaxData(key: string): string {
  return `tax ${key}`;
}

export function subjectOf(row: SubjectRow, tables: RecordTables): Subject {
  const { verdicts, ssnHash } = row;
  const hasSsn = (ssn: string): boolean => hashSsn(ssn).toString("hex") === ssnHash;
  if (verdicts === null) return { ...row, hasSsn };
  const isKept = (key: string): boolean => verdicts.includes(fingerprint(key).toString("hex"));
  const decided = (key: string): boolean =>
    isKept(key) || (tables !== ORDINARY_TABLES && isKept(ofTaxData(key)));
  return { ...row, hasSsn, decided };
}

export async function loadSubject(
  tx: Tx,
  personId: number,
  tables: RecordTables,
): Promise<Subject> {
  const [row] = await selectRows<SubjectRow>(
    tx,
    `SELECT ${SUBJECT_COLUMNS} FROM person p WHERE p.id = $1::int`,
    [personId],
  );
  return subjectOf(row!, tables);
}

export async function keepVerdict(
  tx: Tx,
  about: { personId: number; alertId: number; tables: RecordTables },
  keys: readonly string[],
): Promise<void> {
  const { personId, alertId, tables } = about;
  const data = keys.map((key) => {
    return {
      personId,
      alertId,
      fingerprint: fingerprint(tables === ORDINARY_TABLES ? key : ofTaxData(key)),
    };
  });
  await tx.verdict.createMany({ data, skipDuplicates: true });
}

export interface FactsOnRecord {
  ref: RecordRef;
  facts: Fact[];
  receivedOn: Day;
  isHistory: boolean;
  /** It was matched on an SSN that the person no longer has. */
  formerSsn: boolean;
}

export async function factsOnRecord(
  tx: Tx,
  personId: number,
  tables: RecordTables,
): Promise<FactsOnRecord[]> {
  type Row = Omit<FactsOnRecord, "ref" | "facts"> &
    Omit<RecordRef, "personId"> & { encrypted: string };
  const rows = await selectRows<Row>(
    tx,
    `SELECT file_id AS "fileId", line, encode(sealed_facts, 'hex') AS encrypted, received_on::text AS "receivedOn",
            coalesce(options ? 'history', false) AS "isHistory", former_ssn_hash IS NOT NULL AS "formerSsn"
     FROM ${tables.record} JOIN incoming_file f ON f.id = file_id WHERE person_id = $1::int`,
    [personId],
  );
  return rows.map(({ fileId, line, encrypted, ...rest }) => {
    return {
      ...rest,
      ref: { personId, fileId, line },
      facts: decryptJson<Fact[]>(Buffer.from(encrypted, "hex")),
    };
  });
}
