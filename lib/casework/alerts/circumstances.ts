import { isStatusPending } from "@/lib/caseload/save-check-row";
import { decryptFinding } from "@/lib/casework/tax-data/decrypt-finding";
import type { EventDetail } from "@/lib/core/rules/alert-events";
import { WRONG_PERSON } from "@/lib/core/rules/dispositions";
import { type Household, holdOf, membersIn } from "@/lib/core/rules/hold";
import { monthlyIncome } from "@/lib/core/rules/matched-income";
import { type MedicaidCase, isChild, mayLoseCoverage } from "@/lib/core/rules/medicaid";
import type { Circumstances } from "@/lib/core/rules/obstacles";
import { isActive } from "@/lib/core/rules/programs";
import { reliabilityOf } from "@/lib/core/rules/reliability";
import type { Day } from "@/lib/core/values/day";
import type { PolicyAndDate } from "@/lib/platform/current-policy";
import type { Tx } from "@/lib/platform/database";
import { type StoredAlert, readAlert } from "./alert-row";
import { householdsOfAlerts, snapHouseholds } from "./load-households";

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

async function heldUntil(tx: Tx, { id, completedOn }: StoredAlert): Promise<Day | undefined> {
  if (completedOn === null) return undefined;
  const held = await tx.alertEvent.findFirst({
    where: { alertId: id, type: "held" },
    orderBy: { id: "desc" },
  });
  return (held?.detail as EventDetail | undefined)?.until;
}

function medicaidOf(
  alert: StoredAlert,
  households: readonly Household[],
  { today, policy }: PolicyAndDate,
): MedicaidCase | null {
  const insured = households.filter((each) => membersIn(each, "MEDICAID").length > 0);
  const household = insured.find(({ caseId }) => caseId === alert.homeCaseId) ?? insured[0];
  if (!household) return null;
  const covered = membersIn(household, "MEDICAID");
  const counted = household.members.filter(({ cases }) => cases.some(isActive));
  return {
    caseId: household.caseId,
    income: monthlyIncome(counted, alert.finding, { receivedOn: alert.receivedOn, policy }),
    coversChildren: covered.some((person) => isChild(person, today)),
    concernsAnyone: mayLoseCoverage(covered, alert, today).length > 0,
  };
}

/** A hold says how old a match is, so only staff authorized for tax data learn of one on it. */
export async function circumstancesOf(
  { tx, today, policy }: PolicyAndDate & { tx: Tx },
  alert: StoredAlert,
  withTaxData = true,
): Promise<Circumstances> {
  const now = { today, policy };
  const isRestricted = alert.kind === "restricted";
  const taxFinding = isRestricted && withTaxData ? await decryptFinding(tx, alert.id) : null;
  const finding = isRestricted ? taxFinding : alert.finding;
  const households = (await householdsOfAlerts(tx, [alert.id]))(alert.id);
  const onSnap = snapHouseholds(households, alert.personId);
  return {
    kind: alert.kind,
    finding: alert.finding,
    hold:
      finding && holdOf({ ...alert, heldUntil: await heldUntil(tx, alert) }, finding, onSnap, now),
    medicaid: medicaidOf(alert, households, now),
    silenceClosesSnap: onSnap.every(
      (each) => each.snapReporting === "change" || membersIn(each, "SNAP").length <= 1,
    ),
    allMembersDied: await allMembersDied(tx, alert),
    statusPending:
      alert.kind === "immigration" && (await isStatusPending(tx, alert.personId!, today)),
    today,
    policy,
  };
}
