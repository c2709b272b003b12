import { NAME_SEPARATOR } from "@/lib/caseload/search-name";
import { type SsnChange, afterSsnChanges } from "@/lib/caseload/stored-records/former-ssn";
import { scheduleScreening } from "@/lib/caseload/stored-records/screen-again";
import type { ImportContext } from "@/lib/partners/contracts/source";
import { noteChanges } from "./change-list";
import { rememberRows } from "./undo/replaced-rows";

// Each step folds the staged rows into one for each case or person, updates the stored
// rows that differ and inserts the new ones. In the SQL, `stored` and `incoming` are the two sides.

type Absent = ReadonlySet<string>;

/** The SQL for each column's new value. */
type Assignments = Record<string, string>;

const ROW_ORDER = `status IS NOT DISTINCT FROM 'closed', CASE WHEN status = 'closed' THEN aid_end END DESC, line`;

/** Of several rows, the first that is not blank speaks. A closed spell's row may be old, so it comes last. */
function firstGiven(columns: readonly string[]): string {
  const first = (column: string): string =>
    `(array_agg(${column} ORDER BY ${ROW_ORDER}) FILTER (WHERE ${column} IS NOT NULL))[1] AS ${column}`;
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
  "certified_on",
  "phone",
];

/** Returns the cases whose worker changed. */
export async function saveCases(intake: ImportContext, absent: Absent): Promise<number[]> {
  const { client, file } = intake;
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
  const whereAny = (assignments: Assignments): string =>
    `FROM agency_case AS stored JOIN incoming_case AS incoming USING (number) WHERE ${differs(assignments)}`;
  await rememberRows(intake, "agency_case", `SELECT stored.id ${whereAny(changes)}`);
  const whereOrWho = replacing(absent, ["worker", "address", "city", "state", "zip"]);
  await noteChanges(client, "case-changed", `SELECT NULL, stored.id, NULL ${whereAny(whereOrWho)}`);
  await client.query(`
    UPDATE agency_case AS stored SET ${setClause(changes)}
    FROM incoming_case AS incoming
    WHERE stored.number = incoming.number AND (${differs(changes)});

    INSERT INTO agency_case (${columns}, added_by_file)
    SELECT ${columns}, ${file.id || null}::int FROM incoming_case AS incoming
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

export async function savePeople(intake: ImportContext, absent: Absent): Promise<void> {
  const { client, file, today } = intake;
  const changes: Assignments = {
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
    WHERE by_old_id IS NOT TRUE AND NOT EXISTS (SELECT FROM repeated WHERE external_id = staged.external_id)
    UNION ALL
    SELECT external_id, bool_or(student), bool_or(protected), ${firstGiven(folded)}
    FROM staged JOIN repeated USING (external_id) WHERE by_old_id IS NOT TRUE GROUP BY external_id;
    UPDATE incoming_person SET protected = true
    WHERE external_id IN (SELECT external_id FROM staged WHERE by_old_id AND protected);
    ANALYZE incoming_person (external_id);

    CREATE TEMP TABLE changed_person ON COMMIT DROP AS
    SELECT stored.id, external_id, stored.ssn_hash AS old_ssn, ${changes.ssn_hash} AS new_ssn,
      (stored.dob, stored.ssn_hash, lower(stored.last_name), lower(stored.first_name)) IS DISTINCT FROM
        (${changes.dob}, ${changes.ssn_hash}, lower(${changes.last_name}), lower(${changes.first_name})) AS is_other
    FROM person AS stored JOIN incoming_person AS incoming USING (external_id) WHERE ${differs(changes)}`);
  await rememberRows(intake, "person", "SELECT id FROM changed_person");
  await client.query(`
    UPDATE person AS stored SET ${setClause(changes)}
    FROM incoming_person AS incoming JOIN changed_person changed USING (external_id)
    WHERE stored.id = changed.id;

    WITH added AS (
      INSERT INTO person (${columns}, student, protected, search_name, added_by_file)
      SELECT ${columns}, coalesce(student, false), coalesce(protected, false),
        ${searchNameSql(new Set())}, ${file.id || null}::int
      FROM incoming_person AS incoming
      WHERE NOT EXISTS (SELECT FROM person WHERE external_id = incoming.external_id)
      ORDER BY external_id
      ON CONFLICT DO NOTHING RETURNING id)
    INSERT INTO change (kind, person_id) SELECT 'added', id FROM added`);

  await noteChanges(client, "changed", "SELECT id, NULL, NULL FROM changed_person");
  await noteChanges(
    client,
    "ssn-corrected",
    "SELECT id, NULL, NULL FROM changed_person WHERE old_ssn <> new_ssn",
  );
  const { rows } = await client.query<SsnChange>(
    `SELECT id AS "personId", old_ssn AS from, new_ssn AS to FROM changed_person
     WHERE old_ssn IS DISTINCT FROM new_ssn`,
  );
  await afterSsnChanges(client, rows, today);
  await scheduleScreening(
    client,
    "SELECT id FROM changed_person WHERE is_other UNION ALL SELECT person_id FROM change WHERE kind = 'added'",
    today,
  );
}
