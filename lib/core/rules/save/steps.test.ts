import { expect, test } from "vitest";
import { resolvePolicy } from "@/lib/core/settings/settings";
import { advance, begin, lapseDays, opportunityEndsOn, protectsBenefits } from "./steps";
import type { Presented, SaveEntry, SaveProgress } from "./vocabulary";

// Monday 9 November 2026. The Wednesday is Veterans Day.
const NOW = { today: "2026-11-09", policy: resolvePolicy() };
const CARD: Presented = {
  alienNumber: "A012345678",
  document: "I-551",
  issuedOn: null,
  suspect: false,
};

const start = (more: Partial<Presented> = {}) => begin({ ...CARD, ...more, byFile: true }, NOW);
const answer = (step: string, result: string, differs = false) =>
  ({ type: "answered", step, result, differs }) as SaveEntry;

test.each<[Partial<Presented>, string, string]>([
  [{}, "initial", "queued"],
  [{ alienNumber: "A059999999" }, "initial", "queued"],
  [{ alienNumber: "A060000000" }, "additional", "to-submit"],
  [{ alienNumber: "A070000000" }, "initial", "queued"],
  [{ alienNumber: "A089999999" }, "additional", "to-submit"],
  [{ alienNumber: "A006000000" }, "initial", "queued"],
  [{ alienNumber: "A212345678" }, "initial", "to-submit"],
  [{ alienNumber: null }, "additional", "to-submit"],
  [{ suspect: true }, "additional", "to-submit"],
  [{ document: "I-689" }, "initial", "queued"],
  [{ document: "receipt" }, "additional", "to-submit"],
  [{ document: "I-181a", issuedOn: "2025-11-09" }, "initial", "queued"],
  [{ document: "I-94-temporary", issuedOn: "2025-11-08" }, "additional", "to-submit"],
])("%o begins with %s verification, %s", (presented, step, state) => {
  expect(start(presented)).toMatchObject({ step, state });
});

test.each([
  ["initial", "verified", false, "initial", "verified"],
  ["initial", "verified", true, "additional", "to-submit"],
  ["initial", "unverified", false, "additional", "to-submit"],
  ["initial", "additional", false, "additional", "to-submit"],
  ["initial", "document", false, "document", "to-submit"],
  ["additional", "unverified", false, "document", "to-submit"],
  ["document", "unverified", false, "document", "unverified"],
  ["document", "verified", false, "document", "verified"],
])("%s, %s (differs: %s) leads to %s, %s", (at, result, differs, step, state) => {
  expect(advance(start(), answer(at, result, differs), NOW)).toMatchObject({ step, state });
});

test("a late answer to an earlier step moves nothing", () => {
  const progress = start({ suspect: true });
  expect(advance(progress, answer("initial", "verified"), NOW)).toEqual(progress);
});

test.each([
  ["initial", "2026-11-10"],
  ["additional", "2026-11-13"],
  ["document", "2026-11-24"],
] as const)("the answer to %s is due on %s", (step, dueOn) => {
  expect(advance(start(), { type: "submitted", step, verificationNumber: null }, NOW).dueOn).toBe(
    dueOn,
  );
});

test("the period is 90 days from receipt, which is presumed after 5", () => {
  expect(opportunityEndsOn("2026-11-02", null, NOW.policy)).toBe("2027-02-05");
  expect(opportunityEndsOn("2026-11-02", "2026-11-20", NOW.policy)).toBe("2027-02-18");
  expect(opportunityEndsOn("2027-12-01", null, NOW.policy)).toBe("2028-03-06");
});

test("benefits are protected until SAVE's last word and the period's end have both come", () => {
  const progress: SaveProgress = {
    step: "document",
    state: "unverified",
    reasons: [],
    dueOn: null,
    periodEndsOn: "2027-02-05",
  };
  expect(protectsBenefits(progress, "2027-02-05")).toBe(true);
  expect(protectsBenefits(progress, "2027-02-06")).toBe(false);
  expect(protectsBenefits({ ...progress, state: "pending" }, "2027-02-06")).toBe(true);
  expect(protectsBenefits({ ...progress, periodEndsOn: null }, "2027-02-06")).toBe(true);
  expect(lapseDays(progress)).toEqual(["2027-02-06"]);
  expect(lapseDays({ ...progress, state: "verified" })).toEqual([]);
});
