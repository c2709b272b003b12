import { type Actor, requirePermission } from "@/lib/access/actor";
import { isTraining } from "@/lib/access/installation";
import { personScope } from "@/lib/access/scope";
import type { Day } from "@/lib/core/values/day";
import type { Cents } from "@/lib/core/values/money";
import { NotFound } from "@/lib/core/values/refusal";
import { db } from "@/lib/platform/database";
import { fromDbDate } from "@/lib/platform/dates";
import { findPayers } from "./find-payers";

interface BuyInView {
  /** Null when the person is not on the buy-in list. */
  listed: { premium: Cents; status: string } | null;
  requestedOn: Day | null;
}

/** A part of the person's page, which audits the look. */
export async function viewBuyIn(actor: Actor, id: number): Promise<BuyInView> {
  requirePermission(actor, "clients.view");
  const person = await db().person.findFirst({
    where: { id, AND: personScope(actor) },
    select: { buyIn: true },
  });
  if (!person) throw new NotFound("There is no such person.");

  const requestedOn = fromDbDate(person.buyIn?.requestedOn ?? null);
  for await (const [payer] of findPayers({ id }, await isTraining())) {
    if (payer) {
      return { listed: { premium: payer.premium, status: payer.status.text }, requestedOn };
    }
  }
  return { listed: null, requestedOn };
}
