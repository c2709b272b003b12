import type { Client } from "@/lib/core/rules/client";
import type { Finding } from "@/lib/core/rules/findings";
import type { CaseBenefit, Household } from "@/lib/core/rules/household";
import type { Weighed } from "@/lib/core/stake/stake";
import { client, job } from "./situations";

export function adult(rest: Partial<Client> = {}) {
  return client({ dob: "1985-05-05", ...rest });
}

export function snapRow(dollars: number | null, rest: Partial<CaseBenefit> = {}): CaseBenefit {
  const costs = { shelter: null, medicalDeduction: null, dependentCare: null, childSupport: null };
  const unknown = {
    end: null,
    incomeLimit: null,
    householdSize: null,
    elderlyDisabled: null,
    homeless: null,
  };
  return {
    program: "SNAP",
    start: "2026-10-01",
    monthlyAmount: dollars && dollars * 100,
    ...costs,
    ...unknown,
    ...rest,
  };
}

export function householdOf(
  members: Client[],
  benefits: CaseBenefit[],
  rest: Partial<Household> = {},
): Household {
  return {
    caseId: 1,
    snapReporting: "change",
    nextReview: null,
    certifiedOn: null,
    members,
    benefits,
    ...rest,
  };
}

export function weighed(finding: Finding, rest: Partial<Weighed> = {}): Weighed {
  const personId = finding.type === "household" ? null : 1;
  const plain = {
    caseState: "active",
    outdatedBy: null,
    workerAmount: null,
    receivedOn: "2027-07-01",
  } as const;
  return { finding, personId, homeCaseId: 1, programs: ["SNAP"], ...plain, ...rest };
}

export function hired(pay: string | null, hiredOn = "2027-03-01"): Finding {
  return { ...job("Tern", { hiredOn, pay }), countedFrom: hiredOn };
}

/** The first member's wages in the second quarter of 2027, in dollars. */
export function wagesOfQuarter(paid: number, budgeted: number, rest = {}): Finding {
  const [sourceAmount, caseAmount] = [paid * 100, budgeted * 100];
  const items = [{ payer: "Tern", amount: sourceAmount, leftOut: null }];
  const member = {
    personId: 1,
    name: "Ada",
    budgeted: caseAmount,
    items,
    monthsOnAid: 3,
    gap: sourceAmount - caseAmount,
  };
  return {
    type: "household",
    match: "wage",
    term: "2027Q2",
    sourceAmount,
    caseAmount,
    members: [member],
    ...rest,
  };
}
