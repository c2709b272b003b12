import { z } from "zod";
import type { Actor } from "@/lib/access/actor";
import { recordAccess } from "@/lib/access/audit";
import { alertScope, personScope } from "@/lib/access/scope";
import { idInput, parseInput } from "@/lib/core/values/input";
import { NotFound } from "@/lib/core/values/refusal";
import { db } from "@/lib/platform/database";
import { membersOnAlert } from "./members-on-alert";
import { requireTaxAccess } from "./tax-access";

const input = z.union([
  z.object({ alertId: idInput }),
  z.object({ list: z.literal("roster").optional(), personIds: z.array(idInput).max(10_000) }),
]);

/** What is on the screen, as its `tax.viewed` entry names it. */
export type TaxSubject = z.output<typeof input>;

/** A screen of tax data stays off paper until this has succeeded. */
export async function logTaxPrint(actor: Actor, given: unknown): Promise<void> {
  requireTaxAccess(actor);
  const subject = parseInput(input, given);
  const inScope =
    "alertId" in subject
      ? (await db().alert.count({
          where: { id: subject.alertId, AND: alertScope(actor, "change") },
        })) === 1
      : (await db().person.count({
          where: { id: { in: subject.personIds }, AND: personScope(actor, "change") },
        })) === new Set(subject.personIds).size;
  if (!inScope) throw new NotFound("This is no longer on your caseload, so it cannot be printed.");
  const personIds =
    "alertId" in subject ? await membersOnAlert(db(), subject.alertId) : subject.personIds;
  await recordAccess(actor, "tax.printed", { ...subject, personIds });
}
