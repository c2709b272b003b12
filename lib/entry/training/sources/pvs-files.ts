import { type Day, addDays, monthOf, yearOf } from "@/lib/core/values/day";
import { toDecimal } from "@/lib/core/values/money";
import { type CsvRow, type Delivery, isWithin } from "@/lib/entry/training/delivery";
import { colaDayOf } from "../calendar";
import type { Person } from "../population/person";
import { benefitOf, ssaRecordOn } from "../population/ssa-record";
import type { WeeklyClaim } from "../population/state-records";
import { WEEKS_ALLOWED, checksOf } from "../population/weekly-claims";
import type { World } from "../world";
import { filesOfRuns, personCells } from "./state-rows";

/** Files come every four weeks, so each repeats the end of the one before. */
const DAYS_COVERED = 42;

function checkRows(person: Person, claim: WeeklyClaim, day: Day): CsvRow[] {
  const span = { after: addDays(day, -DAYS_COVERED), through: day };
  return checksOf(claim)
    .filter((check) => isWithin(check.issuedOn, span))
    .map((check) => ({
      ...personCells(person),
      benefit: claim.benefit,
      issued: check.issuedOn,
      amount: toDecimal(check.amount),
      check_number: `${person.id.slice(-5)}${String(check.week).padStart(2, "0")}`,
      week_ending: check.weekEnding,
      weekly_amount: toDecimal(claim.weekly),
      remaining: toDecimal(check.remaining),
      maximum: toDecimal(claim.weekly * WEEKS_ALLOWED),
      claim_begin: claim.begin,
      reported_earnings: check.earnings === null ? null : toDecimal(check.earnings),
    }));
}

/** SSA's record shows next year's rate from November, but December's payment is at the old one. */
function socialSecurityRows(person: Person, day: Day): CsvRow[] {
  const issued = `${monthOf(day)}-03`;
  if (!person.state.rsdiInPvs || issued > day) return [];
  const beforeCola = addDays(colaDayOf(yearOf(day)), -1);
  const amount = toDecimal(benefitOf(ssaRecordOn(person, day < beforeCola ? day : beforeCola)));
  return [{ ...personCells(person), benefit: "RSDI", issued, amount, status: "CP" }];
}

export function pvsFiles(world: World): Delivery[] {
  return filesOfRuns(world, "pvs", (person, day) => [
    ...person.state.claims.flatMap((claim) => checkRows(person, claim, day)),
    ...socialSecurityRows(person, day),
  ]);
}
