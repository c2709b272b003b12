import type { PoolClient } from "pg";
import { NAME_SEPARATOR } from "@/lib/caseload/search-name";
import type { LoadResult } from "@/lib/partners/contracts/source";

// Each step folds the staged rows into one for each case, person or membership, updates the stored
// rows that differ and inserts the new ones. In the SQL, `stored` and `incoming` are the two sides.

type Absent = ReadonlySet<string>;

/** The SQL for each column's new value. */
type Assignments = Record<string, string>;

/** Of several rows, the first that is not blank speaks for the case or the person. */
function firstGiven(columns: readonly string[]): string {
  const first = (column: string): string =>
    `(array_agg(${column} ORDER BY line) FILTER (WHERE ${column} IS NOT NULL))[1] AS ${column}`;
  return columns.map(first).join(", ");
}

function keeping(column: string): string {
  return `coalesce(incoming.${column}, stored.${column})`;
}

/** A blank cell clears what is stored, and a column that the origin lacks does not. */
function newValue(absent: Absent, column: string, storedAs = column): string {
  return absent.has(column) ? keeping(storedAs) : `incoming.${storedAs}`;
}

function replacing(absent: Absent, columns: readonly string[]): Assignments {
  return Object.fromEntries(columns.map((column) => [column, newValue(absent, column)]));
}

function setClause(assignments: Assignments): string {
  return Object.entries(assignments)
    .map(([column, value]) => `${column} = ${value}`)
    .join(", ");
}

/** Encrypted columns differ even when their content does not; their hashes speak for them. */
function differs(assignments: Assignments): string {
  return Object.entries(assignments)
    .filter(([column]) => !column.startsWith("sealed_"))
    .map(([column, value]) => `stored.${column} IS DISTINCT FROM ${value}`)
    .join(" OR ");
}

const CASE_COLUMNS = [
  "worker",
  "address",
  "city",
  "state",
  "zip",
  "language",
  "snap_reporting",
  "next_review",
];

/** Returns the cases whose worker changed. */
export async function saveCases(client: PoolClient, absent: Absent): Promise<number[]> {
  await client.query(`
    INSERT INTO office (name)
    SELECT DISTINCT ON (lower(name)) name
    FROM (SELECT office AS name, min(line) AS line FROM staged GROUP BY 1) AS named
    WHERE name IS NOT NULL AND lower(name) NOT IN (SELECT lower(name) FROM office)
    ORDER BY lower(name), line
    ON CONFLICT DO NOTHING;

    CREATE TEMP TABLE incoming_case ON COMMIT DROP AS
    SELECT folded.*, known.id AS office_id
    FROM (
      SELECT case_number AS number, ${firstGiven(["office", ...CASE_COLUMNS])}
      FROM staged GROUP BY case_number
    ) AS folded
    LEFT JOIN (SELECT lower(name) AS name, min(id) AS id FROM office GROUP BY 1) AS known
      ON known.name = lower(folded.office);
    ANALYZE incoming_case (number, worker);

    INSERT INTO app_user (username, name, status, roles)
    SELECT worker, worker, 'expected', '{}' FROM (SELECT DISTINCT worker FROM incoming_case) AS named
    WHERE worker IS NOT NULL AND NOT EXISTS (SELECT FROM app_user WHERE username = worker)
    ON CONFLICT DO NOTHING`);

  const reassigned = await client.query<{ id: number }>(`
    SELECT stored.id FROM agency_case AS stored JOIN incoming_case AS incoming USING (number)
    WHERE ${differs(replacing(absent, ["worker"]))}`);

  const changes = {
    ...replacing(absent, CASE_COLUMNS),
    office_id: newValue(absent, "office", "office_id"),
  };
  const columns = ["number", ...Object.keys(changes)].join(", ");
  await client.query(`
    UPDATE agency_case AS stored SET ${setClause(changes)}
    FROM incoming_case AS incoming
    WHERE stored.number = incoming.number AND (${differs(changes)});

    INSERT INTO agency_case (${columns})
    SELECT ${columns} FROM incoming_case AS incoming
    WHERE NOT EXISTS (SELECT FROM agency_case WHERE number = incoming.number)
    ON CONFLICT DO NOTHING`);
  return reassigned.rows.map((row) => row.id);
}

const PERSON_COLUMNS = [
  "last_name",
  "first_name",
  "middle_name",
  "dob",
  "sex",
  "sealed_ssn",
  "ssn_hash",
  "sealed_claim_number",
  "claim_number_digest",
  "sealed_alien_number",
  "alien_number_digest",
];

