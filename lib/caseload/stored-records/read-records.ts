import { unsealJson } from "@/lib/access/encryption";
import { exchangeById } from "@/lib/core/exchanges/registry";
import type { DescribedField } from "@/lib/core/records/value-type";
import type { Fact, KnownRecord, RecordRef } from "@/lib/core/rules/facts";
import { type Day, yearOf } from "@/lib/core/values/day";
import { maskSsns } from "@/lib/core/values/ssn";
import type { Prisma } from "@/lib/generated/prisma/client";
import { db } from "@/lib/platform/database";
import { fromDbDate } from "@/lib/platform/dates";
import { readTexts } from "./blocks";
import { ORDINARY, type Shelf } from "./shelves";

export interface StoredRecord {
  ref: RecordRef;
  source: string;
  variant: string | null;
  asOf: Day;
  receivedOn: Day;
  facts: Fact[];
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

/** Newest first. The caller has checked scope, and audits the look. */
export async function readRecords(where: Prisma.ExchangeRecordWhereInput): Promise<StoredRecord[]> {
  return openRecords(await db().exchangeRecord.findMany({ where, ...RECORD_QUERY }), ORDINARY);
}

/** What records mean, without their text, which costs far more to open. */
export async function readFacts(where: Prisma.ExchangeRecordWhereInput): Promise<KnownRecord[]> {
  const rows = await db().exchangeRecord.findMany({ where });
  return rows.map(({ personId, fileId, line, asOf, sealedFacts }) => ({
    ref: { personId, fileId, line },
    asOf: fromDbDate(asOf),
    facts: unsealJson<Fact[]>(sealedFacts),
  }));
}

export async function openRecords(
  rows: readonly Prisma.ExchangeRecordGetPayload<typeof RECORD_QUERY>[],
  shelf: Shelf,
): Promise<StoredRecord[]> {
  if (rows.length === 0) return [];
  const texts = await readTexts(rows, shelf);
  return rows.flatMap(({ personId, fileId, line, asOf, sealedFacts, file }, index) => {
    const content = texts[index];
    const exchange = exchangeById(file.source);
    if (content === undefined || !exchange) return [];
    const receivedOn = fromDbDate(file.receivedOn);
    return {
      ref: { personId, fileId, line },
      source: file.source,
      variant: file.variant,
      asOf: fromDbDate(asOf),
      receivedOn,
      facts: unsealJson<Fact[]>(sealedFacts),
      content,
      fields: exchange.describe(content, yearOf(receivedOn)).map(masked),
    };
  });
}
