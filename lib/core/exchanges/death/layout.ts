import { code, date, ssn, text } from "@/lib/core/records/field-types";
import { Layout, field, section } from "@/lib/core/records/layout";
import { DEATH_ACTION, DEATH_EVIDENCE } from "./codes";

/** The Death Master File as NTIS publishes it. */
export const DEATH_LAYOUT = new Layout({
  name: "death record",
  length: 100,
  shape: {
    death: section("Death", {
      action: field(1, 1, "Change to the file", code(DEATH_ACTION)),
      evidence: field(65, 65, "Evidence", code(DEATH_EVIDENCE)),
      date: field(66, 73, "Date of death", date("MMDDCCYY")),
    }),
    person: section("Person", {
      ssn: field(2, 10, "SSN", ssn),
      lastName: field(11, 30, "Last name", text),
      suffix: field(31, 34, "Name suffix", text),
      firstName: field(35, 49, "First name", text),
      middleName: field(50, 64, "Middle name", text),
      birthDate: field(74, 81, "Birth date", date("MMDDCCYY")),
    }),
  },
  filler: [[82, 100]],
});
