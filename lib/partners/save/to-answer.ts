import type { AnswerRow } from "@/lib/core/exchanges/save/results";
import { fullName } from "@/lib/core/rules/client";
import { hasOtherNames, likenessOf } from "@/lib/core/rules/names/likeness";
import type { Name } from "@/lib/core/rules/names/names";
import type { SaveAnswer, SaveStep } from "@/lib/core/rules/save/vocabulary";
import type { Day } from "@/lib/core/values/day";

export function toAnswer(row: AnswerRow, step: SaveStep, person: Name & { dob: Day }): SaveAnswer {
  const named = { lastName: row.last_name, firstName: row.first_name };
  return {
    step,
    result: row.result,
    verificationNumber: row.verification_number,
    status: row.status,
    employment: row.employment,
    name: fullName(named) || null,
    dob: row.dob,
    country: row.country,
    enteredOn: row.entered,
    differs:
      hasOtherNames(likenessOf(named, { ...person, lastName: person.lastName ?? "" })) ||
      (row.dob ?? person.dob) !== person.dob,
  };
}

export const STATUS_NEEDED = {
  field: "status",
  message: "Immigration status is needed when SAVE gave one.",
};

export function lacksStatus({ result, status }: AnswerRow): boolean {
  return result === "verified" && !status;
}
