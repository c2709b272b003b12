import { describe, expect, it } from "vitest";
import { UNKNOWN_CODE, meaningOf } from "@/lib/core/records/code-table";
import { SSI_PAYMENT_STATUS } from "./ssi-status";
import { TITLE_II_PAYMENT_STATUS } from "./title-ii-status";

describe("Social Security payment status", () => {
  it.each([
    ["C", /^Being paid$/],
    ["SK", /^Suspended: deported$/],
    ["PK", /^Not yet decided.*deported$/],
    ["PB", /final decision/],
    ["T1", /this person died/],
    ["T2", /the earner on the account died/],
    ["T&", /withdrawn/],
    ["SZ", /^Suspended.*unknown/],
  ])("explains %s", (code, words) =>
    expect(meaningOf(TITLE_II_PAYMENT_STATUS, code)).toMatch(words),
  );

  it("does not know BENDEX's code for current pay", () => {
    expect(meaningOf(TITLE_II_PAYMENT_STATUS, "CP")).toBe(UNKNOWN_CODE);
  });
});

describe("SSI payment status", () => {
  it.each([
    ["C01", "Being paid"],
    ["N99", "Not eligible; reason unknown"],
    ["Q01", UNKNOWN_CODE],
  ])("explains %s", (code, meaning) => expect(meaningOf(SSI_PAYMENT_STATUS, code)).toBe(meaning));
});
