import { recordAccess } from "@/lib/access/audit";
import { personScope } from "@/lib/access/scope";
import { loadPolicyAndDate } from "@/lib/platform/current-policy";
import type { ExportRow } from "@/lib/platform/export-rows";
import { type Export, withDecimals } from "@/lib/reports/export";
import type { RosterLine } from "@/lib/reports/lists/roster";
import { ROSTERS, ROSTER_NAMES, type RosterName } from "@/lib/reports/lists/rosters";

function toRow({ person, cells }: RosterLine, moneyColumns: readonly string[]): ExportRow {
  const { externalId, caseNumber, name, worker } = person;
  return withDecimals({ personId: externalId, caseNumber, name, worker, ...cells }, moneyColumns);
}

function listExport(name: RosterName): Export {
  const roster = ROSTERS[name];
  const moneyColumns = roster.columns.filter(({ kind }) => kind === "money").map(({ key }) => key);
  return {
    permission: "alerts.supervise",
    columns: ["personId", "caseNumber", "name", "worker", ...roster.columns.map(({ key }) => key)],
    moneyColumns,
    async *rows(actor) {
      for await (const lines of roster.lines(
        personScope(actor, "change"),
        await loadPolicyAndDate(),
      )) {
        const open = lines.filter((line) => !line.settled);
        const personIds = open.map(({ person }) => person.id);
        if (open.length > 0) await recordAccess(actor, "list.exported", { list: name, personIds });
        yield open.map((line) => toRow(line, moneyColumns));
      }
    },
  };
}

export const LIST_EXPORTS = Object.fromEntries(
  ROSTER_NAMES.map((name) => [name, listExport(name)]),
) as Record<RosterName, Export>;
