import type { StoredRecord } from "@/lib/caseload/stored-records/read-records";
import { bendexRecord } from "@/lib/core/exchanges/bendex/layout";
import { NOT_COVERED, PART_B_BASIS } from "@/lib/core/exchanges/bendex/medicare-codes";
import { ownPremium } from "@/lib/core/exchanges/ssa/part-b";
import {
  NAMED_PART_A_PAYER,
  NAMED_PART_B_PAYER,
} from "@/lib/core/exchanges/sves/codes/premium-payers";
import { PART_A_OPTION, PART_B_OPTION } from "@/lib/core/exchanges/sves/codes/title-ii";
import { UNNAMED_PAYER, payerOf } from "@/lib/core/exchanges/sves/title-ii-facts";
import { type CodeTable, UNKNOWN_CODE, meaningOf } from "@/lib/core/records/code-table";
import { type Day, type Month, formatMonth, monthOf } from "@/lib/core/values/day";
import { type Cents, formatDollars } from "@/lib/core/values/money";
import { isDoubted, titleIIOf } from "./ssa-answers";

const PARTS = {
  partA: { name: "Part A", options: PART_A_OPTION, payers: NAMED_PART_A_PAYER },
  partB: { name: "Part B", options: PART_B_OPTION, payers: NAMED_PART_B_PAYER },
};

export type Part = keyof typeof PARTS;

/** SVES option codes that say there is no coverage, whatever the dates. */
const NOT_ENROLLED = /^[CDFHRSTWX]$/;

export interface Coded {
  code: string;
  meaning: string;
}

export interface CoveragePeriod {
  start: Month | null;
  /** The first month without coverage. */
  stop: Month | null;
  notes: Coded[];
}

/** One part of Medicare, as either SVES or BENDEX tells of it. */
export interface Coverage extends CoveragePeriod {
  part: Part;
  record: StoredRecord;
  enrolled: boolean;
  /** False on a second claim, whose record leaves the premium to the first. */
  billedHere: boolean;
  earlier: CoveragePeriod[];
  premium: Cents | null;
  payer: string | null;
  payerStart: Month | null;
  payerStop: Month | null;
}

function coded(table: CodeTable, code: string | null): Coded[] {
  return code === null ? [] : [{ code, meaning: meaningOf(table, code) }];
}

function fromSves(record: StoredRecord, part: Part): Coverage | null {
  const given = titleIIOf(record)?.medicare[part];
  if (!given?.start && !given?.option && !given?.premium) return null;
  const billedHere = part === "partA" || given.option !== "N";
  return {
    ...given,
    part,
    record,
    enrolled: billedHere && !NOT_ENROLLED.test(given.option ?? ""),
    billedHere,
    notes: coded(PARTS[part].options, given.option),
    earlier: [],
    payer: payerOf(given),
  };
}

function fromBendex(record: StoredRecord, part: Part): Coverage | null {
  const values = bendexRecord.read(record.content).values;
  const [latest, ...earlier] = [values[part], ...values[part].earlier].map(
    ({ start, stop, basis, notCovered }) => {
      const notes = [...coded(PART_B_BASIS, basis), ...coded(NOT_COVERED, notCovered)];
      return { start, stop, notes };
    },
  );
  if (isDoubted(record) || !latest?.start) return null;
  const { payer } = values[part];
  return {
    ...values[part],
    ...latest,
    part,
    record,
    enrolled: true,
    billedHere: values.deductions.premiumAccount !== "I",
    earlier: earlier.filter(({ start }) => start !== null),
    payer: payer === "000" ? null : payer,
  };
}

export function coverageIn(record: StoredRecord): Coverage[] {
  const read = record.source === "bendex" ? fromBendex : fromSves;
  return (["partA", "partB"] as const).flatMap((part) => read(record, part) ?? []);
}

/** The latest word on each part, from records sorted newest first. */
export function currentCoverage(records: readonly StoredRecord[]): Coverage[] {
  const all = records.flatMap(coverageIn);
  return Object.keys(PARTS).flatMap((part) => {
    const reports = all.filter((each) => each.part === part);
    const latest = reports.find((each) => each.billedHere) ?? reports[0];
    if (!latest) return [];
    // Only BENDEX lists earlier periods.
    const listed = reports.find((each) => each.start === latest.start && each.earlier.length > 0);
    return { ...latest, earlier: listed?.earlier ?? [] };
  });
}

/** A stop before the start belongs to an earlier period. */
export function stopOf({ start, stop }: Omit<CoveragePeriod, "notes">): Month | null {
  return stop !== null && stop >= (start ?? "") ? stop : null;
}

function hasEnded(coverage: Coverage, today: Day): boolean {
  const stop = stopOf(coverage);
  return stop === null ? !coverage.enrolled : stop <= monthOf(today);
}

export function describeCoverage(coverage: Coverage, today: Day): string {
  const { name } = PARTS[coverage.part];
  const { start } = coverage;
  const stop = stopOf(coverage);
  if (hasEnded(coverage, today)) return `No ${name}${stop ? ` since ${formatMonth(stop)}` : ""}`;
  if (!start) return `${name}, with no start date`;
  return `${name} ${start > monthOf(today) ? "from" : "since"} ${formatMonth(start)}`;
}

export function thirdParty({ part, payer }: Coverage): Coded | null {
  return coded(PARTS[part].payers, payer === UNNAMED_PAYER ? null : payer)[0] ?? null;
}

export function payerHasStopped({ payerStart, payerStop, record }: Coverage): boolean {
  const lastMonth = stopOf({ start: payerStart, stop: payerStop });
  return lastMonth !== null && lastMonth < monthOf(record.asOf);
}

/** Null when there is no coverage, or no premium. */
export function whoPays(coverage: Coverage, today: Day): string | null {
  if (hasEnded(coverage, today)) return null;
  const own = ownPremium(coverage, coverage.record.asOf);
  if (own) return `The person pays the premium of ${formatDollars(own)} a month`;
  if (coverage.payer === null || payerHasStopped(coverage)) return null;
  const payer = thirdParty(coverage);
  return payer && payer.meaning !== UNKNOWN_CODE ? payer.meaning : "Someone else pays the premium";
}
