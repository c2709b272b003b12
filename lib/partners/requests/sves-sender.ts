import { operator } from "@/lib/access/actor";
import { auditInBulkTransaction } from "@/lib/access/audit";
import { controlId, writeStateData } from "@/lib/core/exchanges/ssa/state-data";
import { type Question, faultIn, writeSvesRequest } from "@/lib/core/exchanges/sves/request-edits";
import type { RequestKind } from "@/lib/core/exchanges/sves/request-kinds";
import { addWorkingDays } from "@/lib/core/values/working-days";
import type { Dispatch, Sender } from "@/lib/partners/contracts/sender";
import { pool } from "@/lib/platform/database";
import {
  ANSWER_DAYS,
  type PersonAskedAbout,
  decryptClaim,
  requireStateCode,
  toQuestion,
  tracesOf,
} from "./question";

const REQUESTS_PER_BATCH = 2000;

const SENDER = operator("system", "sves");

interface QueuedRow extends PersonAskedAbout {
  id: number;
  personId: number;
  externalId: string;
  kind: RequestKind;
  encryptedClaim: Uint8Array | null;
}

interface Checked extends QueuedRow {
  question: Question;
  fault: string | null;
}

/** A relative's request carries no person id, so that its answer is never taken for the person's. */
const SUBJECT = `
  SELECT p.external_id AS "externalId", p.last_name AS "lastName", p.first_name AS "firstName",
         p.middle_name AS "middleName", p.dob, p.sex, p.sealed_ssn AS "encryptedSsn"
  WHERE r.relative_id IS NULL
  UNION ALL
  SELECT '', last_name, first_name, NULL, dob, NULL, sealed_ssn FROM relative WHERE id = r.relative_id`;

/** The edits run again, because the person may have changed since the request was made. */
async function checkQueued(dispatch: Dispatch, afterId: number): Promise<Checked[]> {
  const { rows } = await dispatch.client.query<QueuedRow>(
    `SELECT r.id, r.person_id AS "personId", r.kind, r.sealed_claim AS "encryptedClaim",
            who.*,
            ARRAY(SELECT unnest(programs)::text FROM membership WHERE person_id = p.id) AS programs
     FROM ssa_request r JOIN person p ON p.id = r.person_id, LATERAL (${SUBJECT}) who
     WHERE r.status = 'queued' AND r.id > $1 ORDER BY r.id LIMIT $2`,
    [afterId, REQUESTS_PER_BATCH],
  );
  return rows.map((row) => {
    const question = toQuestion(row, row.kind, decryptClaim(row.encryptedClaim));
    return { ...row, question, fault: faultIn(question, dispatch) };
  });
}

/** Outside the file's transaction, which is undone when nothing is left to send. */
async function leaveOut(requests: readonly Checked[]): Promise<void> {
  if (requests.length === 0) return;
  await pool().query(
    `UPDATE ssa_request r SET status = 'failed', outcome = 'Not sent. ' || unfit.fault
     FROM unnest($1::int[], $2::text[]) AS unfit (id, fault)
     WHERE r.id = unfit.id AND r.status = 'queued'`,
    [requests.map((each) => each.id), requests.map((each) => each.fault)],
  );
}

/** Returns those that nobody has withdrawn since they were read. */
async function markSent(dispatch: Dispatch, requests: readonly Checked[]): Promise<Checked[]> {
  const { client, today, fileId } = dispatch;
  const traces = requests.map((each) => tracesOf(each.question));
  const { rows } = await client.query<{ id: number }>(
    `UPDATE ssa_request r
     SET status = 'sent', sent_on = $1, answer_due_on = $2, ssn_hash = fit.ssn_hash,
         identity_digest = fit.digest
     FROM unnest($3::int[], $4::bytea[], $5::bytea[]) AS fit (id, ssn_hash, digest)
     WHERE r.id = fit.id AND r.status = 'queued' RETURNING r.id`,
    [
      today,
      addWorkingDays(today, ANSWER_DAYS),
      requests.map((each) => each.id),
      traces.map((each) => each.ssnHash),
      traces.map((each) => each.identityDigest),
    ],
  );
  const ids = new Set(rows.map((row) => row.id));
  const sent = requests.filter((each) => ids.has(each.id));
  if (sent.length > 0) {
    const detail = { fileId, personIds: sent.map((each) => each.personId) };
    await auditInBulkTransaction(client, SENDER, "request.sent", detail);
  }
  return sent;
}

export const svesSender: Sender = {
  id: "sves",
  label: "SVES",
  description: "Questions to SSA about SSNs, benefits, citizenship, prison and quarters of work",

  async countDue(database) {
    const { rows } = await database.query<{ count: number }>(
      "SELECT count(*) FROM ssa_request WHERE status = 'queued'",
    );
    return rows[0]!.count;
  },

  async *write(dispatch) {
    const stateCode = requireStateCode(dispatch.policy);
    let batch = await checkQueued(dispatch, 0);
    while (batch.length > 0) {
      await leaveOut(batch.filter((each) => each.fault !== null));
      const fit = batch.filter((each) => each.fault === null);
      const lines = (await markSent(dispatch, fit)).map(({ id, personId, externalId, question }) =>
        writeSvesRequest(
          question,
          stateCode,
          writeStateData(controlId({ id: personId, externalId }), id),
        ),
      );
      yield { lines, records: lines.length };
      batch = await checkQueued(dispatch, batch.at(-1)!.id);
    }
  },
};
