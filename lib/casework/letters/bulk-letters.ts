import { z } from "zod";
import { type Actor, requirePermission } from "@/lib/access/actor";
import { alertScope } from "@/lib/access/scope";
import { type StoredAlert, readAlert } from "@/lib/casework/alerts/alert-row";
import { type BulkResult, STEP_MS, eachAlert, tickedAlerts } from "@/lib/casework/alerts/bulk";
import { desksOf } from "@/lib/casework/alerts/desks";
import { UNFINISHED } from "@/lib/casework/alerts/queue-tabs";
import { needs } from "@/lib/core/rules/letter-kinds";
import { NEXT_STEPS, type NextStep, nextStepOf } from "@/lib/core/rules/next-step";
import { parseInput } from "@/lib/core/values/input";
import { NotFound, Refusal } from "@/lib/core/values/refusal";
import { loadPolicyAndDate } from "@/lib/platform/current-policy";
import { db } from "@/lib/platform/database";
import { draftLetter } from "./draft-letter";

const MOST_IN_A_LETTER = 20;

type Planned = StoredAlert & { step: NextStep };

function canShare(alert: Planned, other: Planned): boolean {
  const asked = ({ homeCaseId, programs, step }: Planned): string =>
    JSON.stringify([homeCaseId, programs, step]);
  return (
    needs(alert.step.letter!, "matches") &&
    other.kind !== "restricted" &&
    asked(alert) === asked(other)
  );
}

/**
 * Writes to the household for each alert whose next step that is. Alerts of one household share a
 * letter where they ask the same of it. A notice of a cut is never written in bulk.
 */
export async function bulkLetters(actor: Actor, given: unknown): Promise<BulkResult> {
  requirePermission(actor, "alerts.work");
  const { alerts: ticked } = parseInput(z.object({ alerts: tickedAlerts }), given);
  const rows = await db().alert.findMany({
    where: {
      id: { in: ticked.map(({ alertId }) => alertId) },
      ...UNFINISHED,
      AND: alertScope(actor, "change"),
    },
  });
  const alerts = rows.map(readAlert);
  const desks = await desksOf({ ...(await loadPolicyAndDate()), tx: db() }, alerts);
  const planned = alerts.map((alert, at) => ({ ...alert, step: nextStepOf(desks[at]!) }));

  const covered = new Set<number>();
  const isCurrent = ({ id, version }: Planned): boolean =>
    !covered.has(id) && ticked.some((each) => each.alertId === id && each.version === version);

  return eachAlert(
    ticked,
    async (target) => {
      if (covered.has(target.alertId)) return;
      const alert = planned.find(({ id }) => id === target.alertId);
      if (!alert) throw new NotFound("There is no such unfinished alert.");
      const { id, letter: kind } = alert.step;
      if (alert.kind === "restricted")
        throw new Refusal("A restricted alert's letter is written from its own page.");
      if (id !== "ask" || !kind)
        throw new Refusal(`Its next step is not a request, but “${NEXT_STEPS[id]}”.`);
      const also = planned
        .filter((other) => other !== alert && isCurrent(other) && canShare(alert, other))
        .slice(0, MOST_IN_A_LETTER)
        .map((other) => other.id);
      await draftLetter(actor, { ...target, kind, also });
      for (const each of [alert.id, ...also]) covered.add(each);
    },
    STEP_MS,
  );
}
