import { type Actor, requirePermission } from "@/lib/access/actor";
import { withAudit } from "@/lib/access/audit";
import { parseId } from "@/lib/core/values/input";
import { NotFound } from "@/lib/core/values/refusal";

export async function deleteMapping(actor: Actor, givenId: unknown): Promise<void> {
  requirePermission(actor, "mappings.manage");
  const id = parseId(givenId);
  await withAudit(actor, async (tx, audit) => {
    const mapping = await tx.mapping.findUnique({ where: { id } });
    const { count } = await tx.mapping.deleteMany({ where: { id } });
    if (!mapping || count === 0) throw new NotFound("The mapping has been deleted already.");
    audit("mapping.deleted", { mappingId: id, source: mapping.source, name: mapping.name });
  });
}
