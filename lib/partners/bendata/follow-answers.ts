import { parseCommunication } from "@/lib/core/exchanges/bendex/communication";
import { bendexRecord } from "@/lib/core/exchanges/bendex/layout";
import type { ImportListener, MatchedRecord } from "@/lib/partners/contracts/import-listener";
import type { ImportContext } from "@/lib/partners/contracts/source";
import { copyRows } from "@/lib/platform/copy";
import { lockEnrollment } from "./lock-enrollment";

type Answer = "claim" | "no-claim" | "stopped" | "other-state";

const ANSWERS = new Map<string, Answer>([
  ["NOTITLE2", "no-claim"],
  ["NO FILE", "no-claim"],
  ["B-I TERM", "stopped"],
  ["NO DEX", "stopped"],
  ["CF", "other-state"],
]);

const MESSAGE = bendexRecord.shape.claim.shape.communication;

function answerIn({ content, reading }: MatchedRecord): Answer | undefined {
  const { code } = parseCommunication(content.slice(MESSAGE.start - 1, MESSAGE.end));
  const hasClaim = reading.facts.some((fact) => fact.type === "benefit");
  return ANSWERS.get(code) ?? (hasClaim ? "claim" : undefined);
}

const CREATE_GIVEN = `
  CREATE TEMP TABLE bendex_answer (person_id int, line int, answer text) ON COMMIT DROP`;

const SAVE_LATEST = `
  UPDATE bendex_enrollment e SET answer = latest.answer, answered_on = latest.as_of
  FROM (
    SELECT DISTINCT ON (r.person_id) r.person_id, r.as_of, given.answer
    FROM bendex_answer given
    JOIN exchange_record r
      ON r.person_id = given.person_id AND r.file_id = $1 AND r.line = given.line
    WHERE NOT 'identity' = ANY(r.topics)
      AND given.person_id IN (SELECT person_id FROM bendex_enrollment WHERE action = 'BDA')
    ORDER BY r.person_id, r.as_of DESC, r.line DESC
  ) latest
  WHERE e.person_id = latest.person_id AND e.action = 'BDA'
    AND (e.answered_on IS NULL OR e.answered_on <= latest.as_of)`;

/** Notes what SSA last said about each person we sent, which decides when to ask again. */
export function followBendexAnswers({ client, file }: ImportContext): ImportListener {
  let created: Promise<unknown> | undefined;
  return {
    async onBatch(records) {
      const given = records.flatMap((record) => {
        const [answer, line] = [answerIn(record), record.line];
        return answer ? record.personIds.map((id) => ({ person_id: id, line, answer })) : [];
      });
      await (created ??= client.query(CREATE_GIVEN));
      await copyRows(client, "bendex_answer", given);
    },
    // Only now, so that the lock lets two files be read at once.
    async onEnd() {
      if (!created) return;
      await lockEnrollment(client);
      await client.query("ANALYZE bendex_answer");
      await client.query(SAVE_LATEST, [file.id]);
    },
  };
}
