import { type Actor, can, requirePermission } from "@/lib/access/actor";
import { recordAccess } from "@/lib/access/audit";
import { alertScope } from "@/lib/access/scope";
import { type AlertLine, findAlertLines, peopleOn } from "@/lib/casework/alerts/alert-lines";
import { readableAlerts } from "@/lib/casework/alerts/readable-alerts";
import type { ProgramOutcome } from "@/lib/core/rules/closing";
import { typeOf } from "@/lib/core/rules/findings";
import type { WorksheetMonth } from "@/lib/core/rules/overpayment";
import { PROGRAMS, type Program } from "@/lib/core/rules/programs";
import { type Day, type Month, monthOf } from "@/lib/core/values/day";
import { parseId } from "@/lib/core/values/input";
import { periodOfTerm } from "@/lib/core/values/quarter";
import { NotFound } from "@/lib/core/values/refusal";
import { type PolicyAndDate, loadPolicyAndDate } from "@/lib/platform/current-policy";
import { db } from "@/lib/platform/database";
import { fromDbDate } from "@/lib/platform/dates";

export interface ClaimView {
  discoveredOn: Day;
  dueOn: Day;
  establishedOn: Day | null;
  months: WorksheetMonth[];
  amount: number;
}

export interface FollowUp extends PolicyAndDate {
  alert: AlertLine;
  /** The outcome in force and the worksheet, for each program. */
  programs: { program: Program; outcome: ProgramOutcome | null; claim: ClaimView | null }[];
  /** The month from which the match suggests that benefits were wrong. */
  firstMonth: Month;
  canWork: boolean;
}

function firstMonthOf({ finding, receivedOn }: AlertLine): Month {
  if (finding.type === "household") return monthOf(periodOfTerm(finding.term).start);
  if (finding.type === "confinement") return monthOf(finding.stays[0]!.start);
  const began = finding.type === "death" ? finding.diedOn : typeOf(finding).happenedOn?.(finding);
  return monthOf(began && began < receivedOn ? began : receivedOn);
}

export async function viewFollowUp(actor: Actor, givenId: unknown): Promise<FollowUp> {
  requirePermission(actor, "clients.view");
  const id = parseId(givenId);
  const now = await loadPolicyAndDate();
  const [alert] = await findAlertLines({ where: { id, AND: readableAlerts(actor) } }, now);
  if (!alert) throw new NotFound("There is no such alert.");
  const [outcomes, claims, changeable] = await Promise.all([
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
      claim: claim
        ? {
            discoveredOn: fromDbDate(claim.discoveredOn),
            dueOn: fromDbDate(claim.dueOn),
            establishedOn: fromDbDate(claim.establishedOn),
            months: claim.months as unknown as WorksheetMonth[],
            amount: claim.amount,
          }
        : null,
    };
  });
  await recordAccess(actor, "follow-up.viewed", { alertId: id, personIds: peopleOn([alert]) });
  const canWork = changeable > 0 && can(actor, "alerts.work");
  return { ...now, alert, programs, firstMonth: firstMonthOf(alert), canWork };
}

export async function isStillVisible(actor: Actor, givenId: unknown): Promise<boolean> {
  return (await db().alert.count({ where: { id: parseId(givenId), AND: alertScope(actor) } })) > 0;
}
