import { encryptJson } from "@/lib/access/encryption";
import { type NumberedText, blockRows } from "@/lib/caseload/stored-records/blocks";
import type { RecordTables } from "@/lib/caseload/stored-records/record-tables";
import { subjectOf } from "@/lib/caseload/stored-records/verdicts";
import { type Reading, peopleNamedIn } from "@/lib/core/exchanges/exchange";
import { type Fact, topicsOf } from "@/lib/core/rules/facts";
import { screenRecord } from "@/lib/core/rules/identity/doubt";
import { distinct } from "@/lib/core/values/collections";
import type { Day } from "@/lib/core/values/day";
import type { GoodRecord } from "@/lib/partners/contracts/import-listener";
import type { ImportContext } from "@/lib/partners/contracts/source";
import { type CopyValue, copyRows } from "@/lib/platform/copy";
import { mapWithPauses } from "@/lib/platform/map-with-pauses";
import type { FoundPerson } from "./find-people";

export interface FoundRecord extends GoodRecord {
  people: FoundPerson[];
}

type Row = Record<string, CopyValue>;

export interface EncryptedBatch {
  rows: Row[];
  blocks: Row[];
}

/** Stores matched records, remembering whom and what the file touched. */
export class RecordWriter {
  unmatched = 0;
  readonly people = new Set<number>();
  readonly topics = new Set<string>();
  /** People for whom a record came again that a worker had found to be someone else's. */
  readonly rejectedFor = new Set<number>();

  constructor(
    private readonly intake: ImportContext,
    private readonly tables: RecordTables,
  ) {}

  /** Needs no database. `fileDate` stands in for records that have no date of their own. */
  async encrypt(records: readonly FoundRecord[], fileDate: Day): Promise<EncryptedBatch> {
    const rowsOfEach = await mapWithPauses(records, (record) => this.rowsOf(record, fileDate));
    const kept = records.filter((_, at) => rowsOfEach[at]!.length > 0);
    const texts = kept.map(({ line, content }): NumberedText => [line, content]);
    const blocks = await blockRows(this.intake.file.id, texts);
    return { rows: rowsOfEach.flat(), blocks };
  }

  async write({ rows, blocks }: EncryptedBatch): Promise<void> {
    await copyRows(this.intake.client, this.tables.block, blocks);
    await copyRows(this.intake.client, this.tables.record, rows);
  }

  private rowsOf(record: FoundRecord, fileDate: Day): Row[] {
    if (record.people.length === 0) this.unmatched++;
    return record.people.flatMap((person) => {
      const facts = this.factsFor(person, record.reading);
      return facts ? [this.rowOf(record, person, facts, fileDate)] : [];
    });
  }

  private rowOf(record: GoodRecord, person: FoundPerson, facts: Fact[], fileDate: Day): Row {
    const topics = distinct(facts.flatMap(topicsOf));
    for (const topic of topics) this.topics.add(topic);
    return {
      person_id: person.id,
      file_id: this.intake.file.id,
      line: record.line,
      as_of: record.reading.asOf ?? fileDate,
      topics,
      sealed_facts: encryptJson(facts),
    };
  }

  /** Null when the record must not be kept. */
  private factsFor(person: FoundPerson, reading: Reading): Fact[] | null {
    const { policy, file } = this.intake;
    const { otherSsn = reading.otherSsn } = person;
    const found = { about: peopleNamedIn({ ...reading, otherSsn }), facts: reading.facts };
    const facts = screenRecord(found, subjectOf(person, this.tables), {
      policy,
      receivedOn: file.receivedOn,
    });
    this.people.add(person.id);
    if (facts.length === 0) this.rejectedFor.add(person.id);
    return facts.length > 0 ? facts : null;
  }
}
