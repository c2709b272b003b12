import { z } from "zod";
import { type Actor, requirePermission } from "@/lib/access/actor";
import { withAudit } from "@/lib/access/audit";
import { REQUEST_KIND_IDS } from "@/lib/core/exchanges/sves/request-kinds";
import { blankAsNull, idInput, parseInput } from "@/lib/core/values/input";
import { toDbDate } from "@/lib/platform/dates";
import { findLikeRequest } from "./find-like-request";
import {
  askingOccasion,
  chosenClaim,
  lockPerson,
  prepareQuestion,
  whomInput,
} from "./prepare-question";
import { encryptClaim } from "./question";
import { type RequestLine, findRequestLines } from "./request-lines";

const requestInput = whomInput.extend({
  kind: z.enum(REQUEST_KIND_IDS, "Choose what to ask SSA.").default("benefits"),
  relativeId: blankAsNull(idInput),
});

export interface Requested {
  request: RequestLine;
  /** A like request was there already, so no new one was made. */
  existing: boolean;
}

/** Queues a request for the next SVES file. */
export async function requestSves(actor: Actor, input: unknown): Promise<Requested> {
  requirePermission(actor, "ssa.ask");
  const { kind, relativeId, ...whom } = parseInput(requestInput, input);
  const occasion = await askingOccasion();
  const { today } = occasion;

  const { id, existing } = await withAudit(actor, async (tx, audit) => {
    const person = await lockPerson(tx, actor, whom.personId);
    const claim = chosenClaim(person, whom);
    const question = await prepareQuestion(tx, person, { kind, claim, relativeId }, occasion);
    const like = await findLikeRequest(tx, { personId: person.id, relativeId }, question, today);
    if (like) {
      audit("request.viewed", { requestId: like.id, personIds: [person.id] });
      return { id: like.id, existing: true };
    }
    const made = await tx.ssaRequest.create({
      data: {
        personId: person.id,
        relativeId,
        kind: question.kind,
        encryptedClaim: encryptClaim(claim),
        requestedBy: actor.username,
        requestedOn: toDbDate(today),
      },
    });
    audit("request.made", {
      requestId: made.id,
      kind: made.kind,
      ...(relativeId && { relativeId }),
      personIds: [person.id],
    });
    return { id: made.id, existing: false };
  });
  const [request] = await findRequestLines({ where: { id } }, today);
  return { request: request!, existing };
}
