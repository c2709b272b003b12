// SQL for the people whom BENDEX should follow: active, with an SSN, and not for GA alone.

const ON_FEDERAL_PROGRAM = `m.status <> 'closed' AND m.programs && '{SNAP,TANF,MEDICAID}'`;

/** Each of them, with the category of assistance of all their cases together (handbook 1.060). */
export const FOLLOWED = `
  SELECT p.id, p.ssn_hash, p.sealed_ssn, p.sealed_claim_number, p.claim_number_digest,
         sha256(convert_to(
           ROW(p.last_name, p.first_name, left(p.middle_name, 1), p.dob, p.sex)::text, 'UTF8'
         )) AS identity,
         CASE WHEN tanf AND snap THEN 'J' WHEN tanf THEN 'C' WHEN snap AND medicaid THEN 'K'
              WHEN snap THEN 'F' ELSE 'N' END AS category
  FROM person p
  JOIN (
    SELECT person_id, bool_or('SNAP' = ANY(programs)) AS snap,
           bool_or('TANF' = ANY(programs)) AS tanf, bool_or('MEDICAID' = ANY(programs)) AS medicaid
    FROM membership m WHERE ${ON_FEDERAL_PROGRAM} GROUP BY person_id
  ) aid ON aid.person_id = p.id
  WHERE p.ssn_hash IS NOT NULL`;

/** SSA follows an SSN, not our person, so a deletion waits until nobody under it is on aid. */
export function isFollowed(ssnHashColumn: string): string {
  return `EXISTS (
    SELECT FROM person holder JOIN membership m ON m.person_id = holder.id
    WHERE holder.ssn_hash = ${ssnHashColumn} AND ${ON_FEDERAL_PROGRAM})`;
}
