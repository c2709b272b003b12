import { SEX } from "@/lib/core/exchanges/ssa/common-codes";
import { day, digits, unlessZeros } from "@/lib/core/exchanges/sves/field-types";
import { SVES_STATE } from "@/lib/core/exchanges/sves/state-codes";
import { type FieldType, code, date, ssn, text, textWithSsn } from "@/lib/core/records/field-types";
import { Layout, type Values, field, section } from "@/lib/core/records/layout";
import type { Day, Month } from "@/lib/core/values/day";
import { FACILITY_TYPE, PRISONER_STATUS } from "./codes";

const yearFirstDay = date("CCYYMMDD");

/** The manual gives this date no order. No month is above 12, so the first digits tell. */
const dayInEitherOrder: FieldType<Day | Month> = {
  ...yearFirstDay,
  parse: (raw) => (Number(raw.slice(0, 2)) <= 12 ? day : yearFirstDay).parse(raw),
};

/** The manual lists one digit for a field of two, so `2` and `02` are the same. */
const status: FieldType<string> = {
  ...code(PRISONER_STATUS),
  parse: (raw) => raw.trim().replace(/^\d$/, "0$&"),
};

/** SVES/SOLQ Manual, section 8F. */
export const PRISONER_LAYOUT = new Layout({
  name: "prisoner response",
  length: 494,
  shape: {
    request: section("What was asked", {
      ssn: field(1, 9, "SSN sent", ssn),
      name: field(10, 39, "Name sent", text),
      stateCode: field(40, 42, "State agency", code(SVES_STATE)),
      stateData: field(43, 64, "State's reference", textWithSsn),
    }),
    confinement: section("Confinement", {
      status: field(65, 66, "Result", status),
      start: field(149, 156, "Confined", yearFirstDay),
      release: field(157, 164, "Released", yearFirstDay),
      reported: field(165, 172, "Reported to SSA", yearFirstDay),
      reporter: field(173, 232, "Reported by", text),
    }),
    prisoner: section("Person confined", {
      ssn: field(67, 75, "SSN the facility gave", ssn),
      lastName: field(76, 95, "Last name", text),
      firstName: field(96, 110, "First name", text),
      middleName: field(111, 125, "Middle name", text),
      suffix: field(126, 129, "Name suffix", text),
      inmateNumber: field(130, 139, "Inmate number", unlessZeros(textWithSsn)),
      birthDate: field(140, 147, "Birth date", dayInEitherOrder),
      sex: field(148, 148, "Sex", code(SEX)),
    }),
    facility: section("Facility", {
      name: field(233, 292, "Facility", text),
      address: field(293, 380, "Address", text),
      city: field(381, 399, "City", text),
      state: field(400, 401, "State", text),
      zip: field(402, 410, "ZIP code", digits),
      contact: field(411, 445, "Contact", text),
      phone: field(446, 455, "Phone", digits),
      fax: field(456, 465, "Fax", digits),
      type: field(466, 467, "Kind of facility", unlessZeros(code(FACILITY_TYPE))),
    }),
  },
  filler: [[468, 494]],
});

export type PrisonerRecord = Values<typeof PRISONER_LAYOUT.shape>;
