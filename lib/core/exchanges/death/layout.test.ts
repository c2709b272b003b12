import { describe, expect, it } from "vitest";
import { expectFullCoverage, expectRoundTrip } from "@/test/layout-checks";
import { DEATH_LAYOUT } from "./layout";

const PERSON = "900000001QUILLFEATHER-ABERNATIII MARGUERITE-ANNEWILHELMINA-ROSE";

describe("the death record", () => {
  it("covers its record", () => expectFullCoverage(DEATH_LAYOUT));
  it("round-trips", () => expectRoundTrip(DEATH_LAYOUT));

  it("reads every field", () => {
    expect(DEATH_LAYOUT.read(`D${PERSON}P1015202602061955`)).toEqual({
      problems: [],
      values: {
        death: { action: "D", evidence: "P", date: "2026-10-15" },
        person: {
          ssn: "900000001",
          lastName: "QUILLFEATHER-ABERNAT",
          suffix: "III",
          firstName: "MARGUERITE-ANNE",
          middleName: "WILHELMINA-ROSE",
          birthDate: "1955-02-06",
        },
      },
    });
  });

  it("gives the month when the day of death is not known", () => {
    const { death } = DEATH_LAYOUT.read(` ${PERSON} 1000202602061955`).values;
    expect(death).toEqual({ action: null, evidence: null, date: "2026-10" });
  });

  it("refuses an impossible date of death", () => {
    const { problems } = DEATH_LAYOUT.read(`A${PERSON}V0230202602061955`);
    expect(problems.map(({ field }) => field)).toEqual(["Date of death"]);
  });
});
