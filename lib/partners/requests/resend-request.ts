import { type Actor, requirePermission } from "@/lib/access/actor";
import { withAudit } from "@/lib/access/audit";
import type { RequestKind } from "@/lib/core/exchanges/sves/request-kinds";
import { Refusal } from "@/lib/core/values/refusal";
import { findLikeRequest } from "./find-like-request";
import { findRequest, lockRequest } from "./lock-request";
import { askingOccasion, lockPerson, prepareQuestion } from "./prepare-question";
import { decryptClaim } from "./question";
import { stateOf } from "./request-lines";

/** Queues an unanswered or failed request for the next SVES file, a SOLQ query included. */
export async function resendRequest(actor: Actor, requestId: unknown): Promise<void> {
  requirePermission(actor, "ssa.ask");
  const occasion = await askingOccasion();
  await withAudit(actor, async (tx, audit) => {
    // The person first, as when a relative's consent is taken off, or the two could deadlock.
    const { personId } = await findRequest(tx, actor, requestId);
    const person = await lockPerson(tx, actor, personId);
    const request = await lockRequest(tx, actor, requestId);
    const state = stateOf(request, occasion.today);
    if (state !== "unanswered" && state !== "failed") {
      throw new Refusal("Only a request that failed or went unanswered can be sent again.");
    }
    const asked = {
      ...request,
      kind: request.kind as RequestKind,
      claim: decryptClaim(request.encryptedClaim),
    };
    const question = await prepareQuestion(tx, person, asked, occasion);
    const like = await findLikeRequest(tx, request, question, occasion.today);
    // Where a like request is queued already, that one does the asking.
    const status = like?.status === "queued" ? "withdrawn" : "queued";
    await tx.ssaRequest.update({
      where: { id: request.id },
      data: { status, online: false, outcome: null },
    });
    audit("request.resent", { requestId: request.id, personIds: [person.id] });
  });
}
