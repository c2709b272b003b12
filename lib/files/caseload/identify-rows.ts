// Gives each staged caseload row the ids under which its person and case are stored.
import type { ImportContext } from "@/lib/partners/contracts/source";
import { mergeReplacedIds } from "./merge-replaced-ids";

/** Without an SSN on both sides, the name and birth date must show that it is the same person. */
const ALIAS_LOST_ZEROS = `
  INSERT INTO person_alias (external_id, person_id, merged, added_by_file)
  SELECT s.external_id, min(p.id), false, $1
  FROM staged s JOIN person p ON ltrim(p.external_id, '0') = ltrim(s.external_id, '0')
  WHERE NOT EXISTS (SELECT FROM person WHERE external_id = s.external_id)
    AND NOT EXISTS (SELECT FROM person_alias WHERE merged_person_id = p.id)
    AND coalesce(p.ssn_hash = s.ssn_hash, p.dob = s.dob AND lower(p.last_name) = lower(s.last_name))
  GROUP BY s.external_id HAVING count(DISTINCT p.id) = 1
  ON CONFLICT DO NOTHING`;

/**
 * A row under an id that was merged away still gives programs. It says who the person is only
 * when no row has the id that stayed, and it has no other SSN.
 */
const USE_STORED_PERSON_IDS = `
  UPDATE staged s SET external_id = p.external_id,
    by_old_id = alias.merged AND (
      p.external_id IN (SELECT external_id FROM staged JOIN person USING (external_id)
                        WHERE person.id IN (SELECT person_id FROM person_alias))
      OR coalesce(s.ssn_hash <> p.ssn_hash, false))
  FROM person_alias alias JOIN person p ON p.id = alias.person_id
  WHERE alias.external_id = s.external_id`;

const USE_STORED_CASE_NUMBERS = `
  UPDATE staged SET case_number = same.stored
  FROM (
    SELECT s.case_number AS given, min(c.number) AS stored
    FROM staged s JOIN person p USING (external_id)
    JOIN membership m ON m.person_id = p.id JOIN agency_case c ON c.id = m.case_id
    WHERE ltrim(c.number, '0') = ltrim(s.case_number, '0')
      AND NOT EXISTS (SELECT FROM agency_case WHERE number = s.case_number)
    GROUP BY s.case_number) AS same
  WHERE staged.case_number = same.given`;

export async function identifyRows(intake: ImportContext): Promise<void> {
  const { client, file } = intake;
  await client.query(ALIAS_LOST_ZEROS, [file.id || null]);
  await mergeReplacedIds(intake);
  await client.query(USE_STORED_PERSON_IDS);
  await client.query(USE_STORED_CASE_NUMBERS);
}
