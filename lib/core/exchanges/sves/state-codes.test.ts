import { describe, expect, it } from "vitest";
import { meaningOf } from "@/lib/core/records/code-table";
import { STATE_NAMES } from "@/lib/core/values/states";
import { SVES_STATE, stateOfSvesCode, svesCodeOfState } from "./state-codes";

describe("SVES state codes", () => {
  it.each([
    ["AL", "001"],
    ["DC", "009"],
    ["MD", "021"],
    ["MN", "024"],
    ["PR", "040"],
    ["VI", "048"],
    ["WY", "053"],
    ["GU", "065"],
  ])("pairs %s with %s", (postal, code) => {
    expect([svesCodeOfState(postal), stateOfSvesCode(code)]).toEqual([code, postal]);
  });

  it.each(["021", "421", "W21", "Z21"])("reads %s as Maryland", (code) => {
    expect([stateOfSvesCode(code), meaningOf(SVES_STATE, code)]).toEqual(["MD", "Maryland"]);
  });

  it.each(["000", "054", "064", "A21", "21", ""])("knows no state for %j", (code) => {
    expect(stateOfSvesCode(code)).toBeNull();
  });

  it("has none for American Samoa or the Northern Marianas", () => {
    expect(Object.keys(STATE_NAMES).filter((postal) => !svesCodeOfState(postal))).toEqual([
      "AS",
      "MP",
    ]);
  });
});
