import type { BudgetedIncome, Client } from "@/lib/core/rules/client";
import { compareClient } from "@/lib/core/rules/compare-client";
import type { BenefitFact, Fact, JobFact, KnownRecord } from "@/lib/core/rules/facts";
import { figuresOf, typeOf } from "@/lib/core/rules/findings";
import type { Situation } from "@/lib/core/rules/rule";
import { type SettingTexts, resolvePolicy } from "@/lib/core/settings/settings";

export const RECEIVED = "2026-11-02";

export function income(dollars: number, rest: Partial<BudgetedIncome> = {}): BudgetedIncome {
  const monthlyAmount = Math.round(dollars * 100);
  return {
    type: "rsdi",
    payer: null,
    payerId: null,
    start: null,
    end: null,
    monthlyAmount,
    ...rest,
  };
}

export function client(rest: Partial<Client> = {}): Client {
  const aid = { start: "2024-01-01", end: null };
  return {
    id: 1,
    lastName: "Quill",
    firstName: "Ada",
    dob: "1960-05-05",
    student: false,
    protected: false,
    cases: [
      { caseId: 1, caseNumber: "1001", worker: "avega", programs: ["SNAP"], status: "active", aid },
    ],
    income: [],
    ...rest,
  };
}

export function claim(dollars: number, rest: Partial<BenefitFact> = {}): BenefitFact {
  return {
    type: "benefit",
    income: "rsdi",
    account: "own",
    role: { code: "A", meaning: "Worker" },
    pay: "paid",
    amount: Math.round(dollars * 100),
    status: "Being paid",
    since: null,
    ...rest,
  };
}

export function job(name: string | null, rest: Partial<JobFact> & { ein?: string } = {}): JobFact {
  const { ein = null, ...others } = rest;
  const unknown = { address: null, pay: null, medicalBenefits: null };
  return { type: "job", employer: { name, ein }, hiredOn: "2026-10-19", ...unknown, ...others };
}

let line = 0;

/** A record of the file being imported. */
export function news(facts: Fact[], asOf = RECEIVED): KnownRecord {
  return { ref: { personId: 1, fileId: 2, line: ++line }, asOf, isNews: true, facts };
}

/** A record of a file imported before. */
export function earlier(facts: Fact[], asOf: string): KnownRecord {
  return { ref: { personId: 1, fileId: 1, line: ++line }, asOf, facts };
}

type Given = Partial<Client> &
  Pick<Situation, "claimWait"> & { policy?: SettingTexts; receivedOn?: string };

export function resultsOf(
  records: KnownRecord[],
  { policy, claimWait, receivedOn = RECEIVED, ...person }: Given = {},
) {
  const situation = { records, claimWait, receivedOn, policy: resolvePolicy(policy) };
  return compareClient({ ...situation, client: client(person) });
}

/** Each result as "kind or clearing rule", with the amounts in dollars where there are any. A benefit that only amends an alert is left out. */
export function outcomes(records: KnownRecord[], given: Given = {}) {
  const results = resultsOf(records, given).filter(
    ({ finding, onlyAmends }) => !(onlyAmends && finding.type === "benefit"),
  );
  return results.map(({ finding, clearedBy }) => {
    const { sourceAmount, caseAmount } = figuresOf(finding);
    const amounts =
      sourceAmount === null ? "" : ` ${sourceAmount / 100}/${(caseAmount ?? 0) / 100}`;
    return (clearedBy ?? typeOf(finding).kind(finding)) + amounts;
  });
}
