import type { NamedPrograms } from "@/lib/caseload/programs-column";
import { PROGRAM_LABELS, type Program } from "@/lib/core/rules/programs";
import { Refusal } from "@/lib/core/values/refusal";
import { countOf, listInWords } from "@/lib/core/values/words";

const MOST_NAMED = 10;

function describe(counts: ReadonlyMap<string, number>): string {
  const commonest = [...counts].sort((a, b) => b[1] - a[1]).slice(0, MOST_NAMED);
  const more = counts.size > MOST_NAMED ? [`${counts.size - MOST_NAMED} more`] : [];
  return listInWords([
    ...commonest.map(([name, rows]) => `${name} (${countOf(rows, "row")})`),
    ...more,
  ]);
}

function count(counts: Map<string, number>, names: readonly string[]): void {
  for (const name of new Set(names)) counts.set(name, (counts.get(name) ?? 0) + 1);
}

/** Counts the programs of a caseload file that are not loaded, so that none goes unmentioned. */
export class PassedOverPrograms {
  private readonly others = new Map<string, number>();
  private readonly unknown = new Map<string, number>();
  private readonly outOfScope = new Map<string, number>();
  private rows = 0;
  private unreadableRows = 0;

  constructor(private readonly scope: readonly Program[]) {}

  /** Gives the programs of one row that are to be loaded. */
  take({ ours, others, unknown }: NamedPrograms): Program[] {
    this.rows++;
    if (ours.length + others.length === 0) this.unreadableRows++;
    count(this.others, others);
    count(this.unknown, unknown);
    count(
      this.outOfScope,
      ours.filter((each) => !this.scope.includes(each)).map((each) => PROGRAM_LABELS[each]),
    );
    return ours.filter((each) => this.scope.includes(each));
  }

  refuseIfMostlyUnknown(): void {
    if (this.unreadableRows * 2 <= this.rows) return;
    throw new Refusal(
      `More than half of the rows name no program that Matchdesk knows: ${describe(this.unknown)}. Translate these codes in a mapping.`,
    );
  }

  warnings(): string[] {
    const { others, unknown, outOfScope } = this;
    return [
      others.size > 0 && `Passed over, since Matchdesk does not handle them: ${describe(others)}.`,
      outOfScope.size > 0 &&
        `Passed over, since the file does not speak for them: ${describe(outOfScope)}.`,
      unknown.size > 0 &&
        `Passed over, since Matchdesk does not know them: ${describe(unknown)}. In case one is a misspelling, no program of those people was ended for being left out. A mapping can translate them, to OTHER if need be.`,
    ].filter((warning) => warning !== false);
  }
}
