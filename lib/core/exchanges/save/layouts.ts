import { type FieldType, code, date, ssn, text } from "@/lib/core/records/field-types";
import { Layout, type Span, field } from "@/lib/core/records/layout";
import { Invalid } from "@/lib/core/records/value-type";
import { type Day, addDays, daysBetween, yearOf } from "@/lib/core/values/day";
import { AID_CODES } from "../recipients/aid-codes";
import { SEX } from "../ssa/common-codes";

// California's SAVE County Input Requirements (July 1988), section VII.

const LENGTH = 200;

const shortDay = date("MMDDYY");
const longDay = date("MMDDCCYY");

/** YYDDD */
const julianDay: FieldType<Day> = {
  ...shortDay,
  parse(raw) {
    const newYear = /^\d{5}$/.test(raw) && shortDay.parse(`0101${raw.slice(0, 2)}`);
    if (typeof newYear !== "string") return new Invalid("is not a date in the form YYDDD");
    return addDays(newYear, Number(raw.slice(2)) - 1);
  },
  format: (day) =>
    day.slice(2, 4) + String(daysBetween(`${yearOf(day)}-01-01`, day) + 1).padStart(3, "0"),
};

/** MMDDYYY: the year without its thousands. */
const birthDay: FieldType<Day> = {
  ...longDay,
  parse: (raw) => longDay.parse(raw.slice(0, 4) + (raw[4]! >= "8" ? "1" : "2") + raw.slice(4)),
  format: (day) => day.slice(5, 7) + day.slice(8) + day.slice(1, 4),
};

const everyRecord = {
  transaction: field(1, 4, "Transaction code", text),
  batch: field(13, 15, "Batch sequence number", text),
  createdOn: field(16, 20, "Made on", julianDay),
  county: field(40, 41, "County", text),
  worker: field(73, 76, "Worker code", text),
  district: field(81, 83, "District", text),
  lastName: field(94, 108, "Last name", text),
  firstName: field(109, 118, "First name", text),
  alienNumber: field(152, 160, "Alien number", text),
};

const applicant = {
  ...everyRecord,
  ssn: field(31, 39, "SSN", ssn),
  aidCode: field(42, 43, "Aid code", code(AID_CODES)),
  serial: field(44, 50, "Case serial number", text),
  unit: field(51, 51, "Family budget unit", text),
  personNumber: field(52, 53, "Person number", text),
  dob: field(54, 60, "Date of birth", birthDay),
  sex: field(87, 87, "Sex", code(SEX)),
  appliedOn: field(88, 93, "Applied on", shortDay),
  middleInitial: field(119, 119, "Middle initial", text),
  caseName: field(120, 137, "Case name", text),
};

const APPLICANT_FILLER: Span[] = [
  [5, 12],
  [21, 30],
  [77, 80],
  [84, 86],
  [138, 151],
  [161, 200],
];

/** Opens a case for the applicant income and asset match, and asks SAVE too. */
export const AP20 = new Layout({
  name: "AP20 record",
  length: LENGTH,
  shape: applicant,
  filler: [...APPLICANT_FILLER, [61, 72]],
});

/** The same for a further member of that case. */
export const AP25 = new Layout({
  name: "AP25 record",
  length: LENGTH,
  shape: { ...applicant, otherSsn: field(64, 72, "SSN of another member", ssn) },
  filler: [...APPLICANT_FILLER, [61, 63]],
});

/** Asks SAVE alone, and needs no SSN. */
export const AP22 = new Layout({
  name: "AP22 record",
  length: LENGTH,
  shape: { ...everyRecord, caseNumber: field(161, 178, "Case name or number", text) },
  filler: [
    [5, 12],
    [21, 39],
    [42, 72],
    [77, 80],
    [84, 93],
    [119, 151],
    [179, 200],
  ],
});
