import { describe, expect, it } from "vitest";
import { expectFullCoverage, expectRoundTrip } from "@/test/layout-checks";
import { PRISONER_LAYOUT } from "./layout";

/** Built from the manual's field lengths, so it shares no position with the layout. */
function record({ status = "02", born = "19800131", confined = "20260803" } = {}) {
  // prettier-ignore
  const fields: [number, string][] = [
    [9, "900000001"], [30, "OAKHURST IRIS"], [3, "021"], [22, "P09"], [2, status], [9, "900000002"],
    [20, "OAKHURST"], [15, "IRIS"], [15, "MAE"], [4, "III"], [10, "0000004417"], [8, born], [1, "F"],
    [8, confined], [8, "00000000"], [8, "20260810"], [60, "SAMPLE SHERIFF"], [60, "SAMPLE JAIL"],
    [88, "1 SAMPLE RD"], [19, "JESSUP"], [2, "MD"], [9, "207940000"], [35, "RECORDS DESK"],
    [10, "4105550100"], [10, "4105550101"], [2, "11"], [27, ""],
  ];
  return fields.map(([length, characters]) => characters.padEnd(length)).join("");
}

describe("the prisoner response", () => {
  it("covers its record", () => expectFullCoverage(PRISONER_LAYOUT));
  it("round-trips", () => expectRoundTrip(PRISONER_LAYOUT));

  it("reads every field", () => {
    expect(PRISONER_LAYOUT.read(record())).toEqual({
      problems: [],
      values: {
        request: { ssn: "900000001", name: "OAKHURST IRIS", stateCode: "021", stateData: "P09" },
        confinement: {
          status: "02",
          start: "2026-08-03",
          release: null,
          reported: "2026-08-10",
          reporter: "SAMPLE SHERIFF",
        },
        prisoner: {
          ssn: "900000002",
          lastName: "OAKHURST",
          firstName: "IRIS",
          middleName: "MAE",
          suffix: "III",
          inmateNumber: "0000004417",
          birthDate: "1980-01-31",
          sex: "F",
        },
        facility: {
          name: "SAMPLE JAIL",
          address: "1 SAMPLE RD",
          city: "JESSUP",
          state: "MD",
          zip: "207940000",
          contact: "RECORDS DESK",
          phone: "4105550100",
          fax: "4105550101",
          type: "11",
        },
      },
    });
  });

  it.each(["2", " 2"])("reads status %j as 02", (status) => {
    expect(PRISONER_LAYOUT.read(record({ status })).values.confinement.status).toBe("02");
  });

  it("reads a birth date with the month first too", () => {
    expect(PRISONER_LAYOUT.read(record({ born: "12311980" })).values.prisoner.birthDate).toBe(
      "1980-12-31",
    );
  });

  it("refuses a date of confinement with the month first", () => {
    const { problems } = PRISONER_LAYOUT.read(record({ confined: "08032026" }));
    expect(problems.map(({ field }) => field)).toEqual(["Confined"]);
  });
});
