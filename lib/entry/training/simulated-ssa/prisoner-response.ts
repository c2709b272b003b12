import { PRISONER_LAYOUT } from "@/lib/core/exchanges/prisoner/layout";
import { type Day, addDays } from "@/lib/core/values/day";
import { inCapitals } from "@/lib/entry/training/delivery";
import type { Person } from "../population/person";
import { Random } from "../random";
import { AGENCY } from "../staff";
import type { Query } from "./sves-response";

const DAYS_TO_REPORT = 6;

const FACILITY = {
  name: "MARLOW COUNTY DETENTION CENTER",
  address: "400 QUARRY RD",
  city: "HARLAN NECK",
  state: AGENCY.state,
  zip: "21983",
  contact: "RECORDS OFFICE",
  phone: "4105550142",
  fax: "4105550143",
  type: "02",
};

/** SVES/SOLQ Manual, section 8F. */
export function prisonerLine(
  { request: asked }: Query,
  person: Person | undefined,
  day: Day,
): string {
  const request = { ...asked, name: `${asked.lastName} ${asked.firstName}` };
  if (!person?.stay || addDays(person.stay.start, DAYS_TO_REPORT) > day) {
    return PRISONER_LAYOUT.write({ request, confinement: { status: "03" } });
  }
  const { start, release } = person.stay;
  return PRISONER_LAYOUT.write({
    request,
    confinement: {
      status: "02",
      start,
      release,
      reported: addDays(start, DAYS_TO_REPORT),
      reporter: FACILITY.name,
    },
    prisoner: {
      ssn: person.ssn,
      lastName: inCapitals(person.lastName),
      firstName: inCapitals(person.firstName),
      middleName: person.middleName && inCapitals(person.middleName),
      inmateNumber: `C${new Random("inmate", person.id).int(10_000, 99_999)}`,
      birthDate: person.dob,
      sex: person.sex,
    },
    facility: FACILITY,
  });
}
