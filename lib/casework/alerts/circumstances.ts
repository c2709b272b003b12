import { isStatusPending } from "@/lib/caseload/save-check-row";
import { decryptFinding } from "@/lib/casework/tax-data/decrypt-finding";
import type { EventDetail } from "@/lib/core/rules/alert-events";
import { WRONG_PERSON } from "@/lib/core/rules/dispositions";
import { holdOf } from "@/lib/core/rules/hold";
import { type Household, benefitIn, householdsIn, membersIn } from "@/lib/core/rules/household";
import { monthlyIncome } from "@/lib/core/rules/matched-income";
import { type MedicaidCase, isChild, mayLoseCoverage } from "@/lib/core/rules/medicaid";
import type { Circumstances } from "@/lib/core/rules/obstacles";
import { isActive } from "@/lib/core/rules/programs";
import { reliabilityOf } from "@/lib/core/rules/reliability";
import { type Stake, homeFirst, stakeOf } from "@/lib/core/stake/stake";
import { type Sibling, type Together, incomeBesides, together } from "@/lib/core/stake/together";
import { type Day, monthOf } from "@/lib/core/values/day";
import type { PolicyAndDate } from "@/lib/platform/current-policy";
import type { Tx } from "@/lib/platform/database";
import { type StoredAlert, readAlert } from "./alert-row";
import { householdsOfAlerts, snapHouseholds } from "./load-households";
import { loadSiblings } from "./load-siblings";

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

async function heldUntil(
  tx: Tx,
  { id, completedOn, status }: StoredAlert,
): Promise<Day | undefined> {
  if (completedOn === null || status === "held") return undefined;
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
  const insured = householdsIn(households, "MEDICAID");
  const household = homeFirst(insured, alert.homeCaseId);
  if (!household) return null;
  const covered = membersIn(household, "MEDICAID");
  const counted = household.members.filter(({ cases }) => cases.some(isActive));
  return {
    caseId: household.caseId,
    income: monthlyIncome(counted, alert.finding, alert, policy),
    limit:
      alert.medicaidLimit ?? benefitIn(household, "MEDICAID", monthOf(today))?.incomeLimit ?? null,
    coversChildren: covered.some((person) => isChild(person, today)),
    concernsAnyone: mayLoseCoverage(covered, alert, today).length > 0,
  };
}

export interface FullCircumstances extends Circumstances {
  /** All of the alert's cases, whoever may see them. */
  households: Household[];
  stake: Stake | null;
  /** Null unless other alerts move the same SNAP benefit. */
  together: Together | null;
}

type Context = PolicyAndDate & { tx: Tx };

async function gather(
  { tx, today, policy }: Context,
  alert: StoredAlert,
  { households, siblings }: { households: Household[]; siblings: Sibling[] },
  withTaxData: boolean,
): Promise<FullCircumstances> {
  const now = { today, policy };
  const isRestricted = alert.kind === "restricted";
  const taxFinding = isRestricted && withTaxData ? await decryptFinding(tx, alert.id) : null;
  const finding = isRestricted ? taxFinding : alert.finding;
  const onSnap = snapHouseholds(households, alert.personId);
  const stake = stakeOf(alert, onSnap, now);
  const holdable = {
    ...alert,
    heldUntil: await heldUntil(tx, alert),
    incomeBesides: finding ? incomeBesides({ ...alert, finding }, siblings) : 0,
  };
  return {
    kind: alert.kind,
    finding: alert.finding,
    hold: finding && holdOf(holdable, finding, onSnap, now),
    medicaid: medicaidOf(alert, households, now),
    silenceClosesSnap: onSnap.every(
      (each) => each.snapReporting === "change" || membersIn(each, "SNAP").length <= 1,
    ),
    allMembersDied: await allMembersDied(tx, alert),
    statusPending:
      alert.kind === "immigration" && (await isStatusPending(tx, alert.personId!, today)),
    households,
    stake,
    together: stake && together(alert, stake, siblings),
    today,
    policy,
  };
}

async function gatherEach(
  context: Context,
  alerts: readonly StoredAlert[],
  withTaxData: boolean,
): Promise<FullCircumstances[]> {
  const householdsOf = await householdsOfAlerts(
    context.tx,
    alerts.map(({ id }) => id),
  );
  const snapCases = alerts.map(({ id, personId, homeCaseId }) =>
    homeFirst(snapHouseholds(householdsOf(id), personId), homeCaseId),
  );
  const siblingsOf = await loadSiblings(
    context,
    snapCases.flatMap((each) => each?.caseId ?? []),
    alerts.length === 1 ? alerts[0]!.id : undefined,
  );
  const all: FullCircumstances[] = [];
  for (const [at, alert] of alerts.entries()) {
    const siblings = snapCases[at] ? siblingsOf(alert.id, snapCases[at]) : [];
    all.push(
      await gather(context, alert, { households: householdsOf(alert.id), siblings }, withTaxData),
    );
  }
  return all;
}

/** A hold says how old a match is, so only staff authorized for tax data learn of one on it. */
export async function circumstancesOf(
  context: Context,
  alert: StoredAlert,
  withTaxData = true,
): Promise<FullCircumstances> {
  return (await gatherEach(context, [alert], withTaxData))[0]!;
}

/** The same for a list, which never rests on tax data. */
export function circumstancesOfEach(
  context: Context,
  alerts: readonly StoredAlert[],
): Promise<FullCircumstances[]> {
  return gatherEach(context, alerts, false);
}