/** The last, first and middle parts, each of which follows its name. */
function searchNameSql(absent: Absent): string {
  const parts = ["last", "first", "middle"].map((part, index) => {
    const stored = `split_part(stored.search_name, '${NAME_SEPARATOR}', ${index + 1})`;
    return `coalesce(incoming.search_${part}, ${absent.has(`${part}_name`) ? stored : "''"})`;
  });
  return `concat_ws('${NAME_SEPARATOR}', ${parts.join(", ")})`;
}

export async function savePeople(
  client: PoolClient,
  absent: Absent,
): Promise<Pick<LoadResult, "peopleAdded" | "peopleChanged">> {
  const changes = {
    ...replacing(absent, ["last_name", "first_name", "middle_name", "dob", "sex"]),
    student: `coalesce(${newValue(absent, "student")}, false)`,
    search_name: searchNameSql(absent),
    sealed_claim_number: newValue(absent, "claim_number", "sealed_claim_number"),
    claim_number_digest: newValue(absent, "claim_number", "claim_number_digest"),
    sealed_alien_number: newValue(absent, "alien_number", "sealed_alien_number"),
    alien_number_digest: newValue(absent, "alien_number", "alien_number_digest"),
    // A blank must not stop a person's matches, or expose someone who is in hiding.
    sealed_ssn: keeping("sealed_ssn"),
    ssn_hash: keeping("ssn_hash"),
    protected: keeping("protected"),
  };
  const columns = ["external_id", ...PERSON_COLUMNS].join(", ");
  const folded = [...PERSON_COLUMNS, "search_last", "search_first", "search_middle"];
  await client.query(`
    CREATE TEMP TABLE incoming_person ON COMMIT DROP AS
    WITH repeated AS MATERIALIZED (SELECT external_id FROM staged GROUP BY 1 HAVING count(*) > 1)
    SELECT external_id, student, protected, ${folded.join()} FROM staged
    WHERE NOT EXISTS (SELECT FROM repeated WHERE external_id = staged.external_id)
    UNION ALL
    SELECT external_id, bool_or(student), bool_or(protected), ${firstGiven(folded)}
    FROM staged JOIN repeated USING (external_id) GROUP BY external_id;
    ANALYZE incoming_person (external_id)`);
  const changed = await client.query(`
    UPDATE person AS stored SET ${setClause(changes)}
    FROM incoming_person AS incoming
    WHERE stored.external_id = incoming.external_id AND (${differs(changes)})`);
  const added = await client.query(`
    INSERT INTO person (${columns}, student, protected, search_name)
    SELECT ${columns}, coalesce(student, false), coalesce(protected, false),
      ${searchNameSql(new Set())}
    FROM incoming_person AS incoming
    WHERE NOT EXISTS (SELECT FROM person WHERE external_id = incoming.external_id)
    ORDER BY external_id
    ON CONFLICT DO NOTHING`);
  return { peopleAdded: added.rowCount!, peopleChanged: changed.rowCount! };
}

/**
 * Some systems write a row for each program. Those rows are added together, and closed programs
 * count only when the person has no other on the case.
 */
export async function saveMemberships(client: PoolClient, absent: Absent): Promise<void> {
  const changes = {
    ...replacing(absent, ["programs", "aid_start", "aid_end"]),
    status: `coalesce(${newValue(absent, "status")}, 'active')`,
  };
  const columns = "person_id, case_id, programs, aid_start, aid_end";
  await client.query(`
    CREATE TEMP TABLE incoming_membership ON COMMIT DROP AS
    SELECT DISTINCT ON (person.id, agency_case.id)
      person.id AS person_id, agency_case.id AS case_id,
      array_agg(DISTINCT program) AS programs,
      nullif(min(coalesce(status, '')), '') AS status, -- blank and "active" sort first
      nullif(min(coalesce(aid_start, '-infinity')), '-infinity') AS aid_start,
      nullif(max(coalesce(aid_end, 'infinity')), 'infinity') AS aid_end
    FROM staged
    JOIN person USING (external_id)
    JOIN agency_case ON agency_case.number = staged.case_number
    CROSS JOIN unnest(staged.programs) AS program
    GROUP BY person.id, agency_case.id, status IS NOT DISTINCT FROM 'closed'
    ORDER BY person.id, agency_case.id, status IS NOT DISTINCT FROM 'closed';
    ANALYZE incoming_membership (person_id, case_id);

    UPDATE membership AS stored SET ${setClause(changes)}
    FROM incoming_membership AS incoming
    WHERE (stored.person_id, stored.case_id) = (incoming.person_id, incoming.case_id)
      AND (${differs(changes)});

    INSERT INTO membership (${columns}, status)
    SELECT ${columns}, coalesce(status, 'active') FROM incoming_membership AS incoming
    WHERE NOT EXISTS (
      SELECT FROM membership WHERE (person_id, case_id) = (incoming.person_id, incoming.case_id)
    )
    ON CONFLICT DO NOTHING`);
}
