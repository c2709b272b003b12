import { CASE_NUMBER_IS_SSN } from "@/lib/caseload/identifiers";
import type { ImportContext } from "@/lib/partners/contracts/source";
import { setAsideStaged } from "./staging";

/** Nothing says which of two such rows is right, and merging them could join two people. */
const CONTRADICTIONS = `
  WITH repeated AS MATERIALIZED (
    SELECT line, external_id, ssn_hash, dob, case_number, programs,
      coalesce(status, 'active') AS status, aid_start, aid_end
    FROM staged
    WHERE external_id IN (SELECT external_id FROM staged GROUP BY 1 HAVING count(*) > 1)
  ), each_program AS (
    SELECT *, unnest(programs) AS program FROM repeated
  ), faults AS (
    SELECT array_agg(line) AS lines, 'ssn' AS field, 'give different SSNs' AS reason
    FROM repeated GROUP BY external_id HAVING count(DISTINCT ssn_hash) > 1
    UNION
    SELECT array_agg(line), 'dob', 'give different dates of birth'
    FROM repeated GROUP BY external_id HAVING count(DISTINCT dob) > 1
    UNION
    SELECT array_agg(line), 'status', 'differ in status for one case, program and time'
    FROM each_program GROUP BY external_id, case_number, program, aid_start, aid_end
    HAVING count(DISTINCT status) > 1
  ), worded AS MATERIALIZED (
    SELECT lines, field, format('Rows with this person id %s (lines %s%s).', reason,
      array_to_string(ARRAY(SELECT unnest(lines) ORDER BY 1 LIMIT 5), ', '),
      CASE WHEN cardinality(lines) > 5 THEN ' and more' END) AS message
    FROM faults
  )
  SELECT DISTINCT unnest(lines) AS line, field, message FROM worded`;

/** Every row of such a case is found, since any one of them would create it. */
const CASES_NUMBERED_BY_SSN = `
  SELECT line, 'case_number' AS field, $1::text AS message FROM staged
  WHERE case_number IN (
    SELECT case_number FROM staged WHERE case_number_hash = ssn_hash
    UNION
    SELECT staged.case_number
    FROM staged JOIN person ON person.ssn_hash = staged.case_number_hash
    WHERE person.external_id = staged.external_id
  )`;

/** One old id cannot become two people, and two ids cannot each replace the other. */
const AMBIGUOUS_MERGES = `
  WITH merge AS MATERIALIZED (SELECT line, external_id, replaces FROM staged WHERE replaces <> external_id)
  SELECT DISTINCT merge.line, 'replaces' AS field,
    'Another row merges the same person id in another way.' AS message
  FROM merge JOIN (
    SELECT replaces FROM merge GROUP BY 1 HAVING count(DISTINCT external_id) > 1
    UNION
    SELECT a.replaces FROM merge a JOIN merge b ON (a.external_id, a.replaces) = (b.replaces, b.external_id)
  ) AS ambiguous USING (replaces)`;

/** Sets aside the rows whose fault shows only beside other rows. */
export async function setAsideConflicts(intake: ImportContext): Promise<void> {
  await setAsideStaged(intake, CASES_NUMBERED_BY_SSN, [CASE_NUMBER_IS_SSN]);
  await setAsideStaged(intake, CONTRADICTIONS);
  // Noted first, so that a person whose merge is set aside is not closed for being absent.
  await intake.client.query(`
    INSERT INTO set_aside_person
    SELECT line, replaces, false FROM staged WHERE line IN (SELECT line FROM (${AMBIGUOUS_MERGES}) found)`);
  await setAsideStaged(intake, AMBIGUOUS_MERGES);
}
