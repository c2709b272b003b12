import { encryptText, hashSsn } from "@/lib/access/encryption";
import { withAutomaticRequests } from "@/lib/caseload/automatic-requests";
import { type CaseloadRow, participationProblems } from "@/lib/caseload/caseload-table";
import { followPeople } from "@/lib/caseload/follow-people";
import { ssnShapeIn } from "@/lib/caseload/identifiers";
import { numberDigest } from "@/lib/caseload/number-digest";
import { reassignAlerts } from "@/lib/caseload/reassign-alerts";
import { searchPart } from "@/lib/caseload/search-name";
import { PROGRAMS, type Program } from "@/lib/core/rules/programs";
import type { RowBatch } from "@/lib/partners/contracts/read-rows";
import type { ImportContext, LoadResult } from "@/lib/partners/contracts/source";
import type { CopyValue } from "@/lib/platform/copy";
import { lock } from "@/lib/platform/locks";
import { setAsideConflicts } from "./caseload-conflicts";
import { readChangeList, startChangeList } from "./change-list";
import { identifyRows } from "./identify-rows";
import { noteMoves, noteWorkersWhoLeft } from "./note-moves";
import { PassedOverPrograms } from "./passed-over";
import { raiseDuplicateAid } from "./raise-duplicate-aid";
import { saveCases, savePeople } from "./save-caseload";
import { decideSpells, saveSpells } from "./save-spells";
import { findUnsurePeople, stageRows } from "./staging";

const STAGED_COLUMNS = `
  case_number text, case_number_hash bytea, office text, worker text,
  address text, city text, state text, zip text, language text, snap_reporting text,
  next_review date, certified_on date, phone text,
  external_id text, last_name text, first_name text, middle_name text,
  search_last text, search_first text, search_middle text, dob date, sex text,
  sealed_ssn bytea, ssn_hash bytea, sealed_claim_number bytea, claim_number_digest bytea,
  sealed_alien_number bytea, alien_number_digest bytea, student boolean, protected boolean,
  programs program[], status text, aid_start date, aid_end date,
  unknown_program boolean, replaces text, by_old_id boolean`;

/** Remembers the last case, since a case's rows come together and hashing is slow. */
function caseNumberHasher(): (caseNumber: string) => CopyValue {
  let last: { caseNumber: string; hash: CopyValue } | undefined;
  return (caseNumber) => {
    if (last?.caseNumber !== caseNumber) {
      const possibleSsn = ssnShapeIn(caseNumber);
      last = { caseNumber, hash: possibleSsn && hashSsn(possibleSsn) };
    }
    return last.hash;
  };
}

function toStaged(
  row: CaseloadRow,
  programs: Program[],
  caseNumberHash: CopyValue,
): Record<string, CopyValue> {
  return {
    case_number: row.case_number,
    case_number_hash: caseNumberHash,
    office: row.office,
    worker: row.worker,
    address: row.address,
    city: row.city,
    state: row.state,
    zip: row.zip,
    language: row.language,
    snap_reporting: row.snap_reporting,
    next_review: row.next_review,
    certified_on: row.certified_on,
    phone: row.phone,
    external_id: row.person_id,
    last_name: row.last_name,
    first_name: row.first_name,
    middle_name: row.middle_name,
    search_last: searchPart(row.last_name),
    search_first: row.first_name && searchPart(row.first_name),
    search_middle: row.middle_name && searchPart(row.middle_name),
    dob: row.dob,
    sex: row.sex,
    sealed_ssn: encryptText(row.ssn),
    ssn_hash: row.ssn && hashSsn(row.ssn),
    sealed_claim_number: encryptText(row.claim_number),
    claim_number_digest: numberDigest(row.claim_number),
    sealed_alien_number: encryptText(row.alien_number),
    alien_number_digest: numberDigest(row.alien_number),
    student: row.student,
    protected: row.protected,
    programs,
    unknown_program: row.programs.unknown.length > 0,
    replaces: row.replaces,
    status: row.status,
    aid_start: row.aid_start,
    aid_end: row.aid_end,
  };
}

/** A program that we do not know may be a misspelling of the one that seems to have dropped out. */
const PASS_OVER_ROWS = `
  INSERT INTO set_aside_person SELECT line, external_id, false FROM staged WHERE unknown_program;
  DELETE FROM staged WHERE programs = '{}'`;

/** Loads cases, people and their spells, from rows of any origin. */
export async function loadCaseload(
  intake: ImportContext,
  batches: AsyncIterable<RowBatch<CaseloadRow>>,
): Promise<LoadResult> {
  const { client, options, today } = intake;
  const hashCaseNumber = caseNumberHasher();
  const passedOver = new PassedOverPrograms(options.programs ?? PROGRAMS);
  const absent = await stageRows<CaseloadRow>(intake, batches, {
    columns: STAGED_COLUMNS,
    check: participationProblems,
    toStaged: (row) =>
      toStaged(row, passedOver.take(row.programs), hashCaseNumber(row.case_number)),
    idsIn: (row) => [row.person_id, row.replaces],
  });
  await client.query(PASS_OVER_ROWS);
  await setAsideConflicts(intake);
  intake.finishReading();
  if (!intake.request) passedOver.refuseIfMostlyUnknown();

  await lock(client, "matching");
  await startChangeList(client);
  await identifyRows(intake);
  const namelessLine = await findUnsurePeople(client);
  const reassigned = await saveCases(intake, absent);
  intake.reportProgress(0.2);
  await withAutomaticRequests(intake, async () => {
    await savePeople(intake, absent);
    intake.reportProgress(0.5);
    await decideSpells(intake, absent, namelessLine === null);
    await noteMoves(intake);
    await saveSpells(intake);
  });
  intake.reportProgress(0.9);
  await followPeople(
    client,
    { query: "SELECT person_id FROM new_membership WHERE changed" },
    today,
  );
  if (reassigned.length > 0) await reassignAlerts(client, { caseIds: reassigned }, today);
  await noteWorkersWhoLeft(intake);

  const warnings = passedOver.warnings();
  if (namelessLine !== null) {
    warnings.push(
      `Line ${namelessLine} was set aside and could be anybody's, so nobody was closed for being left out.`,
    );
  }
  return { changes: await readChangeList(client), warnings, ...(await raiseDuplicateAid(intake)) };
}
