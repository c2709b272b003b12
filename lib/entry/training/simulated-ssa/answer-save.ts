import { AP22 } from "@/lib/core/exchanges/save/layouts";
import { COUNTRIES } from "@/lib/core/exchanges/ssa/countries";
import { normalizeAlienNumber } from "@/lib/core/records/alien-number";
import { meaningOf } from "@/lib/core/records/code-table";
import { type Day, addDays } from "@/lib/core/values/day";
import { type CsvRow, inCapitals, toCsv } from "@/lib/entry/training/delivery";
import { Random } from "../random";
import type { Rolls } from "./rolls";

const STATUSES = [
  [6, "Lawful permanent resident"],
  [2, "Refugee"],
  [1, "Asylee"],
] as const;

/** The last digit of the numbers for which a trainee must take the second step. */
const NEEDS_MORE = /[05]$/;

/** Nothing is invented about a number that no fictional person has: it only gets a second step. */
function resultRow(rolls: Rolls, alienNumber: string, day: Day): CsvRow {
  const random = new Random("save", alienNumber);
  const person = NEEDS_MORE.test(alienNumber) ? undefined : rolls.bearerOf(alienNumber);
  return {
    alien_number: alienNumber,
    verification_number: `TRAINING${day.replaceAll("-", "")}${random.int(1000, 9999)}`,
    result: person ? "verified" : "additional",
    status: person ? random.weighted(STATUSES) : null,
    employment: person ? "Employment authorized" : null,
    last_name: person ? inCapitals(person.lastName) : null,
    first_name: person ? inCapitals(person.firstName) : null,
    dob: person?.dob ?? null,
    country: person ? meaningOf(COUNTRIES, person.bornAbroad!.country) : null,
    entered: person ? addDays(person.dob, random.int(4000, 6500)) : null,
  };
}

/** All three records have the alien number in the same place. */
export function answerSave(
  rolls: Rolls,
  lines: readonly string[],
  day: Day,
): Record<string, string[]> {
  const rows = lines
    .flatMap((line) => normalizeAlienNumber(AP22.read(line).values.alienNumber ?? "") ?? [])
    .map((alienNumber) => resultRow(rolls, alienNumber, day));
  return rows.length > 0 ? { save: toCsv(rows).trimEnd().split("\r\n") } : {};
}
