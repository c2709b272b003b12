import { type Day, formatDate, monthsLater } from "@/lib/core/values/day";
import { formatDollars } from "@/lib/core/values/money";
import { employerKeys, isReported, sameEmployer, wagesSince } from "../employers";
import type { JobFact } from "../facts";
import type { FindingType } from "./finding-type";

export interface JobFinding extends JobFact {
  /** The hire date, or the day of receipt when that is unknown. */
  countedFrom: Day;
  /** The case budgets wages from an employer of the same name, under another EIN. */
  mayBeBudgeted?: true;
}

/** A later report that leaves something out does not erase what an earlier one said. */
export function fillBlanks<J extends JobFact>(later: J, earlier: JobFact): J {
  return {
    ...later,
    employer: {
      name: later.employer.name ?? earlier.employer.name,
      ein: later.employer.ein ?? earlier.employer.ein,
    },
    address: later.address ?? earlier.address,
    hiredOn: later.hiredOn ?? earlier.hiredOn,
    pay: later.pay ?? earlier.pay,
    medicalBenefits: later.medicalBenefits ?? earlier.medicalBenefits,
  };
}

function employerName({ employer }: JobFinding): string {
  return employer.name ?? "an unknown employer";
}

export const job: FindingType<JobFinding> = {
  kind: () => "new-job",
  matter: () => "job",
  keys: ({ employer }) => employerKeys(employer),
  sameMatter: (a, b) => sameEmployer(a.employer, b.employer),
  repeats: (later, earlier) => later.hiredOn === null || later.hiredOn === earlier.hiredOn,
  join: (current, news) => ({
    ...fillBlanks(news, current),
    countedFrom: news.hiredOn ?? current.countedFrom,
  }),
  // A late report of an old hire must not take the place of the job that is in question.
  amend: (current, news) =>
    news.hiredOn && current.hiredOn && monthsLater(news.hiredOn, 1) < current.hiredOn
      ? current
      : null,
  figures: () => ({ incomeType: "wages", sourceAmount: null, caseAmount: null }),
  reliability: () => "lead",
  happenedOn: ({ hiredOn }) => hiredOn,
  caseAgrees: (finding, { client, policy }) => isReported(client.income, finding, policy),
  remembers: ({ income }) => ({ income: income.filter(({ type }) => type === "wages") }),

  summary(finding) {
    const hired = finding.hiredOn ? `hired ${formatDate(finding.hiredOn)}` : "hire date unknown";
    const hint = finding.mayBeBudgeted ? "; may be the budgeted job" : "";
    return `New job at ${employerName(finding)}, ${hired}${hint}`;
  },

  sentence(finding, name) {
    const when = finding.hiredOn ? formatDate(finding.hiredOn) : "an unknown date";
    const hint = finding.mayBeBudgeted
      ? " It may be the budgeted job: the case has that employer's name under another EIN."
      : "";
    return `${name} was hired by ${employerName(finding)} on ${when}.${hint}`;
  },

  sides(finding, { client, policy }) {
    const { employer, address, hiredOn, pay, medicalBenefits, countedFrom } = finding;
    const wages = wagesSince(client.income, countedFrom);
    const inCase = wages.map(
      (row) => `${row.payer ?? "Unnamed employer"}, ${formatDollars(row.monthlyAmount)} a month`,
    );
    const offered = medicalBenefits ? "Offered" : "Not offered";
    return [
      {
        label: "Employer",
        source: employer.name ?? "Unknown",
        case: inCase.join("; ") || "No wages budgeted",
        differs: !isReported(client.income, finding, policy),
      },
      { label: "Hire date", source: hiredOn ? formatDate(hiredOn) : "Unknown", case: null },
      { label: "Pay", source: pay, case: null },
      { label: "Employer's address", source: address, case: null },
      { label: "Health coverage", source: medicalBenefits === null ? null : offered, case: null },
    ];
  },

  advice: () =>
    "Ask the household for pay stubs or an employer's statement. A hire report does not prove that wages were paid.",
};
