import { tablesFrom } from "./table";

const table = tablesFrom("8C.2");

const NONE = "None";
const UNVERIFIED = "Not verified";
const WILL_SELL = "Has agreed to sell or give it up";

export const HOME_RESOURCE = table("SSI resource: home", {
  A: "Owns the home they live in, and may keep it",
  F: "Not verified (old code)",
  J: "Owns the home they live in, and is to sell it",
  S: "Has equity in property",
  T: "Has a home and equity in property",
  Z: NONE,
  "*": "Flagged by SSA's checks on a new claim",
});

export const VEHICLE_RESOURCE = table("SSI resource: vehicle", {
  B: "Has a vehicle, which may be over or under the limit",
  G: UNVERIFIED,
  K: WILL_SELL,
  Z: NONE,
});

export const INSURANCE_RESOURCE = table("SSI resource: life insurance", {
  C: "Has policies with a face value above $1,500",
  H: UNVERIFIED,
  L: WILL_SELL,
  Z: NONE,
});

export const PROPERTY_RESOURCE = table("SSI resource: property that brings income", {
  D: "Has such property",
  M: WILL_SELL,
  O: "Has such property, which may be over or under the limit",
  Z: NONE,
});

export const OTHER_RESOURCE = table("SSI resource: other", {
  E: "Has other resources above the limit",
  N: WILL_SELL,
  Z: NONE,
});

export const UNEARNED_INCOME_TYPE = table("Kind of unearned income on an SSI record", {
  A: "Social Security",
  B: "Black lung benefit",
  C: "Veterans' compensation, not based on need",
  D: "Railroad retirement",
  E: "Veterans' pension, based on need",
  F: "Assistance based on need that SSI counts",
  G: "Social Security back pay, spread over its months to offset SSI",
  H: "Food or shelter given by others",
  I: "Amount set aside for a child who is not eligible (not income)",
  J: "One-third cut for living in someone else's household",
  K: "Countable income of a blind person moved from a state program (not income)",
  L: "Military retirement pay",
  M: "Federal civil service pension",
  N: "Child support from an absent parent",
  O: "Private help based on need",
  P: "Pension from a state, local or private employer",
  Q: "Workers' compensation",
  R: "Rent, interest, dividends or royalties",
  S: "Other",
  T: "Alaska longevity bonus",
  U: "Lawyer's fees, spread over the months with Social Security",
  V: "Income counted from another person, worked out by hand",
  W: "Social Security back pay, spread over its months to offset Social Security",
  X: "Guaranteed minimum income level (not income)",
  Y: "Cut in the minimum income level for a special need (not income)",
  Z: "Income that the state counts",
});

export const UNEARNED_INCOME_VERIFICATION = table("Verification of unearned income", {
  "0": "Neither the claim number nor the amount is verified",
  "1": "The claim number is verified, but not the amount",
  "2": "The claim number and the amount are verified",
  "3": "Updated by the paying agency; same as the month before",
  "4": "Updated by the paying agency; different from the month before",
  "5": "Verified Social Security, confirmed unchanged; or a minimum level entered by SSA's office",
  "6": "A one-time Social Security payment not listed before; or a fixed 1974 minimum level",
  "7": "The standard federal minimum level, set by computer",
  "8": "Vermont's minimum level or income, entered by SSA's office",
  "9": "Vermont's minimum level or income, adjusted by computer",
});

export const UNEARNED_INCOME_FREQUENCY = table("How often unearned income is paid", {
  C: "Every month (also used for Social Security that pays nothing)",
  N: "Once",
  R: "Just applied for Social Security, or may qualify for railroad benefits",
  T: "Was monthly, and has ended",
  U: "The railroad board pays the Social Security; its own annuity is not yet decided",
});

export const BUDGET_MONTH = table("Month on which an SSI payment is based", {
  "0": "The same month",
  "1": "The month before",
  "2": "Two months before",
});
