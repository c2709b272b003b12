import { type Cents, formatDollars, formatMoney, sum } from "@/lib/core/values/money";
import { type Term, formatTerm, periodOfTerm } from "@/lib/core/values/quarter";
import { type Client, onAid } from "../client";
import type { TotalFact } from "../facts";
import { TOTALS_MATCHES } from "../totals";
import type { FindingType, SideBySideRow } from "./finding-type";

export interface MemberTotal {
  personId: number;
  name: string;
  budgeted: Cents;
  items: {
    payer: string | null;
    /** These two tell when the case comes to know the payer. Never show them: either can be an SSN. */
    ein?: string | null;
    account?: string | null;
    amount: Cents;
    leftOut: string | null;
  }[];
}

/** Wages or unearned income of a past quarter or tax year, added up for a case. */
export interface HouseholdFinding {
  type: "household";
  match: TotalFact["match"];
  term: Term;
  sourceAmount: Cents;
  caseAmount: Cents;
  /** The gap from which it needs a worker. */
  threshold?: Cents;
  members: MemberTotal[];
}

function isEarned({ match }: HouseholdFinding): boolean {
  return match === "wage" || match === "beer";
}

/** What the finding counted, less what the case accounts for today. */
function gapNow({ match, term, members }: HouseholdFinding, clients: readonly Client[]): Cents {
  const rules = TOTALS_MATCHES[match];
  const everyone = clients.map((client) => ({ client, records: [] }));
  const aided = everyone.filter(({ client }) => onAid(client.cases, periodOfTerm(term)).length > 0);
  const gaps = aided.map((member) => {
    const items = members.find(({ personId }) => personId === member.client.id)?.items ?? [];
    const counted = items.filter(
      ({ payer: name, ein = null, account = null, leftOut }) =>
        !leftOut && !rules.leftOut({ term, payer: { name, ein }, account }, member, everyone),
    );
    return sum(counted.map((item) => item.amount)) - rules.budgeted(member.client, term);
  });
  return sum(gaps);
}

function memberSides(
  { name, budgeted, items }: MemberTotal,
  finding: HouseholdFinding,
): SideBySideRow[] {
  const total = sum(items.filter((item) => !item.leftOut).map((item) => item.amount));
  const inCase = finding.match === "wage" ? formatMoney(budgeted) : null;
  return [
    { label: name, source: formatMoney(total), case: inCase },
    ...items.map(({ payer, amount, leftOut }) => ({
      label: payer ?? "Payer not named",
      source: formatMoney(amount) + (leftOut ? `. Left out: ${leftOut.toLowerCase()}` : ""),
      case: null,
      detail: true,
    })),
  ];
}

export const household: FindingType<HouseholdFinding> = {
  kind: (finding) => (isEarned(finding) ? "wage-gap" : "asset"),
  matter: ({ match, term }) => `${match}:${term}`,
  repeats: (later, earlier) => later.sourceAmount === earlier.sourceAmount,
  people: ({ members }) => members.map((member) => member.personId),
  figures: (finding) => ({
    incomeType: isEarned(finding) ? "wages" : null,
    sourceAmount: finding.sourceAmount,
    caseAmount: finding.caseAmount,
  }),
  reliability: () => "lead",
  happenedOn: ({ term }) => periodOfTerm(term).end,
  caseAgrees: (finding, now) =>
    gapNow(finding, now.household ?? [now.client]) < Math.max(finding.threshold ?? 0, 1),

  summary({ match, term, sourceAmount, caseAmount }) {
    const paid = `${formatDollars(sourceAmount)} in ${formatTerm(term)}`;
    if (match === "beer") return `Earnings ${paid} from employers unknown to the case`;
    if (match !== "wage") return `Unearned income ${paid} from accounts unknown to the case`;
    return `Wages ${paid}; case had ${caseAmount === 0 ? "none" : formatDollars(caseAmount)}`;
  },

  sentence({ match, term, sourceAmount, caseAmount }) {
    const paid = `${formatDollars(sourceAmount)} in ${formatTerm(term)}`;
    if (match === "beer")
      return `The household earned ${paid} from employers that the case does not know.`;
    if (match !== "wage") return `Accounts that the case does not know paid the household ${paid}.`;
    if (caseAmount === 0)
      return `Employers paid the household ${paid}, and the case budgeted no wages.`;
    const gap = formatDollars(Math.abs(sourceAmount - caseAmount));
    const side = sourceAmount < caseAmount ? "less" : "more";
    return `Employers paid the household ${paid}, ${gap} ${side} than the ${formatDollars(caseAmount)} budgeted.`;
  },

  sides: (finding) => [
    {
      label: `Household, ${formatTerm(finding.term)}`,
      source: formatMoney(finding.sourceAmount),
      case: formatMoney(finding.caseAmount),
      differs: finding.sourceAmount !== finding.caseAmount,
    },
    ...finding.members.flatMap((member) => memberSides(member, finding)),
  ],

  advice: (finding) =>
    isEarned(finding)
      ? "Get the wages month by month, from the household or the employer. A total does not show in which months they were paid."
      : "Ask the household for statements of these accounts. The income is small, but the balance behind it may count as a resource.",
};
