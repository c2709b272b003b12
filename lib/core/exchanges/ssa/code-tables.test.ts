import { describe, expect, it } from "vitest";
import { UNKNOWN_CODE, meaningOf } from "@/lib/core/records/code-table";
import { STATE_NAMES } from "@/lib/core/values/states";
import { PAYMENT_STATUS } from "../bendex/codes";
import { UNEARNED_INCOME_TYPE } from "../sves/codes/ssi-means";
import { SSI_PAYMENT_STATUS } from "../sves/codes/ssi-status";
import {
  BENEFIT_CREDITED,
  BLACK_LUNG_STATUS,
  DUAL_ENTITLEMENT_STATUS,
} from "../sves/codes/title-ii";
import { TITLE_II_PAYMENT_STATUS } from "../sves/codes/title-ii-status";
import { agencyOfState, stateOfAgency } from "./agencies";
import { BIC } from "./bic";
import { PART_A_PAYER, PART_B_PAYER } from "./common-codes";

describe("agencies", () => {
  it.each([
    ["010", "AL"],
    ["210", "MD"],
    ["360", "OH"],
    ["530", "WY"],
    ["640", "AS"],
    ["650", "GU"],
  ])("pairs %s with %s", (agency, postal) => {
    expect([stateOfAgency(agency), agencyOfState(postal)]).toEqual([postal, agency]);
  });

  it("has a code for everywhere but the Northern Marianas", () => {
    expect(Object.keys(STATE_NAMES).filter((postal) => !agencyOfState(postal))).toEqual(["MP"]);
  });

  it("does not take an SVES state code for an agency", () => {
    expect(stateOfAgency("021")).toBeNull();
  });
});

describe("BIC", () => {
  it.each([
    ["B", /^Wife, 62 or older$/],
    ["BD", /^Wife.*5th/],
    ["B01", /^Husband, 62 or older$/],
    ["A00", /own record/],
    ["C1", /child/],
    ["CK", /child/],
    ["C03", /child/],
    ["G9", /death payment/],
    ["T9", /childhood.*9th/],
  ])("explains %s", (code, words) => expect(meaningOf(BIC, code)).toMatch(words));

  it.each(["C0", "CL", "G0", "ZZ"])("does not know %s", (code) => {
    expect(meaningOf(BIC, code)).toBe(UNKNOWN_CODE);
  });
});

describe("meanings that bear on a household's income", () => {
  it.each([
    ["DW", PAYMENT_STATUS],
    ["SW", PAYMENT_STATUS],
    ["AF", TITLE_II_PAYMENT_STATUS],
    ["AJ", TITLE_II_PAYMENT_STATUS],
    ["AW", TITLE_II_PAYMENT_STATUS],
    ["DW", TITLE_II_PAYMENT_STATUS],
    ["PW", TITLE_II_PAYMENT_STATUS],
    ["SW", TITLE_II_PAYMENT_STATUS],
    ["5", DUAL_ENTITLEMENT_STATUS],
  ])("names workers' compensation for %s", (code, table) =>
    expect(meaningOf(table, code)).toContain("workers' compensation"),
  );

  it.each([
    ["C", "kept to repay", BENEFIT_CREDITED],
    ["E", "may be wrong", BLACK_LUNG_STATUS],
    ["K", "not income", UNEARNED_INCOME_TYPE],
    ["S01", "possible death", SSI_PAYMENT_STATUS],
  ])("qualifies %s with '%s'", (code, words, table) =>
    expect(meaningOf(table, code)).toContain(words),
  );
});

describe("premium payers", () => {
  it.each([
    ["S21", "Maryland pays"],
    ["S99", "A state pays"],
    ["P0C", "surcharge"],
    ["X51", "private group"],
    ["Z99", "on condition"],
    ["210", UNKNOWN_CODE],
  ])("explains %s for Part A", (code, words) =>
    expect(meaningOf(PART_A_PAYER, code)).toContain(words),
  );

  it.each([
    ["360", "Ohio pays"],
    ["640", "Northern Mariana Islands pays"],
    ["700", "civil service"],
    ["K55", "private group"],
    ["P04", "surcharge"],
    ["000", UNKNOWN_CODE],
    ["S21", UNKNOWN_CODE],
  ])("explains %s for Part B", (code, words) =>
    expect(meaningOf(PART_B_PAYER, code)).toContain(words),
  );
});
