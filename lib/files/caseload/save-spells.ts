// Applies the staged rows to people's spells. SQL finds the memberships that may change, and
// `applySpellRows` decides each of them.
import { isDeepStrictEqual } from "node:util";
import { SPELL_COLUMNS, spellColumns } from "@/lib/caseload/stored-spells";
import { type RowsMeaning, type SpellRow, applySpellRows } from "@/lib/core/rules/apply-spell-rows";
import { PROGRAMS, isActive } from "@/lib/core/rules/programs";
import { type Spell, inOrder, programsIn } from "@/lib/core/rules/spells";
import type { ImportContext } from "@/lib/partners/contracts/source";
import { type CopyValue, copyRows } from "@/lib/platform/copy";
import { inCursorBatches } from "@/lib/platform/cursor";
import { rememberRows } from "./undo/replaced-rows";

const MEMBERSHIPS_PER_BATCH = 5000;

interface Candidate {
  personId: number;
  caseId: number;
  stored: Spell[] | null;
  rows: SpellRow[];
  digest: Buffer | null;
  unsure: boolean;
}

/** The digest covers all that decides the result but the day, so the same rows are skipped next time. */
const INCOMING = `
  CREATE TEMP TABLE incoming_membership ON COMMIT DROP AS
  SELECT *, decode(md5(rows::text || unsure || $1::text), 'hex') AS digest FROM (
    SELECT person.id AS person_id, agency_case.id AS case_id,
      person.id IN (SELECT person_id FROM unsure) AS unsure,
      json_agg(json_build_object('programs', programs, 'status', status, 'start', aid_start, 'end', aid_end)
               ORDER BY aid_start, aid_end, programs, status) AS rows
    FROM staged JOIN person USING (external_id)
    JOIN agency_case ON agency_case.number = staged.case_number
    GROUP BY person.id, agency_case.id) AS folded`;

const WITH_NEW_ROWS = `
  SELECT person_id AS "personId", case_id AS "caseId", m.spells AS stored, rows, digest, unsure
  FROM incoming_membership LEFT JOIN membership m USING (person_id, case_id)
  WHERE m.rows_digest IS DISTINCT FROM digest`;

const ABSENT = `
  SELECT person_id, case_id, spells, '[]', NULL, false FROM membership m
  WHERE status <> 'closed'
    AND NOT EXISTS (SELECT FROM incoming_membership WHERE (person_id, case_id) = (m.person_id, m.case_id))
    AND NOT EXISTS (SELECT FROM unsure WHERE person_id = m.person_id)`;

function decide(candidate: Candidate, meaning: RowsMeaning): Record<string, CopyValue>[] {
  const { personId, caseId, stored, rows, digest, unsure } = candidate;
  const spells = applySpellRows(stored ?? [], rows, {
    ...meaning,
    complete: meaning.complete && !unsure,
  });
  const changed = !stored || !isDeepStrictEqual(inOrder(spells), stored);
  if (!changed && digest === null) return [];
  const active = programsIn(spells.filter(isActive));
  const dropped = programsIn(stored?.filter(isActive) ?? []).filter(
    (program) => !active.includes(program) && !rows.some((row) => row.programs.includes(program)),
  );
  return [
    {
      person_id: personId,
      case_id: caseId,
      changed,
      dropped,
      rows_digest: digest,
      ...spellColumns(spells),
    },
  ];
}

/**
 * Works out the new spells into the temporary table `new_membership`, and changes nothing yet. Its
 * column `dropped` has the programs that end only because the file leaves them out.
 */
export async function decideSpells(
  { client, file, options }: ImportContext,
  absent: ReadonlySet<string>,
  complete: boolean,
): Promise<void> {
  const reading = {
    programs: options.programs ?? PROGRAMS,
    full: options.full ?? false,
    complete,
    hasStatus: !absent.has("status"),
    hasEnd: !absent.has("aid_end"),
  };
  await client.query(INCOMING, [JSON.stringify(reading)]);
  await client.query(`
    ANALYZE incoming_membership (person_id, case_id);
    CREATE TEMP TABLE new_membership (LIKE membership, changed bool, dropped program[]) ON COMMIT DROP`);
  const candidates =
    reading.full && complete ? `${WITH_NEW_ROWS} UNION ALL ${ABSENT}` : WITH_NEW_ROWS;
  const meaning = { ...reading, receivedOn: file.receivedOn };
  for await (const batch of inCursorBatches<Candidate>(client, candidates, MEMBERSHIPS_PER_BATCH)) {
    await copyRows(
      client,
      "new_membership",
      batch.flatMap((each) => decide(each, meaning)),
    );
  }
  await client.query("ANALYZE new_membership (person_id, case_id, changed)");
}

/** The people whose spells change, other than those whom the file adds. */
export const CHANGED_PEOPLE = `
  SELECT person_id FROM new_membership WHERE changed
  EXCEPT SELECT person_id FROM change WHERE kind = 'added'`;

export async function saveSpells(intake: ImportContext): Promise<void> {
  await rememberRows(intake, "membership", CHANGED_PEOPLE);
  const columns = [...SPELL_COLUMNS, "rows_digest"];
  await intake.client.query(`
    INSERT INTO membership (person_id, case_id, ${columns.join()})
    SELECT person_id, case_id, ${columns.join()} FROM new_membership
    ON CONFLICT (person_id, case_id) DO UPDATE
    SET ${columns.map((column) => `${column} = excluded.${column}`).join()}`);
}
