import type { Actor } from "@/lib/access/actor";
import { lastPvsDay } from "@/lib/caseload/stored-records/last-pvs-day";
import { doubtAbout } from "@/lib/casework/people/cautions";
import { fullName } from "@/lib/core/rules/client";
import { type Day, monthOf } from "@/lib/core/values/day";
import { type PolicyAndDate, loadPolicyAndDate } from "@/lib/platform/current-policy";
import { type CheckClaim, checkClaims } from "./check-claims";
import { loadHousehold } from "./load-household";
import { type PvsMonths, pvsMonths } from "./pvs-months";
import { type SocialSecurity, socialSecurityIn } from "./social-security";
import { jobPrompts } from "./stopped-claims";

export interface MemberPvs {
  personId: number;
  name: string;
  socialSecurity: SocialSecurity | null;
  claims: CheckClaim[];
  prompts: string[];
  doubt: string | null;
}

export interface CasePvs extends PolicyAndDate {
  members: MemberPvs[];
  months: PvsMonths;
  lastFileOn: Day | null;
}

const RECORDS = {
  OR: [{ file: { source: { in: ["pvs", "bendex"] } } }, { topics: { has: "rsdi" } }],
};

export async function viewCasePvs(actor: Actor, number: string): Promise<CasePvs> {
  const { caseId, members } = await loadHousehold(actor, number, { match: "PVS", where: RECORDS });
  const [now, lastFileOn] = await Promise.all([loadPolicyAndDate(), lastPvsDay()]);
  return {
    ...now,
    lastFileOn,
    months: pvsMonths(caseId, members, monthOf(now.today), now.policy),
    members: members.map(({ client, records }) => ({
      personId: client.id,
      name: fullName(client),
      socialSecurity: socialSecurityIn(records, now.policy),
      claims: checkClaims(records),
      prompts: jobPrompts({ client, records }, lastFileOn),
      doubt: records[0] ? doubtAbout(records[0]) : null,
    })),
  };
}
