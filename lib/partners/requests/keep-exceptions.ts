import { encryptJson, hashSsn } from "@/lib/access/encryption";
import { bendexRecord } from "@/lib/core/exchanges/bendex/layout";
import type { GoodRecord, ImportListener } from "@/lib/partners/contracts/import-listener";
import type { ImportContext } from "@/lib/partners/contracts/source";
import { copyRows } from "@/lib/platform/copy";

export const EXCEPTION_REASONS = {
  "ssn-changed": "The SSN on the case has changed since we asked.",
  "other-ssn": "SSA answered about an SSN that is not on the caseload.",
};

export type ExceptionReason = keyof typeof EXCEPTION_REASONS;

export interface KeptAnswer {
  content: string;
  ssn: string | null;
  lastName: string | null;
  firstName: string | null;
}

export interface Exception {
  record: GoodRecord;
  /** Whom we asked about. */
  personId: number;
  reason: ExceptionReason;
}

export function keepExceptions(
  intake: ImportContext,
  exceptions: readonly Exception[],
): Promise<void> {
  const rows = exceptions.map(({ record: { content, reading }, personId, reason }) => {
    const { ssn, lastName, firstName } = reading;
    const sealed = encryptJson({ content, ssn, lastName, firstName } satisfies KeptAnswer);
    return { person_id: personId, file_id: intake.file.id, reason, sealed };
  });
  return copyRows(intake.client, "unmatched_answer", rows);
}

const ANSWERS_OUR_REQUEST = "D";

function answersOurRequest({ content }: GoodRecord): boolean {
  return content.charAt(bendexRecord.shape.request.shape.origin.start - 1) === ANSWERS_OUR_REQUEST;
}

/** Keeps the unmatched BENDEX records that answer our BENDATA, by its SSN or its control data. */
export function bendexExceptions(intake: ImportContext): ImportListener {
  return {
    async onBatch(records) {
      const strays = records.filter((each) => !each.personIds.length && answersOurRequest(each));
      if (strays.length === 0) return;
      const { rows } = await intake.client.query<Omit<Exception, "record"> & { place: number }>(
        `WITH stray AS (
           SELECT * FROM unnest($1::bytea[], $2::text[]) WITH ORDINALITY AS s (hash, id, place))
         SELECT DISTINCT ON (place) place, person_id AS "personId", reason FROM (
           SELECT place, e.person_id, 'ssn-changed' AS reason
           FROM stray JOIN bendex_enrollment e ON e.ssn_hash = stray.hash
           UNION ALL
           SELECT place, e.person_id, 'other-ssn'
           FROM stray JOIN person p ON p.id = person_named(stray.id)
           JOIN bendex_enrollment e ON e.person_id = p.id
         ) AS found ORDER BY place, reason = 'other-ssn'`,
        [
          strays.map(({ reading }) => reading.ssn && hashSsn(reading.ssn)),
          strays.map(({ reading }) => reading.personId),
        ],
      );
      await keepExceptions(
        intake,
        rows.map(({ place, ...found }) => ({ ...found, record: strays[place - 1]! })),
      );
    },
  };
}
