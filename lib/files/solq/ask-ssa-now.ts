import { Readable } from "node:stream";
import { type Actor, requirePermission } from "@/lib/access/actor";
import { withAudit } from "@/lib/access/audit";
import { SOLQ_IMPORTER } from "@/lib/access/system-actors";
import { controlId, writeStateData } from "@/lib/core/exchanges/ssa/state-data";
import { type Identity, identityOf, plainText } from "@/lib/core/exchanges/sves/request-edits";
import { readSvesResponse } from "@/lib/core/exchanges/sves/response-layouts";
import { SOLQ_ERROR, isAboutThePerson } from "@/lib/core/exchanges/sves/solq/codes";
import { readReply, writeRequest } from "@/lib/core/exchanges/sves/solq/commarea";
import { STANDARD_SHAPE } from "@/lib/core/exchanges/sves/standard-shape";
import { meaningOf } from "@/lib/core/records/code-table";
import { parseInput } from "@/lib/core/values/input";
import { importNow } from "@/lib/files/intake/import-now";
import {
  type AskingOccasion,
  type Whom,
  askingOccasion,
  chosenClaim,
  lockPerson,
  prepareQuestion,
  whomInput,
} from "@/lib/partners/requests/prepare-question";
import { encryptClaim, tracesOf } from "@/lib/partners/requests/question";
import { db } from "@/lib/platform/database";
import { toDbDate } from "@/lib/platform/dates";
import { type Gateway, GatewayFailure, openGateway } from "./gateway";

interface Query {
  requestId: number;
  identity: Identity;
  stateData: string;
}

interface Failure {
  outcome: string;
  /** The fault was not in the person's details, so the overnight file may do better. */
  canQueue: boolean;
}

export type SolqResult = { requestId: number; personId: number } & (
  { answered: true; alertsOpened: number } | ({ answered: false } & Failure)
);

/** The query is on record before it leaves, whatever becomes of it. */
function recordQuery(actor: Actor, whom: Whom, occasion: AskingOccasion): Promise<Query> {
  return withAudit(actor, async (tx, audit) => {
    const person = await lockPerson(tx, actor, whom.personId);
    const claim = chosenClaim(person, whom);
    const question = await prepareQuestion(tx, person, { kind: "benefits", claim }, occasion);
    const today = toDbDate(occasion.today);
    const { id } = await tx.ssaRequest.create({
      data: {
        personId: person.id,
        kind: question.kind,
        online: true,
        status: "sent",
        encryptedClaim: encryptClaim(claim),
        requestedBy: actor.username,
        requestedOn: today,
        sentOn: today,
        answerDueOn: today,
        ...tracesOf(question),
      },
    });
    audit("solq.asked", { requestId: id, personIds: [person.id] });
    const stateData = plainText(writeStateData(controlId(person), id));
    return { requestId: id, identity: identityOf(question), stateData };
  });
}

/** Gives SSA's answer as an SVES response, or why there is none. */
async function exchange(
  gateway: Gateway,
  commarea: Uint8Array,
  { ssn, claimAccount }: Identity,
): Promise<string | Failure> {
  try {
    const reply = readReply(await gateway(commarea));
    if (reply.kind === "error") {
      const outcome = `${meaningOf(SOLQ_ERROR, reply.code)} (SOLQ error ${reply.code}).`;
      return { outcome, canQueue: !isAboutThePerson(reply.code) };
    }
    if (reply.kind === "unreadable") {
      throw new GatewayFailure(`The gateway's answer cannot be read. ${reply.cause}`);
    }
    const echoed = readSvesResponse(reply.svesResponse).standard.request;
    if (claimAccount ? echoed.claimAccount !== claimAccount : echoed.ssn !== ssn) {
      throw new GatewayFailure("The gateway's answer was about someone else, and was not kept.");
    }
    return reply.svesResponse;
  } catch (error) {
    if (error instanceof GatewayFailure) return { outcome: error.message, canQueue: true };
    throw error;
  }
}

/**
 * A SOLQ request has no place for the reference that an SVES response gives back. Putting it in
 * ties the answer to its request, and keeps the same answer twice from being a duplicate file.
 */
function withReference(response: string, stateData: string): string {
  const { start, end } = STANDARD_SHAPE.request.shape.stateData;
  return response.slice(0, start - 1) + stateData + response.slice(end);
}

async function fail(requestId: number, failure: Failure): Promise<Failure> {
  await db().ssaRequest.update({
    where: { id: requestId },
    data: { status: "failed", outcome: failure.outcome },
  });
  return failure;
}

/** Asks through SOLQ, and takes the answer in like any SVES response. */
export async function askSsaNow(
  actor: Actor,
  input: unknown,
  simulator: () => Promise<Gateway>,
): Promise<SolqResult> {
  requirePermission(actor, "ssa.ask");
  const whom = parseInput(whomInput, input);
  const occasion = await askingOccasion();
  const gateway = await openGateway(occasion.policy, simulator);
  const { requestId, identity, stateData } = await recordQuery(actor, whom, occasion);
  const asked = { requestId, personId: whom.personId };

  const commarea = writeRequest({
    query: { ...identity, stateCode: occasion.stateCode, askedBy: plainText(actor.username) },
    agency: occasion.policy.solqAgency,
    stateData,
  });
  const reply = await exchange(gateway, commarea, identity);
  if (typeof reply !== "string") {
    return { ...asked, answered: false, ...(await fail(requestId, reply)) };
  }

  const { alertsOpened, refusal } = await importNow(SOLQ_IMPORTER, {
    source: "sves",
    name: `SOLQ answer ${requestId}`,
    bytes: Readable.from([Buffer.from(`${withReference(reply, stateData)}\n`, "latin1")]),
  });
  const { status, outcome } = await db().ssaRequest.findUniqueOrThrow({ where: { id: requestId } });
  if (status === "answered") return { ...asked, answered: true, alertsOpened };
  const failure = {
    outcome: refusal ?? outcome ?? "SSA answered about someone else. Ask by SSN.",
    canQueue: refusal !== null,
  };
  return { ...asked, answered: false, ...(await fail(requestId, failure)) };
}
