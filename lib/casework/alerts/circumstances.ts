import { isStatusPending } from "@/lib/caseload/save-check-row";
import { decryptFinding } from "@/lib/casework/tax-data/decrypt-finding";
import type { EventDetail } from "@/lib/core/rules/alert-events";
import { WRONG_PERSON } from "@/lib/core/rules/dispositions";
import type { Finding } from "@/lib/core/rules/findings";
import { holdUntil } from "@/lib/core/rules/hold";
import { type Circumstances, reliabilityOf } from "@/lib/core/rules/obstacles";
import { isActive } from "@/lib/core/rules/programs";
import type { Day } from "@/lib/core/values/day";
import type { PolicyAndDate } from "@/lib/platform/current-policy";
import type { Tx } from "@/lib/platform/database";
import { fromDbDate } from "@/lib/platform/dates";
import { type StoredAlert, readAlert } from "./alert-row";

/** Whether every member still on the alert's cases, or else ever on them, has a death report that was not retracted. */
async function allMembersDied(tx: Tx, alert: StoredAlert): Promise<boolean> {
  if (alert.kind !== "death") return false;
  const foundWrong = { outcomes: { some: { code: WRONG_PERSON } } };
  const deaths = { where: { kind: "death", fileWithdrawn: false, events: { none: foundWrong } } };
  const members = await tx.membership.findMany({
    where: { case: { alerts: { some: { alertId: alert.id } } } },
    select: { status: true, person: { select: { alerts: deaths } } },
  });
  return (members.some(isActive) ? members.filter(isActive) : members).every(({ person }) =>
    person.alerts.map(readAlert).some((each) => reliabilityOf(each, each.finding) !== "withdrawn"),
  );
}

async function findHoldDay(
  tx: Tx,
  alert: StoredAlert,
  finding: Finding,
  today: Day,
): Promise<Day | null> {
  const inSnap = { programs: { has: "SNAP" as const }, personId: alert.personId ?? undefined };
  const cases = await tx.case.findMany({
    where: { alerts: { some: { alertId: alert.id } }, members: { some: inSnap } },
    select: { snapReporting: true, nextReview: true },
  });
  const reporting = cases.map((each) => ({ ...each, nextReview: fromDbDate(each.nextReview) }));
  const held =
    alert.completedOn === null
      ? null
      : await tx.alertEvent.findFirst({
          where: { alertId: alert.id, type: "held" },
          orderBy: { id: "desc" },
        });
  const heldUntil = (held?.detail as EventDetail | undefined)?.until;
  return holdUntil({ ...alert, heldUntil }, finding, reporting, today);
}

/** A hold says how old a match is, so only staff authorized for tax data learn of one on it. */
export async function circumstancesOf(
  { tx, today, policy }: PolicyAndDate & { tx: Tx },
  alert: StoredAlert,
  withTaxData = true,
): Promise<Circumstances> {
  const taxFinding =
    alert.kind === "restricted" && withTaxData ? await decryptFinding(tx, alert.id) : null;
  return {
    kind: alert.kind,
    finding: alert.finding,
    holdUntil: await findHoldDay(tx, alert, taxFinding ?? alert.finding, today),
    allMembersDied: await allMembersDied(tx, alert),
    statusPending:
      alert.kind === "immigration" && (await isStatusPending(tx, alert.personId!, today)),
    today,
    policy,
  };
}
