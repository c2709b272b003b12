import { withAudit } from "@/lib/access/audit";
import { db } from "@/lib/platform/database";

export async function endSession(id: string): Promise<void> {
  const session = await db().session.findUnique({ where: { id }, include: { user: true } });
  if (!session) return;
  await withAudit(session.user, async (tx, audit) => {
    await tx.session.deleteMany({ where: { id } });
    audit("session.ended");
  });
}
