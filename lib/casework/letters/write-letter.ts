import type { StoredAlert } from "@/lib/casework/alerts/alert-row";
import type { MoveContext } from "@/lib/casework/alerts/apply-decision";
import { circumstancesOf } from "@/lib/casework/alerts/circumstances";
import { figuresOf } from "@/lib/core/rules/findings";
import type { LetterOrder } from "@/lib/core/rules/stored-letters";
import type { Day } from "@/lib/core/values/day";
import type { Prisma } from "@/lib/generated/prisma/client";
import { type Draft, composeLetter } from "./compose-letter";
import { casesToWriteTo, findHousehold } from "./household";
import type { Covered } from "./letter-terms";

/** The letter as it would go on a day. `where` limits the cases to which it may go. */
export async function writeLetter(
  context: MoveContext,
  { order, alerts, sentOn }: { order: LetterOrder; alerts: readonly StoredAlert[]; sentOn: Day },
  where: Prisma.CaseWhereInput,
): Promise<Draft> {
  const { tx, today, policy } = context;
  const covered: Covered[] = [];
  for (const alert of alerts)
    covered.push({ ...alert, circumstances: await circumstancesOf(context, alert) });
  // Someone's match must never go to another household.
  const ofAlerts = alerts.map(casesToWriteTo);
  const isOfPerson = order.kind === "immigration-notice" && alerts.length === 0;
  const personId = isOfPerson ? order.personId! : (alerts[0]?.personId ?? null);
  const ofPerson = isOfPerson
    ? { members: { some: { personId: personId!, status: { not: "closed" } } } }
    : {};
  const household = await findHousehold(
    tx,
    { AND: [where, ofPerson, ...ofAlerts] },
    personId,
    today,
  );
  return composeLetter(tx, { order, household, alerts: covered, sentOn, policy });
}

/** What a notice's amounts rest on. */
export function figuresBehind(alerts: readonly StoredAlert[]): string {
  return alerts
    .map(({ finding, workerAmount }) => workerAmount ?? figuresOf(finding).sourceAmount)
    .join();
}
