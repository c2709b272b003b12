import { decryptJson } from "@/lib/access/encryption";
import { exchangeById } from "@/lib/core/exchanges/registry";
import type { DescribedField } from "@/lib/core/records/value-type";
import type { Fact, KnownRecord, RecordRef } from "@/lib/core/rules/facts";
import { type Day, yearOf } from "@/lib/core/values/day";
import { maskSsns } from "@/lib/core/values/ssn";
import type { ExchangeRecord, Prisma } from "@/lib/generated/prisma/client";
import { db } from "@/lib/platform/database";
import { fromDbDate } from "@/lib/platform/dates";
import { readTexts } from "./blocks";
import { COUNTING } from "./former-ssn";
import { ORDINARY_TABLES, type RecordTables } from "./record-tables";

export interface StoredRecord {
  ref: RecordRef;
  source: string;
  variant: string | null;
  asOf: Day;
  receivedOn: Day;
  facts: Fact[];
  /** It was matched on an SSN that has since been corrected, and counts for nothing. */
  formerSsn: boolean;
  /** The record as it came, SSNs and all. It must never reach a browser. */
  content: string;
  /** Every field, with SSNs masked. */
  fields: DescribedField[];
}

export function masked(field: DescribedField): DescribedField {
  if (field.value === null || (field.kind !== "ssn" && field.kind !== "text")) return field;
  // An SSN field can run on into other digits, which hides its shape.
  const value = field.kind === "ssn" ? field.value.replace(/\d{9}/g, maskSsns) : field.value;
  return { ...field, value: maskSsns(value) };
}

export const RECORD_QUERY = {
  include: { file: { select: { source: true, variant: true, receivedOn: true } } },
  orderBy: [{ asOf: "desc" }, { fileId: "desc" }, { line: "desc" }],
} satisfies Prisma.ExchangeRecordFindManyArgs;

/** Newest first, those of a former SSN among them. The caller has checked scope, and audits the look. */
export async function readAllRecords(
  where: Prisma.ExchangeRecordWhereInput,
): Promise<StoredRecord[]> {
  const rows = await db().exchangeRecord.findMany({ where, ...RECORD_QUERY });
  return openRecords(rows, ORDINARY_TABLES);
}

/** The same, of the records that count. */
export function readRecords(where: Prisma.ExchangeRecordWhereInput): Promise<StoredRecord[]> {
  return readAllRecords({ ...where, ...COUNTING });
}

function toKnownRecord({
  personId,
  fileId,
  line,
  asOf,
  encryptedFacts,
}: ExchangeRecord): KnownRecord {
  return {
    ref: { personId, fileId, line },
    asOf: fromDbDate(asOf),
    facts: decryptJson<Fact[]>(encryptedFacts),
  };
}

/** What records mean, without their text, which costs far more to open. */
export async function readFacts(where: Prisma.ExchangeRecordWhereInput): Promise<KnownRecord[]> {
  return (await db().exchangeRecord.findMany({ where: { ...where, ...COUNTING } })).map(
    toKnownRecord,
  );
}

export async function openRecords(
  rows: readonly Prisma.ExchangeRecordGetPayload<typeof RECORD_QUERY>[],
  tables: RecordTables,
): Promise<StoredRecord[]> {
  if (rows.length === 0) return [];
  const texts = await readTexts(rows, tables);
  return rows.flatMap(({ file, ...row }, index) => {
    const content = texts[index];
    const exchange = exchangeById(file.source);
    if (content === undefined || !exchange) return [];
    const receivedOn = fromDbDate(file.receivedOn);
    return {
      ...toKnownRecord(row),
      source: file.source,
      variant: file.variant,
      formerSsn: row.formerSsnHash !== null,
      receivedOn,
      content,
      fields: exchange.describe(content, yearOf(receivedOn)).map(masked),
    };
  });
}
