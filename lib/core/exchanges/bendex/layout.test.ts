import { describe, expect, it } from "vitest";
import { UNKNOWN_CODE } from "@/lib/core/records/code-table";
import { expectFullCoverage, expectRoundTrip } from "@/test/layout-checks";
import { bendexHeader, bendexRecord, writeBendexHeader } from "./layout";

/** Built from the handbook's list of field lengths, so it shares no position with the layout. */
// prettier-ignore
const FIELDS: [length: number, characters: string][] = [
  [9, "900000001"], [2, "D6"], [20, "QUILLFEATHER-ABERNAT"], [15, "MARGUERITE-ANNE"],
  [15, "WILHELMINA-ROSE"], [4, "JR"], [1, "F"],
  [22, "LINE ONE"], [22, "LINE TWO"], [22, "LINE THREE"], [22, "LINE FOUR"], [22, "LINE FIVE"],
  [22, "LINE SIX FILLS ITS ROW"], [5, "21201"], [5, ""], [5, "21030"], [1, "S"],
  [3, "210"], [1, "D"], [1, "K"], [1, "W"], [1, "E"], [12, "900000003030"], [4, "AB12"],
  [2, "B6"], [9, "900000002"], [2, "CP"], [6, "012011"], [6, "022012"], [6, "032009"], [3, ""],
  [8, "04281948"], [1, "P"], [8, "10002026"], [1, ""], [8, "REP PAYE"], [3, ""],
  [6, "122025"], [5, "10311"], [5, "12345"], [5, "12340"], [3, ""],
  [9, "900000003"], [1, "A"], [9, "900000004"], [2, "A"], [1, "T"], [9, "900000005"], [2, "W6"],
  [9, "900000006"], [2, "E1"], [6, "110226"], [2, ""], [1, "3"], [7, "0456789"], [6, "052027"],
  [3, ""], [6, "062010"], [1, "Y"], [3, ""],
  [11, "WA900000007"], [1, "T"], [6, "072001"], [6, "082002"], [3, ""],
  [5, "00101"], [5, "00202"], [5, "00303"], [3, ""],
  // Hospital insurance
  [6, "092013"], [1, "3"], [5, "05180"], [3, ""],
  [6, "102013"], [6, "112027"], [1, "A"], [1, "P"], [1, "P"], [1, "G"], [3, ""],
  [6, "012008"], [6, "022009"], [1, "D"], [1, "C"], [3, ""],
  [6, "032004"], [6, "042005"], [1, "E"], [1, "N"], [3, ""],
  [3, "S21"], [6, "052014"], [6, "062015"], [1, "Q"], [3, ""],
  // Medical insurance
  [6, "072013"], [1, "2"], [5, "02029"], [3, ""],
  [6, "082013"], [6, "092027"], [1, "I"], [1, "W"], [1, "S"], [3, ""],
  [6, "102007"], [6, "112008"], [1, "W"], [1, "T"], [3, ""],
  [6, "122003"], [6, "012005"], [1, "H"], [1, "V"], [3, ""],
  [3, "360"], [6, "022016"], [6, "032017"], [1, "S"], [3, ""],
  [5, "01747"], [6, "042018"], [6, "052019"],
  // Citizenship
  [6, "061990"], [6, "000000"], [2, "US"], [1, "Y"],
  [6, "071970"], [6, "051990"], [2, "CA"], [1, ""],
  [6, "041948"], [6, "061970"], [2, "UK"], [1, ""],
  [117, ""],
];
const LINE = FIELDS.map(([length, characters]) => characters.padEnd(length)).join("");

function withCharacters(start: number, characters: string) {
  return LINE.slice(0, start - 1) + characters + LINE.slice(start - 1 + characters.length);
}

describe.each([bendexHeader, bendexRecord])("$name", (layout) => {
  it("accounts for every position", () => expectFullCoverage(layout));
  it("reads back what it writes", () => expectRoundTrip(layout));
});

describe("the header", () => {
  const file = { agency: "210", runDate: "2026-11-02", checkDueMonth: "2026-12" };

  it.each([
    [false, "UHL1BENDEX A210 110226 CK DUE 1226", null],
    [true, "UHL1BENDEX A210 110226 CK DUE 1226 BRI", "BRI"],
  ])("is written and read as the handbook shows (cola: %s)", (cola, line, fileType) => {
    expect(writeBendexHeader({ ...file, cola })).toBe(line.padEnd(800));
    expect(bendexHeader.read(line).values).toMatchObject({ ...file, fileType });
  });
});

