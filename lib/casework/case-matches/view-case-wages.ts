import type { Actor } from "@/lib/access/actor";
import { fullName } from "@/lib/core/rules/client";
import { evidenceOf } from "@/lib/core/rules/facts";
import { distinct } from "@/lib/core/values/collections";
import { type Quarter, formatTerm, quarterOf } from "@/lib/core/values/quarter";
import { type PolicyAndDate, loadPolicyAndDate } from "@/lib/platform/current-policy";
import { type HouseholdWages, householdWages, termsOf } from "./household-wages";
import { type StoredMember, loadHousehold } from "./load-household";

export interface CaseWages extends PolicyAndDate {
  /** Those with wages, newest first. */
  quarters: Quarter[];
  /** Null when no employer has reported on any member. */
  wages: HouseholdWages | null;
  /** Records that may be someone else's, and so are in no total. */
  doubts: string[];
}

function doubtsAbout({ client, records }: StoredMember): string[] {
  const doubts = evidenceOf(records, "identity").map(({ fact: { reason, name, period } }) => {
    const when = period?.end ? ` for ${formatTerm(quarterOf(period.end))}` : "";
    return `Wages${when} under ${fullName(client)}'s SSN are not counted. ${reason}${name ? `: ${name}` : ""}.`;
  });
  return distinct(doubts);
}

/** A quarter with no wages, or none at all, stands for the latest. */
export async function viewCaseWages(
  actor: Actor,
  number: string,
  wanted: unknown,
): Promise<CaseWages> {
  const where = { file: { source: "wage" } };
  const { caseId, members } = await loadHousehold(actor, number, { match: "wages", where });
  const now = await loadPolicyAndDate();
  const records = members.flatMap((member) => member.records);
  const quarters = termsOf(records, "wage");
  const quarter = quarters.find((each) => each === wanted) ?? quarters[0];
  return {
    ...now,
    quarters,
    wages: quarter ? householdWages(caseId, members, quarter, now) : null,
    doubts: members.flatMap(doubtsAbout),
  };
}
