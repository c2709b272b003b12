import { type Actor, requirePermission } from "@/lib/access/actor";
import { withAudit } from "@/lib/access/audit";
import { Refusal } from "@/lib/core/values/refusal";
import { lockRequest } from "./lock-request";

/** Takes back a request that has not gone yet, or gives up on one that failed. */
export async function withdrawRequest(actor: Actor, requestId: unknown): Promise<void> {
  requirePermission(actor, "ssa.ask");
  await withAudit(actor, async (tx, audit) => {
    const { id, personId, status } = await lockRequest(tx, actor, requestId);
    if (status === "withdrawn") return;
    if (status !== "queued" && status !== "failed") {
      throw new Refusal("The request has already gone to SSA.");
    }
    await tx.ssaRequest.update({ where: { id }, data: { status: "withdrawn" } });
    audit("request.withdrawn", { requestId: id, personIds: [personId] });
  });
}
