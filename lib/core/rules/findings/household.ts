import { type Earner, largestGap, wageShortfall } from "@/lib/core/rules/household-gap";
import { type Cents, formatDollars, formatMoney, sum } from "@/lib/core/values/money";
import { type Term, formatTerm, periodOfTerm } from "@/lib/core/values/quarter";
import { type Client, onAid } from "../client";
import { type TotalFact, isEarnings } from "../facts";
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
    /** The same wages were reported under a second EIN too, and count once. */
    underTwoEins?: true;
  }[];
  /** For wages: how many of the quarter's months count, and what is unbudgeted in them. */
  monthsOnAid?: number;
  gap?: Cents;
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
  /** It needs a worker because the wages were lower than budgeted. */
  lower?: true;
  members: MemberTotal[];
}

/** Null when the source has no record of the member. */
export function paidTo({ items }: Pick<MemberTotal, "items">): Cents | null {
  return items.length > 0 ? sum(items.map(({ amount, leftOut }) => (leftOut ? 0 : amount))) : null;
}

/** What the finding counted, less what the case has come to account for since. */
function earnersNow(
  { match, term, members }: HouseholdFinding,
  clients: readonly Client[],
): Earner[] {
  const everyone = clients
    .filter(({ countedAs }) => !countedAs)
    .map((client) => ({ client, records: [] }));
  const aided = everyone.filter(({ client }) => onAid(client.cases, periodOfTerm(term)).length > 0);
  return aided.map((member) => {
    const known = members.find(({ personId }) => personId === member.client.id)?.items ?? [];
    const items = known.map((item) => {
      const { payer: name, ein = null, account = null } = item;
      const row = { term, payer: { name, ein }, account };
      return {
        ...item,
        leftOut: item.leftOut ?? TOTALS_MATCHES[match].leftOut(row, member, everyone),
      };
    });
    return { client: member.client, paid: paidTo({ items }) };
  });
}

/** The member whose own gap raised the alert, when the household's whole quarter does not show it. */
function standsOut({
  sourceAmount,
  caseAmount,
  threshold = 0,
  members,
}: HouseholdFinding): MemberTotal | undefined {
  if (sourceAmount - caseAmount >= threshold) return undefined;
  return members.find(({ gap = 0 }) => gap > 0 && gap >= threshold);
}

function prorationSides(member: MemberTotal): SideBySideRow[] {
  const { monthsOnAid = 3, gap = 0 } = member;
  if (monthsOnAid === 3 || monthsOnAid === 0) return [];
  const prorated = Math.round(((paidTo(member) ?? 0) * monthsOnAid) / 3);
  return [
    {
      label: `On aid for ${monthsOnAid} of the 3 months, so counted`,
      source: formatMoney(prorated),
      case: formatMoney(prorated - gap),
      detail: true,
    },
  ];
}

function describeItem({ amount, leftOut, underTwoEins }: MemberTotal["items"][number]): string {
  if (leftOut) return `${formatMoney(amount)}. Left out: ${leftOut.toLowerCase()}`;
  return formatMoney(amount) + (underTwoEins ? ". Reported under two EINs, and counted once" : "");
}

function memberSides(member: MemberTotal, finding: HouseholdFinding): SideBySideRow[] {
  const { name, budgeted, items } = member;
  const inCase = finding.match === "wage" ? formatMoney(budgeted) : null;
  return [
    { label: name, source: formatMoney(paidTo(member) ?? 0), case: inCase },
    ...items.map((item) => ({
      label: item.payer ?? (item.amount === 0 ? "No employer reported wages" : "Payer not named"),
      source: describeItem(item),
      case: null,
      detail: true,
    })),
    ...prorationSides(member),
  ];
}

export const household: FindingType<HouseholdFinding> = {
  kind: (finding) => (finding.lower ? "wages-lower" : isEarnings(finding) ? "wage-gap" : "asset"),
  matter: ({ match, term }) => `${match}:${term}`,
  repeats: (later, earlier) => later.sourceAmount === earlier.sourceAmount,
  people: ({ members }) => members.map((member) => member.personId),
  figures: (finding) => ({
    incomeType: isEarnings(finding) ? "wages" : null,
    sourceAmount: finding.sourceAmount,
    caseAmount: finding.caseAmount,
  }),
  reliability: () => "lead",
  happenedOn: ({ term }) => periodOfTerm(term).end,
  caseAgrees(finding, { client, household = [client], today }) {
    const earners = earnersNow(finding, household);
    const gap = finding.lower
      ? wageShortfall(earners, finding.term, today)
      : largestGap(earners, finding);
    return gap < Math.max(finding.threshold ?? 0, 1);
  },

  summary(finding) {
    const { match, term, sourceAmount, caseAmount } = finding;
    const paid = `${formatDollars(sourceAmount)} in ${formatTerm(term)}`;
    if (match === "beer") return `Earnings ${paid} from employers unknown to the case`;
    if (match !== "wage") return `Unearned income ${paid} from accounts unknown to the case`;
    const gap = standsOut(finding)?.gap;
    const ofOne = gap ? `, but not ${formatDollars(gap)} of one member's` : "";
    return `Wages ${paid}; case had ${caseAmount === 0 ? "none" : formatDollars(caseAmount)}${ofOne}`;
  },

  sentence(finding) {
    const { match, term, sourceAmount, caseAmount } = finding;
    const paid = `${formatDollars(sourceAmount)} in ${formatTerm(term)}`;
    if (match === "beer")
      return `The household earned ${paid} from employers that the case does not know.`;
    if (match !== "wage") return `Accounts that the case does not know paid the household ${paid}.`;
    const member = standsOut(finding);
    if (member) {
      return `Employers paid ${member.name} ${formatDollars(member.gap!)} more in ${formatTerm(term)} than the case budgeted for them.`;
    }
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

  advice(finding) {
    if (finding.lower) {
      return "Ask the household whether its wages have fallen: it may be owed more. Not answering must cost it nothing. Work in another state, or for oneself, is not in this file.";
    }
    return isEarnings(finding)
      ? "Get the wages month by month, from the household or the employer. A total does not show in which months they were paid."
      : "Ask the household for statements of these accounts. The income is small, but the balance behind it may count as a resource.";
  },
};
