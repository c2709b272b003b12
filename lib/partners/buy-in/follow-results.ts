import { buyInTable } from "@/lib/core/exchanges/buy-in";
import { storedRow } from "@/lib/core/exchanges/table-exchange";
import { yearOf } from "@/lib/core/values/day";
import { lockEnrollment } from "@/lib/partners/bendata/lock-enrollment";
import type { ImportListener } from "@/lib/partners/contracts/import-listener";
import type { ImportContext } from "@/lib/partners/contracts/source";

const SAVE_LATEST = `
  INSERT INTO buy_in (person_id, status, as_of)
  SELECT DISTINCT ON (person_id) person_id, result, as_of
  FROM unnest($2::int[], $3::int[], $4::text[]) AS given (person_id, line, result)
  JOIN exchange_record USING (person_id, line)
  WHERE file_id = $1 AND NOT 'identity' = ANY(topics)
  ORDER BY person_id, as_of DESC, line DESC
  ON CONFLICT (person_id) DO UPDATE SET status = excluded.status, as_of = excluded.as_of
  WHERE buy_in.as_of <= excluded.as_of`;

/** Keeps CMS's latest word on each person, asked for or not: CMS adds SSI recipients by itself. */
export function followBuyInResults({ client, file, today }: ImportContext): ImportListener {
  return {
    async onBatch(records) {
      const results = records.flatMap(({ personIds, line, content }) => {
        const { result } = storedRow(buyInTable, content, yearOf(today));
        return personIds.map((personId) => ({ personId, line, result }));
      });
      await lockEnrollment(client);
      await client.query(SAVE_LATEST, [
        file.id,
        results.map((each) => each.personId),
        results.map((each) => each.line),
        results.map((each) => each.result),
      ]);
    },
  };
}
