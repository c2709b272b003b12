import { describe, expect, test } from "vitest";
import { ADA, paidClaim, readFirst, readingOf, svesLine } from "@/test/ssa-files";
import { sves } from ".";

const SPOUSE = "900100002";
const PART_B = { start: "2020-01", premium: 20290 };

type Given = Parameters<typeof svesLine>[0];

const read = (given: Given) => readingOf(sves, svesLine(given));
const facts = async (given: Given) =>
  (await read(given)).facts.filter(({ type }) => type !== "ssn-verified");

describe("whom an answer is about", () => {
  test("is the SSN asked, under SSA's name, as of the answer's date", async () => {
    const titleII = paidClaim(900, { person: { ssn: ADA, lastName: "REED", firstName: "ADAH" } });
    const request = { stateData: "P01         0000000042" };
    expect(await read({ titleII, request, on: "2026-10-30" })).toMatchObject({
      ssn: ADA,
      personId: "P01",
      requestId: 42,
      lastName: "REED",
      asOf: "2026-10-30",
    });
  });

  test("is the beneficiary and never the account, when asked by claim number", async () => {
    const request = { ssn: null, claimAccount: SPOUSE, bic: "B" };
    const titleII = paidClaim(400, { claim: { account: SPOUSE, bic: "B" }, person: { ssn: ADA } });
    expect(await read({ request, titleII })).toMatchObject({
      ssn: ADA,
      facts: [{ account: SPOUSE }, { type: "ssn-verified" }],
    });
    expect((await read({ request })).ssn).toBeNull();
  });

  test("a relative's record gives neither its name nor its benefit", async () => {
    const titleII = paidClaim(900, { person: { ssn: SPOUSE, lastName: "REED" } });
    expect(await read({ titleII })).toMatchObject({
      ssn: ADA,
      lastName: "QUILL",
      facts: [{ type: "identity" }],
    });
  });

  test.each([
    [ADA, ["identity", "benefit"]],
    [SPOUSE, ["identity"]],
    [null, ["identity"]],
  ])("beside a relative's record, SSI under %s gives %j", async (ssn, types) => {
    const titleII = paidClaim(900, { person: { ssn: SPOUSE } });
    const titleXVI = { person: { ssn }, payment: { status: "C01", federalAmount: 40000 } };
    expect((await facts({ titleII, titleXVI })).map(({ type }) => type)).toEqual(types);
  });

  test("a record of no known type is set aside", async () => {
    expect(await readFirst(sves, svesLine({ response: { recordType: "7" } }))).toMatchObject({
      problems: [{ field: "Type of answer" }],
    });
  });
});

describe("verification", () => {
  test.each([..."135*&"])("%s doubts the match, and nothing is compared", async (code) => {
    expect(await facts({ verification: { code }, titleII: paidClaim(900) })).toMatchObject([
      { type: "identity" },
    ]);
  });

  test.each([..."VFMPRZQ"])("%s lets the benefit be compared, and is no death", async (code) => {
    expect(await facts({ verification: { code }, titleII: paidClaim(900) })).toMatchObject([
      { type: "benefit" },
    ]);
  });

  test.each([
    ["10/20/2026", "2026-10-20"],
    [null, null],
  ])("X with %s is a death", async (data, diedOn) => {
    expect(await facts({ verification: { code: "X", data } })).toMatchObject([
      { type: "death", diedOn },
    ]);
  });

  test.each([
    ["A", ["message", "citizenship"]],
    ["B", ["citizenship"]],
    ["C", ["death"]],
    ["D", ["death"]],
  ])("the citizenship check's %s gives %j", async (code, types) => {
    expect((await facts({ verification: { code } })).map(({ type }) => type)).toEqual(types);
  });

  test("a request that SSA turned down says nothing about benefits", async () => {
    const response = { error: "300", titleIIStatus: "N", titleXVIStatus: "N" };
    expect(await facts({ response, verification: { code: null } })).toEqual([
      { type: "message", text: expect.stringContaining("birth date") },
    ]);
  });
});

describe("title statuses", () => {
  test("N is no claim under the number asked about", async () => {
    expect(await facts({ response: { titleIIStatus: "N", titleXVIStatus: "N" } })).toMatchObject([
      { income: "rsdi", account: ADA, pay: "none", noClaim: true },
      { income: "ssi", pay: "none" },
    ]);
  });

  test("N under a claim number says nothing about SSI", async () => {
    const request = { ssn: null, claimAccount: SPOUSE, bic: "B" };
    const response = { titleIIStatus: "N", titleXVIStatus: "N" };
    expect(await facts({ request, response })).toMatchObject([{ income: "rsdi", account: SPOUSE }]);
  });

  test.each([null, "C", "Y", "D"])("%s without data compares nothing", async (status) => {
    const response = { titleIIStatus: status, titleXVIStatus: status };
    expect(await facts({ response })).toMatchObject([{ type: "message" }]);
  });
});

describe("Title II", () => {
  test("takes the newest credited amount, wherever it stands", async () => {
    const entries = [
      { monthDue: "2026-10", amount: 99900, credited: "N" },
      { monthDue: "2024-12", amount: 88000, credited: "C" },
      { monthDue: "2025-12", amount: 90490, credited: "C" },
    ];
    expect(await facts({ titleII: paidClaim(0, { history: { entries } }) })).toMatchObject([
      { pay: "paid", amount: 90490, since: "2025-12" },
    ]);
  });

  test.each([
    ["nobody else", {}, 90290],
    ["a state", { hasPayer: "Y", payer: "210" }, 70000],
    ["someone unnamed", { hasPayer: "Y" }, 70000],
  ])("with no history, and a premium that %s pays", async (_, payer, amount) => {
    const titleII = paidClaim(0, {
      history: {},
      payment: { status: "C", netAmount: 70000 },
      medicare: { partB: { ...PART_B, ...payer } },
    });
    expect((await facts({ titleII }))[0]).toMatchObject({ amount });
  });

  test("a paid claim with no amount at all is not read as zero", async () => {
    expect(await facts({ titleII: paidClaim(0, { history: {} }) })).toMatchObject([
      { type: "message" },
    ]);
  });

  test.each([
    ["E", [{ pay: "paid" }]],
    ["AD", [{ pay: "included" }]],
    ["S7", [{ pay: "none" }]],
    ["T2", [{ pay: "none" }]],
    ["T1", [{ pay: "none" }, { type: "death", diedOn: "2026-10-20" }]],
    ["X1", [{ pay: "none" }, { type: "death" }]],
  ])("status %s, with a date of death", async (status, expected) => {
    const titleII = paidClaim(900, { payment: { status }, person: { deathDate: "2026-10-20" } });
    expect(await facts({ titleII })).toMatchObject(expected);
  });

  test.each([
    [PART_B, [{}, { type: "medicare", ownPremium: 20290 }]],
    [{ premium: 0 }, [{ type: "benefit" }]],
  ])("speaks for Medicare only with Part B: %o", async (partB, expected) => {
    expect(await facts({ titleII: paidClaim(900, { medicare: { partB } }) })).toMatchObject(
      expected,
    );
  });
});

test.each([
  ["C01", "paid"],
  ["M01", "paid"],
  ["M02", "paid"],
  ["N01", "none"],
])("SSI in status %s, after Title II in one answer", async (status, pay) => {
  const titleXVI = { payment: { status, federalAmount: 40000, stateAmount: 2550 } };
  expect(await facts({ titleII: paidClaim(500), titleXVI })).toMatchObject([
    { income: "rsdi" },
    { income: "ssi", pay, amount: 42550 },
  ]);
});
