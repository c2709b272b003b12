import type { Actor } from "@/lib/access/actor";
import { caseScope } from "@/lib/access/scope";
import type { StoredAlert } from "@/lib/casework/alerts/alert-row";
import { type MoveContext, lockAlert } from "@/lib/casework/alerts/change-alert";
import { requireTaxAccess } from "@/lib/casework/tax-data/tax-access";
import { LETTER_KINDS } from "@/lib/core/rules/letter-kinds";
import { distinct } from "@/lib/core/values/collections";
import { Refusal } from "@/lib/core/values/refusal";
import { type Composed, type LetterFacts, composeLetter } from "./compose-letter";
import { casesToWriteTo, findHousehold } from "./household";
import type { LetterInput } from "./letter-input";
import { wordingOf } from "./wordings";

export type Draft = LetterFacts & Composed;

/** In order of id, so that two letters about the same alerts cannot wait for each other. */
async function lockAlerts(
  { tx }: MoveContext,
  actor: Actor,
  input: LetterInput,
): Promise<StoredAlert[]> {
  const { kind, alertId, version } = input;
  if (alertId === undefined) {
    if (kind === "informing" && input.caseId !== undefined) return [];
    throw new Refusal("This kind of letter is sent from an alert.");
  }
  const coversSeveral = LETTER_KINDS[kind].needs.some((name) => name === "matches");
  const ids = distinct([alertId, ...(coversSeveral ? input.also : [])]);
  const alerts = new Map<number, StoredAlert>();
  for (const id of ids.toSorted((a, b) => a - b)) {
    const alert = await lockAlert(tx, actor, {
      alertId: id,
      version: id === alertId ? version : undefined,
    });
    if (alert.kind === "restricted") requireTaxAccess(actor);
    alerts.set(id, alert);
  }
  return ids.map((id) => alerts.get(id)!);
}

/** Checks scope, and gives the letter as it would go. */
export async function draftLetter(
  context: MoveContext,
  actor: Actor,
  input: LetterInput,
): Promise<Draft> {
  const { tx, today, policy } = context;
  const alerts = await lockAlerts(context, actor, input);
  // Someone's match must never go to another household.
  const ofAlerts = alerts.map(casesToWriteTo);
  const where = { id: input.caseId, AND: [caseScope(actor, "change"), ...ofAlerts] };
  const household = await findHousehold(tx, where, alerts[0]?.personId ?? null, today);
  const toHousehold = LETTER_KINDS[input.kind].to === "household";
  const language = input.language ?? (toHousehold ? household.language : "en");
  const worker = actor.operator ? household.workerName : actor.name;
  const facts = { input, household, alerts, language, worker, today, policy };
  return { ...facts, ...composeLetter(facts, await wordingOf(tx, input.kind, language)) };
}
