import { hashSsn } from "@/lib/access/encryption";
import { PRISONER_STATUS } from "@/lib/core/exchanges/prisoner/codes";
import { PRISONER_LAYOUT } from "@/lib/core/exchanges/prisoner/layout";
import { QUARTERS_LAYOUT } from "@/lib/core/exchanges/quarters/layout";
import {
  type Result,
  couldAnswer,
  quartersResult,
  resultOf,
} from "@/lib/core/exchanges/request-answers";
import { controlId } from "@/lib/core/exchanges/ssa/state-data";
import type { RequestKind } from "@/lib/core/exchanges/sves/request-kinds";
import { readSvesResponse } from "@/lib/core/exchanges/sves/response-layouts";
import { meaningOf } from "@/lib/core/records/code-table";
import { groupBy } from "@/lib/core/values/collections";
import type { Day } from "@/lib/core/values/day";
import type { ImportListener, MatchedRecord } from "@/lib/partners/contracts/import-listener";
import type { ImportContext } from "@/lib/partners/contracts/source";
import { EXCEPTION_REASONS, type Exception, keepExceptions } from "./keep-exceptions";
import { decryptClaim } from "./question";

interface SentRequest {
  id: number;
  personId: number;
  externalId: string;
  kind: RequestKind;
  status: string;
  online: boolean;
  sentOn: Day;
  encryptedClaim: Uint8Array | null;
  /** In hex. */
  ssnHash: string | null;
}

/** How one source's records answer requests. */
interface Answers {
  /** Asked of a record that lacks our request number. */
  couldAnswer(content: string, request: SentRequest): boolean;
  /** Null when the request must wait for another record. */
  resultOf(content: string, request: SentRequest): Result | null;
}

/** A record, with the hash of its SSN when it matched nobody. */
type Arrival = MatchedRecord & { strayHash: string | null };

async function loadRequests(
  { client }: ImportContext,
  arrivals: Arrival[],
): Promise<SentRequest[]> {
  const { rows } = await client.query<SentRequest>(
    `SELECT r.id, r.person_id AS "personId", p.external_id AS "externalId", r.kind, r.status,
            r.online, r.sent_on AS "sentOn", r.sealed_claim AS "encryptedClaim",
            encode(r.ssn_hash, 'hex') AS "ssnHash"
     FROM ssa_request r JOIN person p ON p.id = r.person_id
     WHERE r.sent_on IS NOT NULL AND r.relative_id IS NULL AND (r.id = ANY ($1::int[]) OR (
       r.status = 'sent' AND (r.person_id = ANY ($2::int[]) OR r.ssn_hash = ANY ($3::bytea[]))))
     ORDER BY r.id`,
    [
      arrivals.flatMap((each) => each.reading.requestId ?? []),
      arrivals.flatMap((each) => each.personIds),
      arrivals.flatMap((each) => (each.strayHash ? Buffer.from(each.strayHash, "hex") : [])),
    ],
  );
  return rows;
}

/** A request number counts only with something else that points to the same person. */
function isAbout({ personIds, reading, strayHash }: Arrival, request: SentRequest): boolean {
  if (personIds.length > 0) return personIds.includes(request.personId);
  const sentId = controlId({ id: request.personId, externalId: request.externalId });
  return reading.personId === sentId || sameSsn(strayHash, request);
}

function sameSsn(hash: string | null, request: SentRequest): boolean {
  return hash !== null && hash === request.ssnHash;
}

function requestFinder(
  requests: SentRequest[],
  answers: Answers,
  receivedOn: Day,
): (arrival: Arrival) => SentRequest | undefined {
  const byId = new Map(requests.map((each) => [each.id, each]));
  const byPerson = groupBy(requests, (each) => each.personId);
  const bySsn = groupBy(requests, (each) => each.ssnHash);
  return (arrival) => {
    const { reading, personIds, strayHash, content } = arrival;
    const numbered = byId.get(reading.requestId ?? 0);
    if (numbered && isAbout(arrival, numbered)) return numbered;
    const theirs = strayHash
      ? bySsn.get(strayHash)
      : personIds.flatMap((id) => byPerson.get(id) ?? []);
    return theirs?.find(
      (each) =>
        each.status === "sent" &&
        !each.online &&
        each.sentOn <= (reading.asOf ?? receivedOn) &&
        answers.couldAnswer(content, each),
    );
  };
}

export async function saveResults(
  intake: ImportContext,
  results: (Result & { id: number })[],
): Promise<void> {
  if (results.length === 0) return;
  await intake.client.query(
    `UPDATE ssa_request r
     SET status = result.status::request_status, outcome = result.outcome, answered_on = $2
     FROM json_to_recordset($1) AS result (id int, status text, outcome text)
     WHERE r.id = result.id`,
    [
      JSON.stringify([...new Map(results.map((each) => [each.id, each])).values()]),
      intake.file.receivedOn,
    ],
  );
}

async function tie(intake: ImportContext, answers: Answers, arrivals: Arrival[]): Promise<void> {
  const find = requestFinder(await loadRequests(intake, arrivals), answers, intake.file.receivedOn);
  const results: (Result & { id: number })[] = [];
  const exceptions: Exception[] = [];
  for (const arrival of arrivals) {
    const request = find(arrival);
    if (!request) continue;
    let result: Result | null;
    if (arrival.personIds.length > 0) {
      result = answers.resultOf(arrival.content, request);
    } else {
      const reason = sameSsn(arrival.strayHash, request) ? "ssn-changed" : "other-ssn";
      exceptions.push({ record: arrival, personId: request.personId, reason });
      result = { status: "failed", outcome: EXCEPTION_REASONS[reason] };
    }
    // The first answer stands. A failure must not undo a resend or a withdrawal made since.
    const counts =
      result?.status === "answered" ? request.status !== "answered" : request.status === "sent";
    if (!result || !counts) continue;
    request.status = result.status;
    results.push({ id: request.id, ...result });
  }
  await saveResults(intake, results);
  await keepExceptions(intake, exceptions);
}

function follow(answers: Answers): (intake: ImportContext) => ImportListener {
  return (intake) => ({
    onBatch(records) {
      const arrivals = records.map((record) => {
        const ssn = record.personIds.length === 0 ? record.reading.ssn : null;
        return { ...record, strayHash: ssn && hashSsn(ssn).toString("hex") };
      });
      return tie(intake, answers, arrivals);
    },
  });
}

export const tieSvesAnswers = follow({
  couldAnswer: (content, { kind, encryptedClaim }) =>
    couldAnswer(readSvesResponse(content), { kind, claim: decryptClaim(encryptedClaim) }),
  resultOf: (content, { kind }) => resultOf(readSvesResponse(content), kind),
});

export const tiePrisonerAnswers = follow({
  couldAnswer: (_, { kind }) => kind === "prisoner",
  resultOf(content, { kind }) {
    const { status, start } = PRISONER_LAYOUT.read(content).values.confinement;
    if (kind !== "prisoner" || status === null) return null;
    const outcome = start ? "SSA has a record of confinement" : meaningOf(PRISONER_STATUS, status);
    return { status: "answered", outcome: `${outcome}.` };
  },
});

export const tieQuartersAnswers = follow({
  couldAnswer: (_, { kind }) => kind === "quarters",
  resultOf: (content, { kind }) =>
    kind === "quarters" ? quartersResult(QUARTERS_LAYOUT.read(content).values) : null,
});
