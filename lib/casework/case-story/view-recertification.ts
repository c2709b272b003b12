import type { Actor } from "@/lib/access/actor";
import type { AlertLine } from "@/lib/casework/alerts/alert-lines";
import { listAlerts } from "@/lib/casework/alerts/list-alerts";
import { loadHousehold } from "@/lib/casework/case-matches/load-household";
import { matchWords } from "@/lib/casework/letters/wording/matches";
import { fullName } from "@/lib/core/rules/client";
import { figuresOf, maskedFor, peopleIn } from "@/lib/core/rules/findings";
import { incomeInWords } from "@/lib/core/rules/income-types";
import { isAboutIncome } from "@/lib/core/rules/matched-income";
import { baselessBecause } from "@/lib/core/rules/obstacles";
import { isActive } from "@/lib/core/rules/programs";
import type { Day } from "@/lib/core/values/day";
import { formatDollars } from "@/lib/core/values/money";
import { loadPolicyAndDate } from "@/lib/platform/current-policy";
import { type IncomeLine, type OtherFact, incomeLines, otherFacts } from "./member-facts";

export interface MemberSheet {
  personId: number;
  name: string;
  dob: Day;
  /** The latest SVES or SOLQ answer. */
  ssaAnsweredOn: Day | null;
  income: IncomeLine[];
  other: OtherFact[];
}

export interface Question {
  about: string;
  /** What would settle it. */
  proof: string | null;
}

export interface Recertification {
  members: MemberSheet[];
  held: AlertLine[];
  questions: Question[];
}

function ofAlert(alert: AlertLine, members: readonly MemberSheet[]): Question[] {
  const { finding, kind, caseAgrees, personId, name } = alert;
  if (caseAgrees || baselessBecause(alert, finding) || finding.type === "remark") return [];
  if (kind === "restricted")
    return [
      {
        about: `Alert ${alert.id} is restricted. Ask authorized staff whether it needs a question.`,
        proof: null,
      },
    ];
  const { says, proof } = matchWords(
    finding,
    members.find((each) => each.personId === personId)?.name ?? name,
  );
  if (!isAboutIncome(finding)) return [{ about: `${name}: ${alert.summary}.`, proof: proof.en }];
  return [{ about: maskedFor(finding, says.map(({ en }) => en).join(" ")), proof: proof.en }];
}

/** A difference that no unfinished alert covers: it was cleared or closed, or the budget has moved since. */
function ofMember(
  { personId, name, income }: MemberSheet,
  alerts: readonly AlertLine[],
): Question[] {
  const covered = alerts
    .filter((alert) => peopleIn(alert).includes(personId))
    .map(({ finding }) => figuresOf(finding).incomeType);
  return income
    .filter(({ type, differs }) => differs && !covered.includes(type))
    .map(({ type, matched, budgeted }) => ({
      about: `${name}'s ${incomeInWords(type)}: the latest match comes to ${formatDollars(matched!)} a month, and the case budgets ${formatDollars(budgeted)}. Ask what it is now.`,
      proof: null,
    }));
}

/** The household's sheet for its interview. It has no tax data. */
export async function viewRecertification(actor: Actor, number: string): Promise<Recertification> {
  const now = await loadPolicyAndDate();
  const { caseId, members: stored } = await loadHousehold(actor, number, {
    match: "recertification",
    where: {},
  });
  const alerts = (await listAlerts(actor, { caseId })).filter(({ status }) => status !== "closed");
  const members = stored
    .filter(({ client }) => client.cases.some((each) => each.caseId === caseId && isActive(each)))
    .map((member) => ({
      personId: member.client.id,
      name: fullName(member.client),
      dob: member.client.dob,
      ssaAnsweredOn:
        member.records.find(({ source }) => source === "sves" || source === "solq")?.receivedOn ??
        null,
      income: incomeLines(member, now),
      other: otherFacts(member, now),
    }));
  return {
    members,
    held: alerts.filter(({ status }) => status === "held"),
    questions: [
      ...alerts.flatMap((alert) => ofAlert(alert, members)),
      ...members.flatMap((member) => ofMember(member, alerts)),
    ],
  };
}
