import { expect, test } from "vitest";
import { controlId } from "@/lib/core/exchanges/ssa/state-data";
import { expectFullCoverage, expectRoundTrip } from "@/test/layout-checks";
import { asciiOrBlank, identityFields } from "./identity";
import { bendataRecord } from "./layout";

test("the layout covers its record", () => expectFullCoverage(bendataRecord));

test("the layout reads what it writes", () => expectRoundTrip(bendataRecord));

test("each field stands where section 1.060 puts it", () => {
  const line = bendataRecord.write({
    ...identityFields({
      lastName: "Muñoz-O'Shaughnessy",
      firstName: "Zoë Annabel",
      middleName: "Élise",
      sex: "F",
      dob: "1948-08-28",
    }),
    ssn: "900123456",
    bic: "B2",
    earnings: "B",
    agency: "210",
    category: "K",
    route: "W",
    diedOn: "2026-10-05",
    action: "DTH",
    subcode: "AB12",
    controlData: "P00000000042",
  });
  const at = (start: number, end = start) => line.slice(start - 1, end);
  expect([at(1, 11), at(12), at(13, 24), at(25, 31), at(32), at(33), at(34, 41)]).toEqual([
    "900123456B2",
    "B",
    "MUNOZOSHAUGH",
    "ZOEANNA",
    "E",
    "F",
    "08281948",
  ]);
  expect([at(45, 47), at(50), at(51), at(52, 59), at(60, 62), at(63, 66), at(68, 79)]).toEqual([
    "210",
    "K",
    "W",
    "10052026",
    "DTH",
    "AB12",
    "P00000000042",
  ]);
});

test("what SSA would not take is left blank", () => {
  const person = { lastName: "Ng", firstName: null, middleName: null, sex: "U", dob: null };
  expect(identityFields(person).sex).toBeNull();
  expect([asciiOrBlank("P-01"), asciiOrBlank("PÑ01")]).toEqual(["P-01", null]);
  const sent = ["P-01", "PÑ01", "P123456789012"].map((externalId) =>
    controlId({ id: 7, externalId }),
  );
  expect(sent).toEqual(["P-01", "ZZ0000000007", "ZZ0000000007"]);
});
