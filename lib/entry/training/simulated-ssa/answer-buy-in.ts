import { type BuyInRequestValues, buyInRequest } from "@/lib/core/exchanges/buy-in/layout";
import type { Day } from "@/lib/core/values/day";
import { isNeverIssued } from "@/lib/core/values/ssn";
import { type CsvRow, toCsv } from "@/lib/entry/training/delivery";
import { medicareOn, ssaRecordOn } from "../population/ssa-record";
import { Random } from "../random";
import type { Rolls } from "./rolls";
import { compareIdentity } from "./verify";

/** So that a trainee meets a refusal. Asking on another day has a new chance. */
const HELD_ELSEWHERE = 0.12;

function reasonToRefuse(rolls: Rolls, asked: BuyInRequestValues, day: Day): string | null {
  const person = rolls.holderOf(asked.ssn!);
  if (!person) return null;
  const record = ssaRecordOn(person, day);
  if (compareIdentity({ ...asked, birthDate: asked.dob }, person) !== "V") {
    return "The name or birth date differs from Medicare's record";
  }
  if (record.diedOn) return "Medicare's record shows a death";
  if (medicareOn(person, record, day).length === 0) return "Not entitled to Medicare";
  const heldElsewhere = new Random("buy-in", person.id, day).chance(HELD_ELSEWHERE);
  return heldElsewhere ? "Another state's buy-in has not been closed yet" : null;
}

function resultRow(rolls: Rolls, asked: BuyInRequestValues, day: Day): CsvRow {
  const reason = reasonToRefuse(rolls, asked, day);
  return {
    ssn: asked.ssn,
    last_name: asked.lastName,
    first_name: asked.firstName,
    result: reason ? "refused" : "accepted",
    effective_month: reason ? null : asked.effectiveMonth,
    processed: day,
    reason,
  };
}

/** CMS's results for the records between a file's header and its trailer. */
export function answerBuyIn(
  rolls: Rolls,
  lines: readonly string[],
  day: Day,
): Record<string, string[]> {
  const rows = lines
    .slice(1, -1)
    .map((line) => buyInRequest.read(line).values)
    .filter(({ ssn }) => ssn !== null && isNeverIssued(ssn))
    .map((asked) => resultRow(rolls, asked, day));
  return rows.length > 0 ? { "buy-in": toCsv(rows).trimEnd().split("\r\n") } : {};
}
