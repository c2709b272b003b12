import { encrypt, hashSsn } from "@/lib/access/encryption";
import { asciiOrBlank, identityFields } from "@/lib/core/exchanges/bendata/identity";
import { bendataRecord } from "@/lib/core/exchanges/bendata/layout";
import { REIMPLEMENTATION, isReimplemented } from "@/lib/core/exchanges/bendex";
import { bendexRecord } from "@/lib/core/exchanges/bendex/layout";
import type { Day } from "@/lib/core/values/day";
import type { ImportListener, MatchedRecord } from "@/lib/partners/contracts/import-listener";
import type { ImportContext } from "@/lib/partners/contracts/source";
import { lockEnrollment } from "./lock-enrollment";
import { FOLLOWED, isFollowed } from "./whom-to-follow";

/** SSA leaves the category blank after some buy-ins, and refuses a record without one. */
const BUY_IN_CATEGORY = "H";

/** The DPA for a record, in SSA's own spelling. Without an SSN it goes by the claim number. */
function deletionOf({ content, reading }: MatchedRecord): string {
  const { claim, person, request } = bendexRecord.read(content).values;
  return bendataRecord.write({
    ...identityFields(person),
    ...(reading.ssn ? { ssn: reading.ssn } : { ssn: claim.account, bic: claim.bic }),
    agency: request.agency,
    category: request.category ?? BUY_IN_CATEGORY,
    action: "DPA",
    controlData: asciiOrBlank(request.controlData),
  });
}

const NOT_FOLLOWED = `
  SELECT (given.rank - 1)::int AS index
  FROM unnest($1::bytea[]) WITH ORDINALITY AS given (ssn_hash, rank)
  WHERE NOT ${isFollowed("given.ssn_hash")}`;

/** A drop that the next file holds anyway counts as queued. One already on its way is left out. */
const SAVE_DROPS = `
  INSERT INTO bendex_correction (file_id, ssn_hash, kind, person_id, sealed_record, queued)
  SELECT $1, given.ssn_hash, CASE WHEN given.person_id IS NULL THEN 'stranger' ELSE 'drop' END,
         given.person_id, given.encrypted,
         EXISTS (SELECT FROM bendex_enrollment WHERE ssn_hash = given.ssn_hash AND action = 'BDA')
  FROM unnest($3::bytea[], $4::int[], $5::bytea[]) AS given (ssn_hash, person_id, encrypted)
  WHERE NOT EXISTS (
    SELECT FROM bendex_enrollment
    WHERE ssn_hash = given.ssn_hash AND action <> 'BDA' AND sent_on >= $2
  )
  ON CONFLICT DO NOTHING`;

/** SSA follows nobody who has no claim, and taking a person back from another state is no repair. */
const SAVE_ADDS = `
  INSERT INTO bendex_correction (file_id, ssn_hash, kind, person_id, queued)
  SELECT $1, p.ssn_hash, 'add', p.id, e.action IS DISTINCT FROM 'BDA'
  FROM (${FOLLOWED}) p
  LEFT JOIN bendex_enrollment e
    ON e.person_id = p.id AND e.ssn_hash = p.ssn_hash AND e.action = 'BDA'
  WHERE NOT EXISTS (SELECT FROM exchange_record WHERE person_id = p.id AND file_id = $1)
    AND (e.sent_on IS NULL OR e.sent_on < $2)
    AND (e.answer IS NULL OR e.answer NOT IN ('no-claim', 'other-state'))
  ON CONFLICT DO NOTHING`;

const KEEP_LATEST_LIST = `
  DELETE FROM bendex_correction WHERE file_id <> (
    SELECT id FROM incoming_file WHERE id = $1 OR variant = $2
    ORDER BY received_on DESC, id DESC LIMIT 1
  )`;

async function saveDrops(
  { client, file }: ImportContext,
  records: readonly MatchedRecord[],
  madeOn: Day,
): Promise<void> {
  // A record that found its person by our id is that person's, though it has no SSN to look up.
  const numbered = records.flatMap((record) => {
    if (record.reading.ssn) return { record, hash: hashSsn(record.reading.ssn) };
    const claimNumber = deletionOf(record).slice(0, bendataRecord.shape.bic.end);
    const isStranger = record.personIds.length === 0 && /^\d{9}\w/.test(claimNumber);
    return isStranger ? { record, hash: hashSsn(claimNumber) } : [];
  });
  const { rows } = await client.query<{ index: number }>(NOT_FOLLOWED, [
    numbered.map((each) => each.hash),
  ]);
  const drops = rows.map(({ index }) => numbered[index]!);
  await client.query(SAVE_DROPS, [
    file.id,
    madeOn,
    drops.map(({ hash }) => hash),
    drops.map(({ record }) => record.personIds[0] ?? null),
    drops.map(({ record }) => encrypt(deletionOf(record))),
  ]);
}

function isCola({ reading }: MatchedRecord): boolean {
  return reading.facts.some((fact) => fact.type === "benefit" && fact.cola);
}

/** Compares everyone whom SSA follows for us with everyone it should (handbook 1.410). */
export function followReimplementation(intake: ImportContext): ImportListener {
  const { client, file } = intake;
  let madeOn: Day | null = null;
  let cola = false;
  return {
    async onBatch(records) {
      cola ||= records.some(isCola);
      const refreshed = cola ? [] : records.filter(({ content }) => isReimplemented(content));
      if (!refreshed[0]) return;
      madeOn ??= refreshed[0].reading.asOf ?? file.receivedOn;
      await lockEnrollment(client);
      await saveDrops(intake, refreshed, madeOn);
    },
    async onEnd() {
      if (madeOn === null) return;
      await client.query(SAVE_ADDS, [file.id, madeOn]);
      await client.query(KEEP_LATEST_LIST, [file.id, REIMPLEMENTATION]);
    },
  };
}
