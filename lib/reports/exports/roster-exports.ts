import { recordAccess } from "@/lib/access/audit";
import { inBatches } from "@/lib/core/values/collections";
import { Refusal } from "@/lib/core/values/refusal";
import { BATCH_SIZE, type ExportRow } from "@/lib/platform/export-rows";
import { type Export, withDecimals } from "@/lib/reports/export";
import type { CaseLine, MatchRoster, Sheet } from "@/lib/reports/rosters/match-roster";
import { MATCH_ROSTERS, rosterExportName } from "@/lib/reports/rosters/match-rosters";
import { selectLines } from "@/lib/reports/rosters/select-lines";

function toRow(line: CaseLine, moneyColumns: readonly string[]): ExportRow {
  const { caseNumber, caseName, worker, who, detail, amounts, prompts, alerts, clearedBy } = line;
  const cells = {
    caseNumber,
    caseName,
    worker: worker?.username ?? null,
    who,
    detail,
    ...Object.fromEntries(moneyColumns.map((key, at) => [key, amounts[at] ?? null])),
    prompts: prompts.join(" ") || null,
    alertIds: alerts.map(({ id }) => id).join("; ") || null,
    clearedBy,
  };
  return withDecimals(cells, moneyColumns);
}

function sheetExport(roster: MatchRoster, sheet: Sheet): Export {
  const moneyColumns = Object.keys(sheet.amountLabels);
  return {
    permission: "alerts.supervise",
    columns: [
      ...["month", "caseNumber", "caseName", "worker", "who", "detail"],
      ...moneyColumns,
      ...["prompts", "alertIds", "clearedBy"],
    ],
    moneyColumns,
    async *rows(actor, query) {
      const { month, worker, lines } = await selectLines(actor, roster, {
        ...query,
        sheet: sheet.id,
      });
      // A screen shows what it fell back on. A file would pass for what was asked.
      if (query.month && query.month !== month) {
        throw new Refusal(
          "The month must be one, such as 2026-11, in which a file of this source came.",
        );
      }
      if (query.worker && !worker) throw new Refusal("That worker has none of your cases.");

      for (const batch of inBatches(lines, BATCH_SIZE)) {
        const personIds = batch.flatMap((line) => line.personIds);
        const list = rosterExportName(roster, sheet);
        await recordAccess(actor, "list.exported", { list, month, personIds });
        yield batch.map((line) => ({ month, ...toRow(line, moneyColumns) }));
      }
    },
  };
}

/** One export for each sheet. The rosters of federal tax data are not among them. */
export const ROSTER_EXPORTS: Record<`roster-${string}`, Export> = Object.fromEntries(
  MATCH_ROSTERS.flatMap((roster) =>
    roster.sheets.map((sheet) => [rosterExportName(roster, sheet), sheetExport(roster, sheet)]),
  ),
);
