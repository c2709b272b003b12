import { operator } from "@/lib/access/actor";
import { auditInBulkTransaction } from "@/lib/access/audit";
import { decryptText } from "@/lib/access/encryption";
import {
  PROGRESS_COLUMNS,
  REQUEST_COLUMN,
  type SaveCheckChange,
  decryptRequest,
  writeChanges,
} from "@/lib/caseload/save-check-row";
import {
  type SaveRequest,
  isSaveCounty,
  writeSaveRequest,
} from "@/lib/core/exchanges/save/write-request";
import { advance } from "@/lib/core/rules/save/steps";
import type { SaveProgress } from "@/lib/core/rules/save/vocabulary";
import { Refusal } from "@/lib/core/values/refusal";
import { isNeverIssued } from "@/lib/core/values/ssn";
import type { Dispatch, Sender } from "@/lib/partners/contracts/sender";

interface Queued extends SaveProgress, Omit<SaveRequest, "alienNumber" | "ssn" | "caseSsn"> {
  checkId: number;
  personId: number;
  encryptedRequest: Buffer;
  encryptedSsn: Buffer | null;
  encryptedCaseSsn: Buffer | null;
}

const QUEUED = `
  SELECT s.id AS "checkId", s.person_id AS "personId", ${PROGRESS_COLUMNS}, ${REQUEST_COLUMN},
         p.last_name AS "lastName", p.first_name AS "firstName", p.middle_name AS "middleName",
         p.dob, p.sex, p.sealed_ssn AS "encryptedSsn", c.number AS "caseNumber", m.programs::text[],
         coalesce(m.aid_start, s.opened_on) AS "appliedOn",
         (SELECT head.sealed_ssn FROM save_check earlier JOIN person head ON head.id = earlier.person_id
          WHERE earlier.case_id = s.case_id AND earlier.transaction = 'AP20'
          ORDER BY earlier.id LIMIT 1) AS "encryptedCaseSsn"
  FROM save_check s JOIN person p ON p.id = s.person_id JOIN agency_case c ON c.id = s.case_id
  JOIN membership m ON m.person_id = s.person_id AND m.case_id = s.case_id
  WHERE s.state = 'queued' ORDER BY s.case_id, p.dob, s.id FOR NO KEY UPDATE OF s`;

function writeAll(
  rows: readonly Queued[],
  dispatch: Dispatch,
): (SaveCheckChange & { line: string })[] {
  const { policy, today, training } = dispatch;
  const openedUnder = new Map<string, string | null>();
  return rows.map((row) => {
    const { alienNumber, applicantMatch } = decryptRequest(row);
    const own = decryptText(row.encryptedSsn);
    const ssn = applicantMatch && own && (training || !isNeverIssued(own)) ? own : null;
    const caseSsn = openedUnder.get(row.caseNumber) ?? decryptText(row.encryptedCaseSsn);
    const { transaction, line } = writeSaveRequest(
      { ...row, alienNumber: alienNumber!, ssn, caseSsn },
      { county: policy.countyCode, today },
    );
    if (transaction === "AP20") openedUnder.set(row.caseNumber, ssn);
    const entry = { type: "sent" as const, transaction };
    return { checkId: row.checkId, line, entry, progress: advance(row, entry, dispatch) };
  });
}

export const saveSender: Sender = {
  id: "save",
  label: "SAVE",
  description: "Requests to verify immigration status, in California's batch records",

  async countDue(database) {
    const { rows } = await database.query<{ count: number }>(
      "SELECT count(*) FROM save_check WHERE state = 'queued'",
    );
    return rows[0]!.count;
  },

  async *write(dispatch) {
    const { client, policy, today, fileId } = dispatch;
    const { rows } = await client.query<Queued>(QUEUED);
    if (rows.length === 0) return;
    if (!isSaveCounty(policy.countyCode)) {
      throw new Refusal("The SAVE file needs a county code from 01 to 58. Set countyCode.");
    }
    const changes = writeAll(rows, dispatch);
    await writeChanges(client, changes, { today, actor: null });
    const detail = { fileId, personIds: rows.map((row) => row.personId) };
    await auditInBulkTransaction(client, operator("system", "save"), "save.sent", detail);
    yield { lines: changes.map(({ line }) => line), records: changes.length };
  },
};