describe("a record typed from the handbook", () => {
  const { values, problems } = bendexRecord.read(LINE);

  it("is 800 sound characters, with a meaning for every code", () => {
    expect(LINE).toHaveLength(800);
    expect(problems).toEqual([]);
    expect(bendexRecord.describe(LINE).filter(({ meaning }) => meaning === UNKNOWN_CODE)).toEqual(
      [],
    );
  });

  it("gives the claim and the person", () => {
    expect(values.claim).toEqual({
      account: "900000001",
      bic: "D6",
      oldBic: "B6",
      paymentStatus: "CP",
      initialEntitlement: "2011-01",
      currentEntitlement: "2012-02",
      disabilityOnset: "2009-03",
      communication: "REP PAYE",
      processedOn: "2026-11-02",
    });
    expect(values.person).toEqual({
      lastName: "QUILLFEATHER-ABERNAT",
      firstName: "MARGUERITE-ANNE",
      middleName: "WILHELMINA-ROSE",
      suffix: "JR",
      sex: "F",
      ssn: "900000002",
      dob: "1948-04-28",
      birthProof: "P",
      diedOn: "2026-10",
      deathProof: null,
      verifiedSsn: "900000003",
    });
  });

  it("reads five-digit amounts as dollars and dimes, and the back payment with cents", () => {
    expect(values.payment).toEqual({
      directDeposit: "S",
      effectiveMonth: "2025-12",
      payable: 1031_10,
      gross: 1234_50,
      net: 1234_00,
      cycle: "3",
      retroactive: 4567_89,
    });
    expect(values.deductions).toEqual({
      overpaymentEnds: "2027-05",
      overpayment: 10_10,
      ssiOverpayment: 20_20,
      garnishment: 30_30,
      premiumAccount: "A",
    });
  });

  it("gives the payee and our request", () => {
    const lines = ["ONE", "TWO", "THREE", "FOUR", "FIVE", "SIX FILLS ITS ROW"];
    expect(values.payee).toEqual({
      lines: lines.map((line) => ({ text: `LINE ${line}` })),
      zip: "21201",
      county: "21030",
    });
    expect(values.request).toEqual({
      agency: "210",
      origin: "D",
      category: "K",
      route: "W",
      earnings: "E",
      controlData: "900000003030",
      subcode: "AB12",
    });
  });

  it("gives other claims and programs", () => {
    expect(values.otherClaims).toEqual({
      dualAccount: "900000004",
      dualBic: "A",
      entitlements: "T",
      tripleAccount: "900000005",
      tripleBic: "W6",
      crossReferenceAccount: "900000006",
      crossReferenceBic: "E1",
    });
    expect(values.ssi).toEqual({ changedIn: "2010-06", status: "Y" });
    expect(values.railroad).toEqual({
      claimNumber: "WA900000007",
      status: "T",
      start: "2001-07",
      stop: "2002-08",
    });
  });

  it("gives Medicare", () => {
    expect(values.partA).toEqual({
      continuousSince: "2013-09",
      periods: 3,
      premium: 518_00,
      start: "2013-10",
      stop: "2027-11",
      basis: "A",
      notCovered: "P",
      type: "P",
      enrollment: "G",
      earlier: [
        { start: "2008-01", stop: "2009-02", basis: "D", notCovered: "C" },
        { start: "2004-03", stop: "2005-04", basis: "E", notCovered: "N" },
      ],
      payer: "S21",
      payerStart: "2014-05",
      payerStop: "2015-06",
      payerCategory: "Q",
    });
    expect(values.partB).toEqual({
      continuousSince: "2013-07",
      periods: 2,
      premium: 202_90,
      start: "2013-08",
      stop: "2027-09",
      basis: "I",
      notCovered: "W",
      enrollment: "S",
      earlier: [
        { start: "2007-10", stop: "2008-11", basis: "W", notCovered: "T" },
        { start: "2003-12", stop: "2005-01", basis: "H", notCovered: "V" },
      ],
      payer: "360",
      payerStart: "2016-02",
      payerStop: "2017-03",
      payerCategory: "S",
      reducedPremium: 174_70,
      reducedPremiumStart: "2018-04",
      reducedPremiumStop: "2019-05",
    });
  });

  it("gives citizenship", () => {
    expect(values.citizenship.periods).toEqual([
      { start: "1990-06", stop: null, country: "US", proof: "Y" },
      { start: "1970-07", stop: "1990-05", country: "CA", proof: null },
      { start: "1948-04", stop: "1970-06", country: "UK", proof: null },
    ]);
  });

  it("marks every field that holds an SSN for masking", () => {
    const holders = bendexRecord.describe(LINE).filter(({ value }) => value?.includes("90000000"));
    expect(holders.map(({ kind }) => kind)).toEqual(Array(8).fill("ssn"));
  });

  it("names the county's state", () => {
    const county = bendexRecord.describe(LINE).find(({ start }) => start === 209);
    expect(county.meaning).toBe("Maryland, county 030");
  });

  it.each([
    ["A00123456", "A00123456"],
    ["000000000", null],
  ])("is kept when another claim's account is %s", (characters, dualAccount) => {
    expect(bendexRecord.read(withCharacters(335, characters))).toMatchObject({
      values: { otherClaims: { dualAccount } },
      problems: [],
    });
  });

  it("has a problem when an amount is garbled", () => {
    const garbled = bendexRecord.read(withCharacters(312, "12X45"));
    expect(garbled.problems.map(({ field }) => field)).toEqual(["Gross benefit"]);
  });
});
