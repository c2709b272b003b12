import type { SvesStandard } from "@/lib/core/exchanges/sves/standard-shape";
import { date } from "@/lib/core/records/field-types";
import { foldName } from "@/lib/core/rules/names/names";
import { type Day, monthOf } from "@/lib/core/values/day";
import type { Person } from "../population/person";
import { isOnSsiRolls, ssaRecordOn } from "../population/ssa-record";
import type { Rolls } from "./rolls";

// SSN verification, with the results of the SVES/SOLQ Manual, 8A.2.

export type Named = Pick<SvesStandard["request"], "lastName" | "firstName" | "birthDate">;

export interface SsnVerification {
  code: string;
  data?: string;
  /** Whose records may go with the answer. */
  person?: Person;
}

/** SOLQ carries no more of a last name than this. */
const SURNAME_LETTERS = 7;
const GIVEN_NAME_LETTERS = 3;

function startsAlike(asked: string | null, held: string, letters: number): boolean {
  return foldName(asked ?? "").slice(0, letters) === foldName(held).slice(0, letters);
}

export function slashed(day: Day): string {
  return date("MM/DD/CCYY").format(day, day.length);
}

export function compareIdentity(asked: Named, held: Person): "V" | "F" | "3" | "5" {
  const sameBirth = monthOf(asked.birthDate ?? "") === monthOf(held.dob);
  if (!startsAlike(asked.firstName, held.firstName, GIVEN_NAME_LETTERS)) return "5";
  if (!startsAlike(asked.lastName, held.lastName, SURNAME_LETTERS)) return sameBirth ? "F" : "5";
  return sameBirth ? "V" : "3";
}

/** The number with each pair of its digits swapped, which is how SSA finds a slip in typing. */
function swapsOf(ssn: string): string[] {
  const digits = [...ssn];
  return digits.flatMap((first, from) =>
    digits.slice(0, from).map((second, to) => digits.with(from, second).with(to, first).join("")),
  );
}

/** A benefit record that agrees with the request stands in for the main SSN file. */
const VERIFIED_BY_BENEFITS = { "1": "M", "3": "P", "5": "R" };

/** Null when SSA knows neither the number nor the person. */
export function verify(rolls: Rolls, ssn: string, asked: Named, day: Day): SsnVerification | null {
  const person = rolls.holderOf(ssn);
  if (!person) {
    const meant = swapsOf(ssn).find((swapped) => {
      const holder = rolls.holderOf(swapped);
      return holder && compareIdentity(asked, holder) === "V";
    });
    return meant ? { code: "*", data: meant } : null;
  }

  const onFile = { ...person, ...person.numident };
  const code = onFile.missing ? "1" : compareIdentity(asked, onFile);
  if (code === "V" || code === "F") return { code, person };
  const data = code === "3" ? slashed(onFile.dob) : undefined;
  const hasBenefits = ssaRecordOn(person, day).claims.length > 0 || isOnSsiRolls(person, day);
  return hasBenefits && compareIdentity(asked, person) === "V"
    ? { code: VERIFIED_BY_BENEFITS[code], data, person }
    : { code, data };
}
