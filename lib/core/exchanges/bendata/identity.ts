import { foldName } from "@/lib/core/rules/names/names";
import type { Day, Month } from "@/lib/core/values/day";

export interface Identity {
  lastName: string | null;
  firstName: string | null;
  middleName: string | null;
  sex: string | null;
  dob: Day | Month | null;
}

type IdentityFields = Omit<Identity, "middleName"> & { middleInitial: string };

/** A person as BENDATA and buy-in files name them. The layout cuts each name to fit. */
export function identityFields(person: Identity): IdentityFields {
  return {
    lastName: foldName(person.lastName ?? ""),
    firstName: foldName(person.firstName ?? ""),
    middleInitial: foldName(person.middleName ?? ""),
    sex: person.sex === "M" || person.sex === "F" ? person.sex : null,
    dob: person.dob,
  };
}

/** An id that SSA's character set cannot hold is left out. */
export function asciiOrBlank(id: string | null): string | null {
  return id !== null && /^[ -~]*$/.test(id) ? id : null;
}
