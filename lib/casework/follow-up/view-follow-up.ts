import { type Actor, can, requirePermission } from "@/lib/access/actor";
import { recordAccess } from "@/lib/access/audit";
import { alertScope } from "@/lib/access/scope";
import { type AlertLine, findAlertLines, peopleOn } from "@/lib/casework/alerts/alert-lines";
import { readableAlerts } from "@/lib/casework/alerts/readable-alerts";
import type { ProgramOutcome } from "@/lib/core/rules/closing";
import type { WorksheetMonth } from "@/lib/core/rules/overpayment";
import { PROGRAMS, type Program } from "@/lib/core/rules/programs";
import type { WorksheetDraft } from "@/lib/core/stake/worksheet-draft";
import type { Day } from "@/lib/core/values/day";
import { parseId } from "@/lib/core/values/input";
import type { Cents } from "@/lib/core/values/money";
import { NotFound } from "@/lib/core/values/refusal";
import { type PolicyAndDate, loadPolicyAndDate } from "@/lib/platform/current-policy";
import { db } from "@/lib/platform/database";
import { fromDbDate } from "@/lib/platform/dates";
import { worksheetDrafts } from "./draft-claim";

export interface ClaimView {
  discoveredOn: Day;
  dueOn: Day;
  establishedOn: Day | null;
  months: WorksheetMonth[];
  amount: Cents;
  owed: Cents;
}

export interface FollowUp extends PolicyAndDate {
  alert: AlertLine;
  /** The outcome in force and the worksheet, for each program. */
  programs: {
    program: Program;
    outcome: ProgramOutcome | null;
    claim: ClaimView | null;
    draft: WorksheetDraft;
  }[];
  discoveredOn: Day;
  canWork: boolean;
}

export async function viewFollowUp(actor: Actor, givenId: unknown): Promise<FollowUp> {
  requirePermission(actor, "clients.view");
  const id = parseId(givenId);
  const now = await loadPolicyAndDate();
  const [alert] = await findAlertLines({ where: { id, AND: readableAlerts(actor) } }, now);
  if (!alert) throw new NotFound("There is no such alert.");
  const discoveredOn = alert.verifiedOn ?? alert.completedOn ?? now.today;
  const [draftOf, outcomes, claims, changeable] = await Promise.all([
    worksheetDrafts(actor, alert, discoveredOn, now),
    db().outcome.findMany({ where: { event: { alertId: id } }, orderBy: { eventId: "desc" } }),
    db().claim.findMany({ where: { alertId: id } }),
    db().alert.count({ where: { id, AND: alertScope(actor, "change") } }),
  ]);

  const programs = PROGRAMS.flatMap((program) => {
    const outcome = outcomes.find((each) => each.program === program) ?? null;
    const claim = claims.find((each) => each.program === program);
    if (!outcome && !claim && !alert.programs.includes(program)) return [];
    return {
      program,
      outcome,
      draft: draftOf(program),
      claim: claim
        ? {
            discoveredOn: fromDbDate(claim.discoveredOn),
            dueOn: fromDbDate(claim.dueOn),
            establishedOn: fromDbDate(claim.establishedOn),
            months: claim.months as unknown as WorksheetMonth[],
            amount: claim.amount,
            owed: claim.owed,
          }
        : null,
    };
  });
  await recordAccess(actor, "follow-up.viewed", { alertId: id, personIds: peopleOn([alert]) });
  const canWork = changeable > 0 && can(actor, "alerts.work");
  return { ...now, alert, programs, discoveredOn, canWork };
}

export async function isStillVisible(actor: Actor, givenId: unknown): Promise<boolean> {
  return (await db().alert.count({ where: { id: parseId(givenId), AND: alertScope(actor) } })) > 0;
}
