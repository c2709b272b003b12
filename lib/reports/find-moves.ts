import type { StoredRecord } from "@/lib/caseload/stored-records/read-records";
import { STATE_AND_COUNTY } from "@/lib/core/exchanges/bendex/codes";
import { parseCommunication } from "@/lib/core/exchanges/bendex/communication";
import { bendexRecord } from "@/lib/core/exchanges/bendex/layout";
import { meaningOf } from "@/lib/core/records/code-table";
import type { RecordRef } from "@/lib/core/rules/facts";
import type { Day } from "@/lib/core/values/day";

export const MOVE_SOURCES = ["bendex", "paris"];
const HERE = "This agency";

export interface Move {
  source: string;
  from: string;
  to: string;
}

interface FoundMove {
  move: Move;
  receivedOn: Day;
  /** The records that show it. */
  refs: RecordRef[];
}

function stateMoves(record: StoredRecord, aidStart: Day | null): Move[] {
  return record.facts.flatMap((fact) => {
    if (fact.type !== "aid-elsewhere" || (fact.period && !fact.period.start && !fact.period.end))
      return [];
    // PARIS: whoever began aid later is where the person went. BENDEX says so itself.
    const left = fact.period
      ? (fact.period.start ?? "") > (aidStart ?? "")
      : parseCommunication(bendexRecord.read(record.content).values.claim.communication).code ===
        "CF";
    return { source: record.source, from: left ? HERE : fact.state, to: left ? fact.state : HERE };
  });
}

/** `records` are one person's, newest first. */
export function findMoves(records: readonly StoredRecord[], aidStart: Day | null): FoundMove[] {
  const homes = records
    .filter(({ source, facts }) => source === "bendex" && facts[0]?.type === "benefit")
    .flatMap(({ ref, receivedOn, content }) => {
      const { county } = bendexRecord.read(content).values.payee;
      return county ? { ref, receivedOn, county: meaningOf(STATE_AND_COUNTY, county) } : [];
    });
  const countyMoves = homes.flatMap(({ ref, receivedOn, county }, index) => {
    const before = homes[index + 1];
    if (!before || before.county === county) return [];
    const move = { source: "bendex", from: before.county, to: county };
    return { move, receivedOn, refs: [ref, before.ref] };
  });
  const interstate = records.flatMap((record) => {
    const { ref, receivedOn } = record;
    return stateMoves(record, aidStart).map((move) => ({ move, receivedOn, refs: [ref] }));
  });
  return [...countyMoves, ...interstate];
}
