import { encrypt, hashSsn } from "@/lib/access/encryption";
import { QUARTERS_LAYOUT } from "@/lib/core/exchanges/quarters/layout";
import { type Result, quartersResult, resultOf } from "@/lib/core/exchanges/request-answers";
import { readSvesResponse } from "@/lib/core/exchanges/sves/response-layouts";
import type { ImportListener } from "@/lib/partners/contracts/import-listener";
import type { ImportContext } from "@/lib/partners/contracts/source";
import { saveResults } from "@/lib/partners/requests/tie-answers";

interface Asked {
  place: number;
  id: number;
  relativeId: number;
  status: string;
}

/** A record counts for a relative only as the answer to a request that was made about them. */
const ASKED = `
  SELECT DISTINCT ON (r.relative_id, place) place, r.id, r.relative_id AS "relativeId", r.status
  FROM unnest($1::bytea[], $2::int[]) WITH ORDINALITY AS answer (hash, request_id, place)
  JOIN ssa_request r ON r.ssn_hash = answer.hash AND r.relative_id IS NOT NULL
  WHERE r.status <> 'withdrawn'
    AND (r.id = answer.request_id OR (answer.request_id IS NULL AND r.status = 'sent'))
  ORDER BY r.relative_id, place, r.id DESC`;

/** `read` says what a record makes of its request, and whether it is worth keeping. */
function follow(
  column: "sealed_quarters" | "sealed_sves",
  read: (content: string) => { result: Result | null; keep: boolean },
): (intake: ImportContext) => ImportListener {
  return (intake) => ({
    async onBatch(records) {
      const { rows } = await intake.client.query<Asked>(ASKED, [
        records.map(({ reading }) => reading.ssn && hashSsn(reading.ssn)),
        records.map(({ reading }) => reading.requestId ?? null),
      ]);
      const answers = rows.map((row) => {
        const { content } = records[row.place - 1]!;
        return { ...row, content, ...read(content) };
      });
      const kept = answers.filter(({ keep }) => keep);
      await intake.client.query(
        `UPDATE relative SET ${column} = answer.encrypted, answered_on = $3
         FROM unnest($1::int[], $2::bytea[]) AS answer (id, encrypted) WHERE relative.id = answer.id`,
        [
          kept.map((each) => each.relativeId),
          kept.map((each) => encrypt(each.content)),
          intake.file.receivedOn,
        ],
      );
      await saveResults(
        intake,
        answers.flatMap(({ id, result, status }) =>
          result && status !== "answered" ? { id, ...result } : [],
        ),
      );
    },
  });
}

export const relativesQuarters = follow("sealed_quarters", (content) => {
  const result = quartersResult(QUARTERS_LAYOUT.read(content).values);
  return { result, keep: result.status === "answered" };
});

/** The SVES answer that comes with a history holds the relative's months of SSI. */
export const relativesSves = follow("sealed_sves", (content) => {
  const response = readSvesResponse(content);
  const result = resultOf(response, "quarters");
  return { result, keep: result === null && response.titleXVI !== null };
});
