import { z } from "zod";
import { type Actor, requirePermission } from "@/lib/access/actor";
import { withAudit } from "@/lib/access/audit";
import { UNPROTECTED, caseScope } from "@/lib/access/scope";
import { cleanCell } from "@/lib/core/records/raw-row";
import { parseInput, refuseFields, textInput } from "@/lib/core/values/input";

/** A fixed list, so that nothing about a client is typed into the audit log. */
export const OPENING_REASONS = [
  "Covering for an absent worker",
  "The client has called or come in",
  "A member of my case is on it too",
  "The case is being transferred",
  "A supervisor asked me to",
] as const;

export const OPEN_FOR_HOURS = 8;

const input = z.object({
  number: textInput("The case number", 64),
  reason: z.enum(OPENING_REASONS, "Choose a reason."),
});

/** Lets a worker read, but not change, a case outside their caseload. Gives its number. */
export async function openOtherCase(actor: Actor, given: unknown): Promise<string> {
  requirePermission(actor, "cases.open-other");
  const typed = parseInput(input, given);
  const number = cleanCell(typed.number);
  return withAudit(actor, async (tx, audit) => {
    if ((await tx.case.count({ where: { number, AND: caseScope(actor, "change") } })) > 0)
      return number;
    const found = await tx.case.findFirst({
      where: { number, ...UNPROTECTED },
      include: { members: true },
    });
    if (!found) throw refuseFields({ number: "No case with that number can be opened this way." });
    const { id: userId } = await tx.user.findUniqueOrThrow({ where: { username: actor.username } });
    const grant = { userId, caseId: found.id };
    const until = new Date(Date.now() + OPEN_FOR_HOURS * 60 * 60 * 1000);
    await tx.caseGrant.deleteMany({
      where: { OR: [grant, { userId, until: { lt: new Date() } }] },
    });
    await tx.caseGrant.createMany({ data: { ...grant, until }, skipDuplicates: true });
    const personIds = found.members.map(({ personId }) => personId);
    audit("case.opened-outside", { caseId: found.id, reason: typed.reason, personIds });
    return number;
  });
}
