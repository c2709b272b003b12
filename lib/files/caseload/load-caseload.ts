import { encryptText, hashSsn } from "@/lib/access/encryption";
import { addCasesToAlerts } from "@/lib/caseload/add-cases-to-alerts";
import { withAutomaticRequests } from "@/lib/caseload/automatic-requests";
import { type CaseloadRow, participationProblems } from "@/lib/caseload/caseload-table";
import { ssnShapeIn } from "@/lib/caseload/identifiers";
import { numberDigest } from "@/lib/caseload/number-digest";
import { reassignAlerts } from "@/lib/caseload/reassign-alerts";
import { searchPart } from "@/lib/caseload/search-name";
import type { RowBatch } from "@/lib/partners/contracts/read-rows";
import type { ImportContext, LoadResult } from "@/lib/partners/contracts/source";
import type { CopyValue } from "@/lib/platform/copy";
import { lock } from "@/lib/platform/locks";
import { setAsideConflicts } from "./caseload-conflicts";
import { raiseDuplicateAid } from "./raise-duplicate-aid";
import { saveCases, saveMemberships, savePeople } from "./save-caseload";
import { stageRows } from "./staging";

const STAGED_COLUMNS = `
  case_number text, case_number_hash bytea, office text, worker text,
  address text, city text, state text, zip text, language text, snap_reporting text,
  next_review date,
  external_id text, last_name text, first_name text, middle_name text,
  search_last text, search_first text, search_middle text, dob date, sex text,
  sealed_ssn bytea, ssn_hash bytea, sealed_claim_number bytea, claim_number_digest bytea,
  sealed_alien_number bytea, alien_number_digest bytea, student boolean, protected boolean,
  programs program[], status text, aid_start date, aid_end date`;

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

function toStaged(row: CaseloadRow, caseNumberHash: CopyValue): Record<string, CopyValue> {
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
    programs: row.programs,
    status: row.status,
    aid_start: row.aid_start,
    aid_end: row.aid_end,
  };
}

/** Adds and updates cases, people and their programs, from rows of any origin. */
export async function loadCaseload(
  intake: ImportContext,
  batches: AsyncIterable<RowBatch<CaseloadRow>>,
): Promise<LoadResult> {
  const { client } = intake;
  const hashCaseNumber = caseNumberHasher();
  const absent = await stageRows<CaseloadRow>(intake, batches, {
    columns: STAGED_COLUMNS,
    check: participationProblems,
    toStaged: (row) => toStaged(row, hashCaseNumber(row.case_number)),
  });
  await setAsideConflicts(intake);
  intake.finishReading();

  await lock(client, "matching");
  const reassigned = await saveCases(client, absent);
  intake.reportProgress(0.2);
  let people = {};
  await withAutomaticRequests(intake, async () => {
    people = await savePeople(client, absent);
    intake.reportProgress(0.7);
    await saveMemberships(client, absent);
  });
  if (reassigned.length > 0) await reassignAlerts(client, { caseIds: reassigned }, intake.today);
  if (!intake.request) await addCasesToAlerts(client, "everyone", intake.today);
  return { ...people, ...(await raiseDuplicateAid(intake)) };
}
