import { z } from "zod";
import { type Actor, requirePermission } from "@/lib/access/actor";
import { withAudit } from "@/lib/access/audit";
import { idInput, parseInput } from "@/lib/core/values/input";
import { Refusal } from "@/lib/core/values/refusal";
import { CORRECTION_KINDS } from "./corrections";

const input = z.object({ fileId: idInput, kind: z.enum(CORRECTION_KINDS, "Choose a group.") });

/** Puts one group of a reimplementation file's list into the next BENDATA file. Gives its size. */
export async function queueCorrections(actor: Actor, given: unknown): Promise<number> {
  requirePermission(actor, "files.send");
  const { fileId, kind } = parseInput(input, given);
  return withAudit(actor, async (tx, audit) => {
    const { count } = await tx.bendexCorrection.updateMany({
      where: { fileId, kind, queued: false, sentOn: null },
      data: { queued: true },
    });
    if (count === 0) throw new Refusal("Nobody in this group is left to queue. Reload the page.");
    audit("corrections.queued", { fileId, kind, records: count });
    return count;
  });
}
