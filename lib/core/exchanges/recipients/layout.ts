import type { CodeTable } from "@/lib/core/records/code-table";
import {
  type FieldType,
  cents,
  code,
  date,
  ssn,
  text,
  textWithSsn,
} from "@/lib/core/records/field-types";
import {
  type Field,
  Layout,
  type Values,
  field,
  repeating,
  section,
} from "@/lib/core/records/layout";
import { Invalid } from "@/lib/core/records/value-type";
import { parseWrittenDay } from "@/lib/core/records/written-day";
import type { Day } from "@/lib/core/values/day";
import { AID_CODES } from "./aid-codes";

const citation = "California All-County Letter 83-11";

const SEX: CodeTable = { name: "Sex", citation, codes: { F: "Female", M: "Male" } };

const RECEIVED: CodeTable = {
  name: "Aid received",
  citation,
  codes: { "0": "Not received", "1": "Received" },
};

/** Any other character here means that the record has slipped out of its positions. */
const received: FieldType<string> = {
  ...code(RECEIVED),
  parse: (raw) => (raw === "0" || raw === "1" ? raw : new Invalid("is not 0 or 1")),
};

/** YYMMDD, in the hundred years up to `latestYear`: the file is about a past quarter. */
function dayUpTo(latestYear: number): FieldType<Day> {
  const invalid = new Invalid("is not a date in the form YYMMDD");
  return {
    ...date("YYMMDD"),
    parse(raw) {
      if (raw === "000000") return null;
      const [, year, month, day] = /^(\d\d)(\d\d)(\d\d)$/.exec(raw) ?? [];
      return parseWrittenDay(`${month}/${day}/${year}`, latestYear) ?? invalid;
    },
  };
}

const caseId = section("Case", {
  county: field(10, 11, "County code", text),
  aidCode: field(12, 13, "Aid code", code(AID_CODES)),
  serial: field(14, 20, "Case number", text),
  unit: field(21, 21, "Family budget unit", text),
  personNumber: field(22, 23, "Person number", text),
  careOf: field(63, 88, "Care of, payee or case name", text),
  countyUse: field(174, 181, "County use", textWithSsn),
});

const address = section("Address", {
  line1: field(89, 109, "Address line 1", text),
  line2: field(110, 130, "Address line 2", text),
  city: field(131, 145, "City", text),
  zip: field(146, 150, "ZIP code", text),
  zipExtension: field(151, 154, "ZIP code extension", text),
});

/** The quarter's last month comes first. */
const months = repeating(
  "Month",
  { times: 3, stride: 4 },
  {
    afdc: field(162, 162, "AFDC", received),
    foodStamps: field(163, 163, "Food stamps", received),
    generalRelief: field(164, 164, "General relief", received),
    other: field(165, 165, "Other aid", received),
  },
);

const person = section("Person", {
  ssn: field(1, 9, "SSN", ssn),
  sex: field(36, 36, "Sex", code(SEX)),
  lastName: field(37, 51, "Last name", text),
  firstName: field(52, 61, "First name", text),
  middleInitial: field(62, 62, "Middle initial", text),
});

const aid = section("Aid in the quarter", {
  earnings: field(155, 161, "Gross earned income", cents),
  months,
});

const UNDATED = { person, caseId, address, aid };

export type RecipientShape = typeof UNDATED & Record<"dob" | "aidStart", Field<Day>>;
export type RecipientValues = Values<RecipientShape>;

/** California All-County Letter 83-11. Its years have two digits, which `thisYear` settles. */
export function recipientLayout(thisYear: number): Layout<RecipientShape> {
  return new Layout({
    name: "recipient record",
    length: 256,
    shape: {
      ...UNDATED,
      aidStart: field(24, 29, "Aid began", dayUpTo(thisYear)),
      dob: field(30, 35, "Date of birth", dayUpTo(thisYear)),
    },
    filler: [[182, 256]],
  });
}
