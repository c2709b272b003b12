import type { AlertLine } from "@/lib/casework/alerts/alert-lines";
import type { EventDetail } from "@/lib/core/rules/alert-events";
import type { AdverseAction } from "@/lib/core/rules/alert-state";
import { actionOf, dispositionOf } from "@/lib/core/rules/dispositions";
import { PROGRAM_LABELS, type Program } from "@/lib/core/rules/programs";
import { type Day, addDays, formatDate } from "@/lib/core/values/day";
import { type Cents, formatDollars } from "@/lib/core/values/money";
import { db } from "@/lib/platform/database";
import { fromDbDate } from "@/lib/platform/dates";

/** A household often calls only when it sees the change. */
const DAYS_STILL_TOLD = 60;

export interface ComingChange {
  alertId: number;
  words: string;
}

interface Change {
  program: Program;
  action: AdverseAction | "raise";
  amount: Cents | null;
  effectiveOn: Day | null;
}

const VERBS = {
  end: ["stops", "stopped"],
  reduce: ["goes down", "went down"],
  raise: ["goes up", "went up"],
};

function inWords({ program, action, amount, effectiveOn }: Change, today: Day): string {
  const verb = VERBS[action][Number(effectiveOn !== null && effectiveOn < today)];
  const by = amount && action !== "end" ? ` by ${formatDollars(amount)} a month` : "";
  return `${PROGRAM_LABELS[program]} ${verb}${by}${effectiveOn ? ` on ${formatDate(effectiveOn)}` : ""}`;
}

function ofNotices(alert: AlertLine): ComingChange[] {
  return alert.programs.flatMap((program) => {
    const notice = alert.notices[program];
    // A notice about several alerts is told with the one that has its amount.
    if (!notice || notice.monthlyLoss === 0) return [];
    const { action, monthlyLoss: amount, effectiveOn, noticeOn, outdated } = notice;
    const said = action
      ? inWords({ program, action, amount, effectiveOn }, noticeOn)
      : `${PROGRAM_LABELS[program]} changes on ${formatDate(effectiveOn)}`;
    const isInDoubt = outdated || alert.nextStep === "fix-notice";
    const standing = isInDoubt
      ? "That is being looked at again: see the alert."
      : "No outcome is recorded yet.";
    const words = `Our notice of ${formatDate(noticeOn)} said that ${said}. ${standing}`;
    return { alertId: alert.id, words };
  });
}

/** What notices have announced, and what outcomes have recorded. */
export async function comingChanges(
  alerts: readonly AlertLine[],
  today: Day,
): Promise<ComingChange[]> {
  const events = await db().alertEvent.findMany({
    // The outcome of a restricted alert can tell of tax data.
    where: {
      alertId: { in: alerts.flatMap(({ id, kind }) => (kind === "restricted" ? [] : id)) },
      type: { in: ["closed", "held", "reopened"] },
    },
    include: { outcomes: { orderBy: { program: "asc" } } },
    orderBy: { id: "desc" },
  });
  const isUndone = ({ id, alertId }: (typeof events)[number]): boolean =>
    events.findLast((each) => each.alertId === alertId && each.id > id)?.type === "reopened";
  const recorded = events
    .filter((event) => !isUndone(event))
    .flatMap(({ alertId, on, detail, outcomes }) =>
      outcomes.flatMap(({ program, code, monthlyAmount: amount }) => {
        const action = actionOf(code) ?? (dispositionOf(code)?.amount ? "raise" : null);
        const effectiveOn = (detail as EventDetail).notices?.[program]?.effectiveOn ?? null;
        const recordedOn = fromDbDate(on);
        if (action === "reduce" && amount === 0) return [];
        if (!action || (effectiveOn ?? recordedOn) < addDays(today, -DAYS_STILL_TOLD)) return [];
        const when = effectiveOn ? "" : `, as recorded on ${formatDate(recordedOn)}`;
        return {
          alertId,
          words: `${inWords({ program, action, amount, effectiveOn }, today)}${when}.`,
        };
      }),
    );
  return [...alerts.filter(({ status }) => status !== "closed").flatMap(ofNotices), ...recorded];
}
