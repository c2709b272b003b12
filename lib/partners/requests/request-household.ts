import { z } from "zod";
import { type Actor, requirePermission } from "@/lib/access/actor";
import { caseScope } from "@/lib/access/scope";
import { MEMBER_ORDER } from "@/lib/caseload/household";
import { fullName } from "@/lib/core/rules/client";
import { idInput, parseInput } from "@/lib/core/values/input";
import { NotFound, Refusal } from "@/lib/core/values/refusal";
import { db } from "@/lib/platform/database";
import { requestSves } from "./request-sves";

export interface HouseholdRequests {
  asked: number;
  /** Those about whom a like request was there already. */
  existing: number;
  refused: { name: string; reason: string }[];
}

/** Queues a request about benefits for each active member of a case. */
export async function requestHousehold(actor: Actor, given: unknown): Promise<HouseholdRequests> {
  requirePermission(actor, "ssa.ask");
  const { caseId } = parseInput(z.object({ caseId: idInput }), given);
  const members = await db().membership.findMany({
    where: { caseId, status: { not: "closed" }, case: caseScope(actor, "change") },
    select: { person: { select: { id: true, firstName: true, lastName: true } } },
    orderBy: MEMBER_ORDER,
  });
  if (members.length === 0) throw new NotFound("That case has no active member on your caseload.");
  const result: HouseholdRequests = { asked: 0, existing: 0, refused: [] };
  for (const { person } of members) {
    try {
      const { existing } = await requestSves(actor, { personId: person.id });
      result[existing ? "existing" : "asked"]++;
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      result.refused.push({ name: fullName(person), reason: error.message });
    }
  }
  return result;
}
