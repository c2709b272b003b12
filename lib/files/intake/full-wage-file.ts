import { decryptJson, hashSsn } from "@/lib/access/encryption";
import { SUBJECT_COLUMNS } from "@/lib/caseload/stored-records/verdicts";
import { wage } from "@/lib/core/exchanges/wage";
import type { Cells } from "@/lib/core/records/table";
import type { Fact, RecordRef, TotalFact } from "@/lib/core/rules/facts";
import { totalsOf } from "@/lib/core/rules/totals";
import { groupBy, inBatches } from "@/lib/core/values/collections";
import { type Day, yearOf } from "@/lib/core/values/day";
import { sum } from "@/lib/core/values/money";
import { type Quarter, addQuarters, formatTerm } from "@/lib/core/values/quarter";
import { normalizeSsn } from "@/lib/core/values/ssn";
import { countOf } from "@/lib/core/values/words";
import { refuseIfCutShort } from "@/lib/partners/contracts/full-file-guard";
import type { BadRow, ImportContext } from "@/lib/partners/contracts/source";
import type { FoundPerson } from "./find-people";
import { type FoundRecord, RecordWriter } from "./record-writer";

// A full wage file lists everyone who had wages, so a member whom it no longer lists had none.

const PEOPLE_PER_BATCH = 5000;

const ACTIVE_EARNERS = `
  SELECT DISTINCT person_id AS id FROM exchange_record
  WHERE topics && '{wage}' AND former_ssn_hash IS NULL
    AND person_id IN (SELECT person_id FROM membership WHERE status <> 'closed')`;

/** What a full wage file holds besides its stored records. */
export class FullWageFile {
  private readonly rowsByQuarter = new Map<Quarter, number>();
  /** The quarters of each person's rows, counting those that were doubted or rejected. */
  private readonly listed = new Set<string>();
  private readonly setAsideSsns: (string | null)[] = [];
  private lastLine = 0;

  constructor(private readonly intake: ImportContext) {}

  note({ good, bad }: { good: readonly FoundRecord[]; bad: readonly BadRow[] }): void {
    for (const { line, reading, people } of good) {
      const { term } = reading.facts[0] as TotalFact;
      this.rowsByQuarter.set(term, (this.rowsByQuarter.get(term) ?? 0) + 1);
      for (const { id } of people) this.listed.add(`${id} ${term}`);
      this.lastLine = Math.max(this.lastLine, line);
    }
    for (const { content, line } of bad) {
      this.setAsideSsns.push(normalizeSsn((JSON.parse(content) as Cells).ssn ?? ""));
      this.lastLine = Math.max(this.lastLine, line);
    }
  }

  /** A file can also bring a few late rows of earlier quarters, or early ones of the next. */
  private quarter(): Quarter | undefined {
    const most = Math.max(...this.rowsByQuarter.values());
    const whole = [...this.rowsByQuarter].filter(([, rows]) => rows * 2 >= most);
    return whole
      .map(([quarter]) => quarter)
      .sort()
      .at(-1);
  }

  /** The active members who had wages in the quarter before, and which of them have none now. */
  private async findGone(quarter: Quarter): Promise<{ among: number; gone: number[] }> {
    const { client } = this.intake;
    const hashes = this.setAsideSsns.map((ssn) => hashSsn(ssn!));
    const setAside = await client.query<{ id: number }>(
      "SELECT id FROM person WHERE ssn_hash = ANY($1)",
      [hashes],
    );
    for (const { id } of setAside.rows) this.listed.add(`${id} ${quarter}`);

    const found = { among: 0, gone: [] as number[] };
    const { rows: earners } = await client.query<{ id: number }>(ACTIVE_EARNERS);
    for (const batch of inBatches(earners, PEOPLE_PER_BATCH)) {
      const { rows } = await client.query<RecordRef & { asOf: Day; encrypted: Buffer }>(
        `SELECT person_id AS "personId", file_id AS "fileId", line, as_of AS "asOf", sealed_facts AS encrypted
         FROM exchange_record WHERE person_id = ANY($1) AND topics && '{wage}' AND former_ssn_hash IS NULL`,
        [batch.map(({ id }) => id)],
      );
      for (const [id, stored] of groupBy(rows, (row) => row.personId)) {
        const records = stored.map(({ asOf, encrypted, ...ref }) => ({
          ref,
          asOf,
          facts: decryptJson<Fact[]>(encrypted),
        }));
        const before = totalsOf({ records }, "wage", addQuarters(quarter, -1));
        if (sum(before.map(({ fact }) => fact.amount)) <= 0) continue;
        found.among++;
        const isListed =
          this.listed.has(`${id} ${quarter}`) || totalsOf({ records }, "wage", quarter).length > 0;
        if (!isListed) found.gone.push(id);
      }
    }
    return found;
  }

  /** Gives a record of zero to each member who is gone from the file. Returns any warnings. */
  async addZeros(writer: RecordWriter): Promise<string[]> {
    const quarter = this.quarter();
    if (!quarter) return [];
    if (this.setAsideSsns.includes(null)) {
      return ["A row that was set aside names nobody, so nobody's wages were taken to have ended."];
    }
    const { among, gone } = await this.findGone(quarter);
    refuseIfCutShort(this.intake, { verb: "end the wages of", affected: gone.length, among });
    if (gone.length === 0) return [];

    const content = JSON.stringify({ quarter, wages: "0" });
    const reading = wage.readAgain(content, {
      thisYear: yearOf(this.intake.today),
      variant: null,
    })!;
    const { rows } = await this.intake.client.query<FoundPerson>(
      `SELECT ${SUBJECT_COLUMNS} FROM person p WHERE id = ANY($1) ORDER BY id`,
      [gone],
    );
    const zeros = rows.map((person) => ({
      line: ++this.lastLine,
      content,
      reading,
      people: [person],
    }));
    await writer.write(await writer.encrypt(zeros, this.intake.file.receivedOn));
    return [
      `${countOf(gone.length, "member")} with wages in the quarter before had none in ${formatTerm(quarter)}, and got a record of zero.`,
    ];
  }
}
