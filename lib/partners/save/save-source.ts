import { numberDigest } from "@/lib/caseload/number-digest";
import {
  IS_UNFINISHED,
  PROGRESS_COLUMNS,
  type SaveCheckChange,
  writeChanges,
} from "@/lib/caseload/save-check-row";
import { saveTable } from "@/lib/core/exchanges/save/results";
import { OTHER_SOURCE_LABELS } from "@/lib/core/exchanges/source-labels";
import type { Row } from "@/lib/core/records/table";
import type { Name } from "@/lib/core/rules/names/names";
import { advance } from "@/lib/core/rules/save/steps";
import type { SaveProgress } from "@/lib/core/rules/save/vocabulary";
import { groupBy } from "@/lib/core/values/collections";
import type { Day } from "@/lib/core/values/day";
import { readRows } from "@/lib/partners/contracts/read-rows";
import type { ImportContext, Source } from "@/lib/partners/contracts/source";
import { STATUS_NEEDED, lacksStatus, toAnswer } from "./to-answer";

type Result = Row<typeof saveTable.columns>;

interface Asked extends SaveProgress, Name {
  checkId: number;
  digest: string;
  dob: Day;
}

/** Gives the number of results that answer no open verification. */
async function applyResults(intake: ImportContext, results: readonly Result[]): Promise<number> {
  const digests = results.map((result) => numberDigest(result.alien_number)!);
  const { rows } = await intake.client.query<Asked>(
    `SELECT s.id AS "checkId", encode(s.alien_digest, 'hex') AS digest, ${PROGRESS_COLUMNS},
            p.last_name AS "lastName", p.first_name AS "firstName", p.dob
     FROM save_check s JOIN person p ON p.id = s.person_id
     WHERE s.alien_digest = ANY($1) AND ${IS_UNFINISHED} ORDER BY s.id FOR NO KEY UPDATE OF s`,
    [digests],
  );
  const byDigest = groupBy(rows, (row) => row.digest);
  const answered = digests.map((digest) => byDigest.get(digest.toString("hex")) ?? []);
  const changes = results.flatMap((result, index) =>
    answered[index]!.map((check): SaveCheckChange => {
      const answer = toAnswer(result, result.step ?? "initial", check);
      const entry = { type: "answered" as const, ...answer };
      const progress = advance(check, entry, intake);
      // A later row may be about the same check.
      Object.assign(check, progress);
      return { checkId: check.checkId, entry, progress };
    }),
  );
  await writeChanges(intake.client, changes, { today: intake.today, actor: null });
  return answered.filter((checks) => checks.length === 0).length;
}

export const saveSource: Source = {
  id: "save",
  label: OTHER_SOURCE_LABELS.save,
  description: "Answers about immigration status",
  permission: "files.import",
  choices: [],
  table: saveTable,
  async load(intake) {
    let unmatched = 0;
    for await (const { rows } of readRows(intake, saveTable)) {
      for (const row of rows) if (lacksStatus(row.values)) row.problems.push(STATUS_NEEDED);
      const good = rows.filter(({ problems }) => problems.length === 0);
      await intake.count(
        rows.length,
        rows.filter(({ problems }) => problems.length > 0),
      );
      unmatched += await applyResults(
        intake,
        good.map((row) => row.values),
      );
    }
    intake.finishReading();
    return { unmatched };
  },
};
