import type { Actor } from "@/lib/access/actor";
import type { StoredAlert } from "@/lib/casework/alerts/alert-row";
import { findNextAlert } from "@/lib/casework/alerts/find-next-alert";
import { queueFilter } from "@/lib/casework/alerts/queue-filter";
import { alertUrl, withQuery } from "@/lib/core/values/urls";
import type { ActionSuccess } from "@/lib/entry/web/action-result";

/** An alert that has left the worker's desk gives way to the next, unless the form asks to stay. */
export async function afterMove(
  actor: Actor,
  alert: StoredAlert,
  form: Record<string, unknown>,
  message: string,
): Promise<ActionSuccess> {
  if (alert.status === "open" || form.stay) return { message };
  const from = queueFilter.parse(form.from ?? {});
  const next = await findNextAlert(actor, alert, from);
  return { message, goTo: withQuery(next === null ? "/queue" : alertUrl(next), from) };
}
