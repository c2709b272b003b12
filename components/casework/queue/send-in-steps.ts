import { bulkAction } from "@/components/casework/alerts/actions";
import type { BulkResult } from "@/lib/casework/alerts/bulk";
import type { ActionFailure } from "@/lib/entry/web/action-result";

const ALERTS_PER_STEP = 100;

const NO_ANSWER: ActionFailure = {
  ok: false,
  error: "Matchdesk did not answer. The rest are still selected: try again in a moment.",
  fields: {},
};

interface Sent extends BulkResult {
  /** Those that were not reached, after a failure or a stop. */
  rest: string[];
  failure?: ActionFailure;
}

/** Sends a bulk form for any number of alerts, so many at a time that no request takes long. */
export async function sendInSteps(
  form: FormData,
  alerts: readonly string[],
  { onProgress, stopped }: { onProgress(handled: number): void; stopped(): boolean },
): Promise<Sent> {
  const sent: Sent = { done: 0, skipped: [], rest: [...alerts] };
  while (sent.rest.length > 0 && !stopped()) {
    form.delete("alerts[]");
    for (const alert of sent.rest.slice(0, ALERTS_PER_STEP)) form.append("alerts[]", alert);
    const step = await bulkAction(form).catch(() => NO_ANSWER);
    if (!step.ok) return { ...sent, failure: step };
    // A step that runs out of time has handled only the first of its alerts.
    const { done, skipped } = step.data!;
    sent.done += done;
    sent.skipped.push(...skipped);
    sent.rest.splice(0, done + skipped.length);
    onProgress(alerts.length - sent.rest.length);
  }
  return sent;
}
