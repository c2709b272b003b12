import { describe, expect, it } from "vitest";
import { expectFullCoverage, expectRoundTrip } from "@/test/layout-checks";
import { SVES_REQUEST_LAYOUT } from "./request-layout";

describe("the SVES request", () => {
  it("covers its record", () => expectFullCoverage(SVES_REQUEST_LAYOUT));
  it("round-trips", () => expectRoundTrip(SVES_REQUEST_LAYOUT));

  it("is written at the manual's positions", () => {
    const line = SVES_REQUEST_LAYOUT.write({
      ssn: "900000001",
      lastName: "QUILLFEATHER-ABERNATHY",
      middleInitial: "W",
      firstName: "MARGUERITE-ANNE",
      birthDate: "1948-04-28",
      sex: "F",
      titleIIRequest: "Y",
      titleXVIRequest: "Q",
      stateCode: "021",
      category: "K",
      stateData: "P01",
    });
    expect(line).toBe(
      "900000001            QUILLFEATHER-ABERNAWMARGUERITE-A04281948FYQ021K   P01".padEnd(137),
    );
  });

  it("leaves the SSN blank, not zeros, when asking by claim number", () => {
    const line = SVES_REQUEST_LAYOUT.write({
      claimAccount: "900000002",
      bic: "C1",
      lastName: "OAK",
    });
    expect(line.trimEnd()).toBe("         900000002C1 OAK");
  });
});
