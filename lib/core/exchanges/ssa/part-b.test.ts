import { expect, test } from "vitest";
import { ownPremium } from "./part-b";

const ENROLLED = {
  start: "2020-01",
  stop: null,
  premium: 20290,
  payer: null,
  payerStart: null,
  payerStop: null,
};
const STATE = { payer: "210", payerStart: "2022-01" };

test.each([
  ["nobody else pays", {}, 20290],
  ["the payer is zeros", { payer: "000" }, 20290],
  ["a group pays only the surcharge", { payer: "P05" }, 20290],
  ["a state pays", STATE, null],
  ["this is the state's last month", { ...STATE, payerStop: "2026-11" }, null],
  ["the state stopped last month", { ...STATE, payerStop: "2026-10" }, 20290],
  ["the state stopped, and began again", { ...STATE, payerStop: "2021-06" }, null],
  ["this is the first month without coverage", { stop: "2026-11" }, null],
  ["coverage stops next month", { stop: "2026-12" }, 20290],
  ["coverage stopped, and began again", { stop: "2015-01" }, 20290],
  ["the premium is zero", { premium: 0 }, null],
])("when %s", (_, changes, premium) => {
  expect(ownPremium({ ...ENROLLED, ...changes }, "2026-11-02")).toBe(premium);
});
