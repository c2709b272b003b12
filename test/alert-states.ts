import { ALERT_DAYS, type AlertDays, type AlertState } from "@/lib/core/rules/alert-state";
import type { Finding } from "@/lib/core/rules/findings";
import type { Circumstances } from "@/lib/core/rules/obstacles";
import { resolvePolicy } from "@/lib/core/settings/settings";
import { job } from "./situations";

export function alertState(rest: Partial<AlertState> = {}): AlertState {
  return {
    ...(Object.fromEntries(ALERT_DAYS.map((name) => [name, null])) as AlertDays),
    status: "open",
    caseState: "active",
    outdatedBy: null,
    programs: ["SNAP"],
    receivedOn: "2027-03-01",
    dueOn: "2027-04-15",
    askedPrograms: rest.replyDueOn ? (rest.programs ?? ["SNAP"]) : [],
    notices: {},
    releasePersonId: null,
    medicaidLimit: null,
    workerAmount: null,
    questionable: false,
    conflicts: false,
    ...rest,
  };
}

export const JOB: Finding = {
  ...job("Tern", { hiredOn: "2027-01-01" }),
  countedFrom: "2027-01-01",
};

export function benefitFinding(source: number, budget: number): Finding {
  const amounts = { sourceAmount: source * 100, caseAmount: budget * 100 };
  return { type: "benefit", income: "rsdi", month: "2027-03", parts: [], ...amounts };
}

export function on(today: string, rest: Partial<Circumstances> = {}): Circumstances {
  const nothingSpecial = {
    hold: null,
    medicaid: null,
    silenceClosesSnap: true,
    allMembersDied: false,
    statusPending: false,
    policy: resolvePolicy(),
  };
  return { kind: "new-job", finding: JOB, today, ...nothingSpecial, ...rest };
}
