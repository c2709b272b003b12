import { describe, expect, it } from "vitest";
import { maskSsns } from "@/lib/core/values/ssn";
import { expectFullCoverage, expectRoundTrip } from "@/test/layout-checks";
import { lineWith } from "@/test/line-with";
import {
  SVES_TYPE_1_LAYOUT,
  SVES_TYPE_2_LAYOUT,
  SVES_TYPE_3_LAYOUT,
  SVES_TYPE_4_LAYOUT,
  readSvesResponse,
  svesLayoutOf,
} from "./response-layouts";
import { verificationDetails } from "./verification-details";

describe.each([
  ["1", 156, SVES_TYPE_1_LAYOUT],
  ["2", 839, SVES_TYPE_2_LAYOUT],
  ["3", 1468, SVES_TYPE_3_LAYOUT],
  ["4", 2151, SVES_TYPE_4_LAYOUT],
])("response type %s", (type, length, layout) => {
  it("covers its record", () => expectFullCoverage(layout));
  it("round-trips", () => expectRoundTrip(layout));

  it("is chosen by position 154, however short the line", () => {
    expect(svesLayoutOf(lineWith({ 154: type }))).toBe(layout);
    expect(layout.length).toBe(length);
  });

  it("has only its own titles", () => {
    const { titleII, titleXVI, problems } = readSvesResponse(lineWith({ 154: type }));
    expect([titleII !== null, titleXVI !== null]).toEqual([
      "24".includes(type),
      "34".includes(type),
    ]);
    expect(problems).toEqual([]);
  });
});

describe("the standard part", () => {
  it("is read at the manual's positions", () => {
    const line = lineWith({
      1: "900000001900000002C03",
      22: "QUILLFEATHER-ABERNAMMARGUERITE-A04281948F121KBDAPERSON-000012345678901",
      92: "110220261202C",
      108: "307/04/1961",
      154: "1DN",
    });
    expect(readSvesResponse(line).standard).toEqual({
      request: {
        ssn: "900000001",
        claimAccount: "900000002",
        bic: "C03",
        lastName: "QUILLFEATHER-ABERNA",
        middleInitial: "M",
        firstName: "MARGUERITE-A",
        birthDate: "1948-04-28",
        sex: "F",
        stateCode: "121",
        category: "K",
        bendexAction: "BDA",
        stateData: "PERSON-000012345678901",
      },
      response: {
        date: "2026-11-02",
        error: "120",
        recordType: "1",
        titleIIStatus: "D",
        titleXVIStatus: "N",
      },
      verification: {
        titleIIDiscrepancy: "2",
        titleXVIDiscrepancy: "C",
        code: "3",
        data: "07/04/1961",
      },
    });
  });

  it.each([".", "\0", " "])("reads verification code %j as none", (code) => {
    expect(
      readSvesResponse(lineWith({ 108: code, 154: "1" })).standard.verification.code,
    ).toBeNull();
  });

  it("accepts a bad SSN and birth date only when SSA rejected the request", () => {
    const echo = { 1: "90000000X", 54: "13451990", 154: "1" };
    expect(readSvesResponse(lineWith({ ...echo, 100: "300" })).problems).toEqual([]);
    expect(readSvesResponse(lineWith(echo)).problems.map(({ field }) => field)).toEqual([
      "SSN sent",
      "Birth date sent",
    ]);
  });

  it("refuses a bad answer date even then", () => {
    const { problems } = readSvesResponse(lineWith({ 92: "99999999300", 154: "1" }));
    expect(problems.map(({ field }) => field)).toEqual(["Date of the answer"]);
  });

  it.each(["", lineWith({ 154: "5" })])("refuses a line with no record type", (line) => {
    expect(svesLayoutOf(line)).toBeNull();
    expect(readSvesResponse(line).problems).toEqual([
      { field: "Type of answer", message: "Type of answer (154) is not 1, 2, 3 or 4." },
    ]);
  });

  it("refuses data beyond the end of its type", () => {
    const { problems } = readSvesResponse(lineWith({ 154: "1YN900000001A" }));
    expect(problems.map(({ field }) => field)).toEqual(["record"]);
  });
});

describe("verification details", () => {
  const none = { correctedSsn: null, issuedSsns: [], birthDate: null, deathDate: null };

  it.each([
    ["*900000002", { correctedSsn: "900000002" }],
    ["&900000002900000003000000000", { issuedSsns: ["900000002", "900000003"] }],
    ["307/04/1961", { birthDate: "1961-07-04" }],
    ["P07/04/1961", { birthDate: "1961-07-04" }],
    ["X10/15/2026", { deathDate: "2026-10-15" }],
    ["X10/00/2026", { deathDate: "2026-10" }],
    ["X00/00/0000", {}],
    ["X", {}],
    ["V900000002", {}],
  ])("reads %s", (characters, details) => {
    const { standard } = readSvesResponse(lineWith({ 108: characters, 154: "1" }));
    expect(verificationDetails(standard.verification)).toEqual({ ...none, ...details });
  });
});

it("shows every SSN in a form that masking finds", () => {
  const ssn = "987654321";
  const line = lineWith({
    1: ssn + ssn,
    70: ssn,
    109: ssn.repeat(5),
    154: "4",
    157: ssn,
    486: ssn,
    512: ssn,
    572: ssn,
    858: ssn,
    1025: ssn,
    1264: `${ssn}1`,
    1559: ssn.repeat(5),
  });
  const shown = SVES_TYPE_4_LAYOUT.describe(line)
    .map(({ kind, value }) => (kind === "ssn" && value !== null ? maskSsns(value) : value))
    .join("|");
  expect(shown.match(/4321/g)).toHaveLength(20);
  expect(shown).not.toContain("98765");
});
