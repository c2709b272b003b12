import type { Policy } from "@/lib/core/settings/settings";
import { type Month, ageOn } from "@/lib/core/values/day";
import { type Cents, sum } from "@/lib/core/values/money";
import { type Term, monthsOfTerm, periodOfTerm } from "@/lib/core/values/quarter";
import { ADULT_AGE, type Client, budgeted } from "./client";
import { sameEmployer } from "./employers";
import { type Evidence, type TotalFact, evidenceOf, withoutOverlap } from "./facts";
import { einDigits, plainId, sameName } from "./payers";
import type { Situation } from "./rule";

// Matches about a past quarter or tax year, which are added up for a whole case.

export type Member = Pick<Situation, "client" | "records">;

type Total = Evidence<TotalFact>;

/** Who paid, and when. */
type Paying = Pick<TotalFact, "term" | "payer" | "account">;

export interface TotalsMatch {
  /** Topics besides its own that it must know about. */
  reads: readonly string[];
  /** Which of one member's rows for a term stand, from all of them, oldest first. */
  current(rows: readonly Total[]): Total[];
  /** Why a row does not count. Null when it does. */
  leftOut(row: Paying, member: Member, household: readonly Member[]): string | null;
  /** The budget of some of the term's months, or else of all. */
  budgeted(client: Client, term: Term, months?: readonly Month[]): Cents;
  threshold(policy: Policy, snapOnly: boolean): Cents;
}

function plain(text: string | null): string {
  return (text ?? "").toUpperCase().replace(/[^A-Z0-9]/g, "");
}

/** Banks number their accounts independently, so two EINs that differ are two accounts. */
function sameAccount(a: Paying, b: Paying): boolean {
  if (plainId(a.account) !== plainId(b.account)) return false;
  const bothEins = einDigits(a.payer.ein) !== "" && einDigits(b.payer.ein) !== "";
  return (plainId(a.account) !== "" && !bothEins) || sameEmployer(a.payer, b.payer);
}

/** Like rows of one file all count, and a later file's replace them. */
function laterFileReplaces(same: (a: TotalFact, b: TotalFact) => boolean): TotalsMatch["current"] {
  return (rows) =>
    rows.filter(
      (row, index) =>
        !rows
          .slice(index)
          .some((later) => later.ref.fileId !== row.ref.fileId && same(later.fact, row.fact)),
    );
}

const byAccount = laterFileReplaces(
  (a, b) => sameAccount(a, b) && plain(a.incomeType) === plain(b.incomeType),
);

const byEmployer = laterFileReplaces((a, b) => sameEmployer(a.payer, b.payer));

/** An employer that changes its EIN, or its payroll agent, reports the same wages under both. */
export function isReportedTwice(a: TotalFact, b: TotalFact): boolean {
  return a.amount === b.amount && sameName(a.payer.name, b.payer.name);
}

function onceEach(rows: readonly Total[]): Total[] {
  return rows.filter(
    (row, index) => !rows.slice(index + 1).some((later) => isReportedTwice(later.fact, row.fact)),
  );
}

export function totalsOf(
  { records }: Pick<Member, "records">,
  match: TotalFact["match"],
  term: Term,
): Total[] {
  const rows = evidenceOf(records, "total").filter(
    ({ fact }) => fact.match === match && fact.term === term,
  );
  return TOTALS_MATCHES[match].current(rows);
}

function isExcludedStudent({ student, dob }: Client, term: Term): boolean {
  return student && ageOn(dob, periodOfTerm(term).end) < ADULT_AGE;
}

function knownAccount(row: Paying, household: readonly Member[]): string | null {
  const account = plainId(row.account);
  const incomes = household.flatMap(({ client }) => client.income);
  const known = account !== "" && incomes.some(({ payerId }) => plainId(payerId) === account);
  return known ? "The case knows this account" : null;
}

export const TOTALS_MATCHES: Record<TotalFact["match"], TotalsMatch> = {
  wage: {
    reads: [],
    current: (rows) => onceEach(byEmployer(rows)),
    leftOut: ({ term }, { client }) =>
      isExcludedStudent(client, term) ? "Student under 18" : null,
    budgeted: (client, term, months = monthsOfTerm(term)) =>
      isExcludedStudent(client, term)
        ? 0
        : sum(months.map((month) => budgeted(client.income, "wages", month))),
    threshold: (policy, snapOnly) => (snapOnly ? policy.snapWageGap : policy.wageGap),
  },

  beer: {
    reads: ["wage"],
    // A correction comes as a further row, so rows add up; but SSA also sends the same row again.
    current: (rows) =>
      withoutOverlap(
        rows,
        ({ payer, amount }) => `${einDigits(payer.ein) || plain(payer.name)} ${amount}`,
      ),
    leftOut({ payer, term }, { client, records }) {
      const stateWages = evidenceOf(records, "total").filter(
        ({ fact }) => fact.match === "wage" && fact.term.startsWith(term),
      );
      const known = [
        ...client.income.filter((row) => row.type === "wages").map((row) => row.payerId),
        ...stateWages.map(({ fact }) => fact.payer.ein),
      ];
      const ein = einDigits(payer.ein);
      return ein !== "" && known.map(einDigits).includes(ein) ? "Employer already known" : null;
    },
    budgeted: () => 0,
    threshold: (policy, snapOnly) => (snapOnly ? policy.snapBeerEarnings : policy.beerEarnings),
  },

  "state-assets": {
    reads: [],
    current: byAccount,
    leftOut: (row, _, household) => knownAccount(row, household),
    budgeted: () => 0,
    threshold: (policy, snapOnly) =>
      snapOnly ? policy.snapStateAssetIncome : policy.stateAssetIncome,
  },

  irs: {
    reads: ["state-assets"],
    current: byAccount,
    leftOut(row, _, household) {
      const isNamed = [row.account, row.payer.ein, row.payer.name].some(Boolean);
      const inStateFile =
        isNamed &&
        household
          .flatMap((member) => totalsOf(member, "state-assets", row.term))
          .some(({ fact }) => sameAccount(fact, row));
      return knownAccount(row, household) ?? (inStateFile ? "Already in the state's file" : null);
    },
    budgeted: () => 0,
    threshold: (policy, snapOnly) => (snapOnly ? policy.snapIrsIncome : policy.irsIncome),
  },
};

/** Who a person is, whether they live and what SSA pays them all bear on each other. */
const SSA_TOPICS = ["identity", "ssn-verified", "death", "rsdi", "ssi"];

/** The topics that must be loaded to compare news on these. */
export function withRelatedTopics(topics: Iterable<string>): string[] {
  const matches: Partial<Record<string, TotalsMatch>> = TOTALS_MATCHES;
  const related = (topic: string): readonly string[] =>
    SSA_TOPICS.includes(topic) ? SSA_TOPICS : (matches[topic]?.reads ?? []);
  return [...topics].flatMap((topic) => [topic, ...related(topic)]);
}
