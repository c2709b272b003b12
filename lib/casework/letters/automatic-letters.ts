import { findAlertLines } from "@/lib/casework/alerts/alert-lines";
import { UNFINISHED } from "@/lib/casework/alerts/queue-tabs";
import { addDays } from "@/lib/core/values/day";
import { Refusal } from "@/lib/core/values/refusal";
import { loadPolicyAndDate } from "@/lib/platform/current-policy";
import { toDbDate } from "@/lib/platform/dates";
import { draftLetter } from "./draft-letter";
import { CLERK } from "./waiting-letters";

/** By setting, drafts the request for each fresh New Hire alert about which nothing is in doubt. */
export async function draftAutomaticLetters(): Promise<void> {
  const now = await loadPolicyAndDate();
  if (!now.policy.automaticNewHireLetter) return;
  const inDoubt = {
    kind: { in: ["identity", "death", "incarcerated"] },
    ...UNFINISHED,
  };
  const fresh = await findAlertLines(
    {
      where: {
        kind: "new-job",
        status: "open",
        receivedOn: { gte: toDbDate(addDays(now.today, -now.policy.firstContactDays)) },
        events: { none: { actor: { not: null } } },
        worker: { status: "active" },
        person: { protected: false, alerts: { none: inDoubt } },
        case: { address: { not: null } },
      },
      orderBy: { id: "asc" },
    },
    now,
  );

  for (const { id, version, caseId, finding, caseAgrees } of fresh) {
    if (finding.type !== "job" || !finding.employer.name || !finding.hiredOn) continue;
    if (caseAgrees || finding.leadBecause || finding.mayBeBudgeted) continue;
    const letter = { kind: "request", alertId: id, version, caseId };
    await draftLetter(CLERK, letter).catch((error: unknown) => {
      // A lead that must be held, or an address that does not fit, is left for the worker.
      if (!(error instanceof Refusal)) throw error;
    });
  }
}
