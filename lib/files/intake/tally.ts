import type { PoolClient } from "pg";
import { encrypt } from "@/lib/access/encryption";
import { Refusal } from "@/lib/core/values/refusal";
import { countOf } from "@/lib/core/values/words";
import type { BadRow } from "@/lib/partners/contracts/source";
import { copyRows } from "@/lib/platform/copy";

/** Counts a file's records, and keeps the bad ones aside. */
export class Tally {
  records = 0;
  setAside = 0;
  private firstBad: BadRow | undefined;

  constructor(
    private readonly client: PoolClient,
    private readonly fileId: number,
  ) {}

  async count(records: number, bad: readonly BadRow[]): Promise<void> {
    this.records += records;
    this.setAside += bad.length;
    this.firstBad ??= bad[0];
    const rows = bad.map(({ line, problems, content }) => ({
      file_id: this.fileId,
      line,
      problems: JSON.stringify(problems),
      sealed: encrypt(content),
    }));
    await copyRows(this.client, "set_aside_row", rows);
  }

  /** With most rows bad, the fault is the file's, and the good-looking rows cannot be trusted. */
  refuseIfMostlyBad(): void {
    const problem = this.firstBad?.problems[0];
    if (!problem || this.setAside * 2 <= this.records) return;
    throw new Refusal(
      `More than half of the rows are bad (${this.setAside} of ${countOf(this.records, "row")}). ` +
        `The first is on line ${this.firstBad?.line}, in ${problem.field}: ${problem.message}`,
    );
  }
}
