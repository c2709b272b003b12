import { describe, expect, it } from "vitest";
import { lineWith } from "@/test/line-with";
import { readSvesResponse } from "./response-layouts";

describe("Title XVI", () => {
  /** Positions in type 3 (section 8C) and in type 4 (section 8D), and the characters there. */
  const parts: [number, number, string][] = [
    [157, 840, "1H0102202003042021900000001DI"],
    [194, 877, "0626198710152026" + "2N01072026"],
    [223, 906, "ABCDE"],
    [234, 917, "MARGUERITEWQUILLFEATHER-ABERNAFF"],
    [299, 982, "K051999CA"],
    [534, 1217, "011111022222033333044444"],
    [824, 1507, "H2012025062026012345TRENT-FREE"],
    [858, 1541, "Y"],
    [867, 1550, "SELBPYE"],
    [912, 1595, "900000005"],
    [1011, 1694, "FIFTH LINE FILLS A ROW21201"],
    [1077, 1760, "110120260051400000325008"],
    [1269, 1952, "01012019007710000012005N"],
    [1302, 1985, "C01B"],
    [1329, 2012, "9670003100"],
    [1363, 2046, "055555  YN"],
  ];

  it.each([
    ["3", Object.fromEntries(parts.map(([at, , characters]) => [at, characters]))],
    ["4", Object.fromEntries(parts.map(([, at, characters]) => [at, characters]))],
  ])("is read at the manual's positions in type %s", (type, placed) => {
    const { titleXVI, problems } = readSvesResponse(lineWith({ 154: type, ...placed }));
    expect(problems).toEqual([]);
    expect(titleXVI).toMatchObject({
      payment: {
        status: "N01",
        statusSince: "2026-07",
        date: "2026-11-01",
        federalAmount: 51400,
        stateAmount: 3250,
        previousFederalAmount: 96700,
        previousStateAmount: 3100,
      },
      current: { status: "C01", livingArrangement: "B" },
      person: {
        ssn: "900000001",
        recipientType: "DI",
        birthDate: "1987-06-26",
        deathDate: "2026-10-15",
        deathSource: "2",
        firstName: "MARGUERITE",
        lastName: "QUILLFEATHER-ABERNA",
      },
      appeal: { level: "H", date: "2020-01-02", decision: "FF" },
      claim: { lastReviewed: "2021-03-04" },
      citizenship: { status: "K", residentSince: "1999-05", country: "CA" },
      resources: { home: "A", vehicle: "B", insurance: "C", property: "D", other: "E" },
      earnedIncome: {
        wages: 11111,
        selfEmployment: 22222,
        blindWorkExpenses: 33333,
        selfSupportExclusion: 44444,
      },
      payee: { hasRepresentative: "Y", custody: "SEL", competency: "B", type: "PYE" },
      budgetMonth: { deemed: 55555 },
      quarters: { flags: "  YN" },
    });
    expect(titleXVI?.unearnedIncome.entries[8]).toEqual({
      type: "H",
      verification: "2",
      start: "2025-01",
      stop: "2026-06",
      amount: 12345,
      frequency: "T",
      claimNumber: "RENT-FREE",
    });
    expect(titleXVI?.otherSsns.entries[4]).toEqual({ ssn: "900000005" });
    expect(titleXVI?.homeAddress.lines[4]).toEqual({ text: "FIFTH LINE FILLS A ROW" });
    expect(titleXVI?.history.entries[7]).toEqual({
      date: "2019-01-01",
      federalAmount: 77100,
      stateAmount: 1200,
      type: "5",
      detail: "N",
    });
  });
});
