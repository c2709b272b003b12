import type { Desk } from "@/lib/core/rules/next-step";
import type { PolicyAndDate } from "@/lib/platform/current-policy";
import type { Tx } from "@/lib/platform/database";
import type { StoredAlert } from "./alert-row";
import { type FullCircumstances, circumstancesOfEach } from "./circumstances";
import { findAgreeing } from "./find-agreeing";
import { comingChange } from "./known-amounts";

export type FullDesk = Desk & { circumstances: FullCircumstances };

/** All that each alert's next step depends on, without tax data. It checks no scope. */
export async function desksOf(
  context: PolicyAndDate & { tx: Tx },
  alerts: readonly StoredAlert[],
): Promise<FullDesk[]> {
  const { tx, today, policy } = context;
  const circumstances = await circumstancesOfEach(context, alerts);
  const agreeing = await findAgreeing(alerts, { today, policy }, tx);
  const letters = await tx.letter.findMany({
    where: { alertIds: { hasSome: alerts.map(({ id }) => id) } },
    select: { alertIds: true, kind: true, status: true },
  });
  return alerts.map((alert, at) => ({
    alert: { ...alert, caseAgrees: agreeing.has(alert.id) },
    circumstances: circumstances[at]!,
    letters: letters.filter(({ alertIds }) => alertIds.includes(alert.id)) as Desk["letters"],
    estimate: comingChange(circumstances[at]!),
  }));
}
