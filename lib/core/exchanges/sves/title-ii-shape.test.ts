import { describe, expect, it } from "vitest";
import { UNKNOWN_CODE } from "@/lib/core/records/code-table";
import { lineWith } from "@/test/line-with";
import { SVES_TYPE_2_LAYOUT, readSvesResponse } from "./response-layouts";

describe("Title II", () => {
  const parts = {
    157: "900000001B6 210302120112342",
    184: "FIRST LINE",
    294: "SIXTH LINE FILLS A ROW",
    316: "S012027P0920260012345067890YT-04281948B",
    355: "MARGUERITEWQUILLFEATHER012011022012032026F103100Y",
    404: "YY04201305202751800YS21062014072015",
    439: "YW08201309202620290YP0A102016112017",
    474: "210KE076543A9000000021015202603012009",
    511: "2A1234567 D C",
    560: "900000003W6O900000004A 08122025123390C",
    676: "122018099900E",
    689: "062010011111022222033333044444055555066666" + "3B1L 2010",
  };

  it.each(["2", "4"])("is read at the manual's positions in type %s", (type) => {
    const { titleII, problems } = readSvesResponse(lineWith({ 154: type, ...parts }));
    expect(problems).toEqual([]);
    expect(titleII).toMatchObject({
      claim: {
        account: "900000001",
        bic: "B6",
        firstEntitled: "2011-01",
        currentlyEntitled: "2012-02",
        disabilityOnset: "2009-03-01",
      },
      payment: {
        directDeposit: "S",
        deferredUntil: "2027-01",
        status: "T-",
        suspendedOrEnded: "2026-03",
        netAmount: 103100,
      },
      scheduledPayment: {
        method: "P",
        month: "2026-09",
        priorAmount: 12345,
        currentAmount: 67890,
        combinedCheck: "Y",
      },
      person: {
        birthDate: "1948-04-28",
        proofOfAge: "B",
        firstName: "MARGUERITE",
        middleInitial: "W",
        lastName: "QUILLFEATHER",
        sex: "F",
        ssn: "900000002",
        deathDate: "2026-10-15",
      },
      address: { stateAndCounty: "21030", zip: "21201", zipPlus4: "1234", lineCount: 2 },
      medicare: {
        partA: {
          option: "Y",
          start: "2013-04",
          stop: "2027-05",
          premium: 51800,
          payer: "S21",
          payerStart: "2014-06",
          payerStop: "2015-07",
        },
        partB: {
          option: "W",
          start: "2013-08",
          stop: "2026-09",
          premium: 20290,
          payer: "P0A",
          payerStart: "2016-10",
          payerStop: "2017-11",
        },
      },
      stateExchange: { agency: "210", category: "K" },
      otherBenefits: { blackLungStatus: "E", blackLungAmount: 76543, railroadStatus: "A" },
      dualEntitlement: {
        account: "900000004",
        bic: "A",
        entitled: "2010-06",
        baseBenefit: 11111,
        retirementAmount: 22222,
        largerFullAmount: 33333,
        largerExcessAmount: 44444,
        smallerFullAmount: 55555,
        smallerReducedAmount: 66666,
        status: "3",
        paymentCenter: "B",
        kind: "1",
        formula: "L",
        eligibilityYear: "2010",
      },
    });
    expect(titleII?.address.lines[5]).toEqual({ text: "SIXTH LINE FILLS A ROW" });
    expect(titleII?.crossReferences.entries[0]).toEqual({
      number: "A1234567",
      bic: "D",
      kind: "C",
    });
    expect(titleII?.crossReferences.entries[4]).toEqual({
      number: "900000003",
      bic: "W6",
      kind: "O",
    });
    expect(titleII?.history.entries[0]).toEqual({
      monthDue: "2025-12",
      amount: 123390,
      credited: "C",
    });
    expect(titleII?.history.entries[7]).toEqual({
      monthDue: "2018-12",
      amount: 99900,
      credited: "E",
    });
  });

  it("explains every code in that record", () => {
    const fields = SVES_TYPE_2_LAYOUT.describe(lineWith({ 154: "2", ...parts }));
    expect(fields.filter(({ meaning }) => meaning === UNKNOWN_CODE)).toEqual([]);
    expect(fields.find(({ start }) => start === 459)?.meaning).toMatch(/surcharge.*Dennis/);
  });

  it("reads a payer of zeros as no payer", () => {
    const { titleII } = readSvesResponse(lineWith({ 154: "2", 459: "000" }));
    expect(titleII?.medicare.partB.payer).toBeNull();
  });

  it("keeps a record with a code it does not know", () => {
    const line = lineWith({ 154: "2", 344: "QQ" });
    expect(readSvesResponse(line).problems).toEqual([]);
    expect(SVES_TYPE_2_LAYOUT.describe(line).find(({ start }) => start === 344)?.meaning).toBe(
      UNKNOWN_CODE,
    );
  });

  it("refuses an amount that is not a number", () => {
    expect(readSvesResponse(lineWith({ 154: "2", 397: "10X100" })).problems).toEqual([
      expect.objectContaining({ message: expect.stringContaining("(397-402) is not an amount") }),
    ]);
  });
});
