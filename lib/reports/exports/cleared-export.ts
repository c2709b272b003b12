import { clearedScope } from "@/lib/access/scope";
import { findClearedLines } from "@/lib/casework/cleared/cleared-lines";
import { BATCH_SIZE, byId } from "@/lib/platform/export-rows";
import type { Export } from "@/lib/reports/export";
import { AMOUNT_COLUMNS, figureCells } from "./figures";

export const clearedExport: Export = {
  permission: "alerts.supervise",
  columns: [
    "id",
    "source",
    "rule",
    "personId",
    "caseNumber",
    "receivedOn",
    "incomeType",
    ...AMOUNT_COLUMNS,
    "summary",
    "policyVersion",
  ],
  moneyColumns: AMOUNT_COLUMNS,

  async *rows(actor) {
    const batches = byId((after) => {
      const where = { id: { gt: after }, AND: clearedScope(actor) };
      return findClearedLines({ where, orderBy: { id: "asc" }, take: BATCH_SIZE });
    });
    for await (const results of batches) {
      yield results.map((result) => ({
        id: String(result.id),
        source: result.source,
        rule: result.rule,
        personId: result.externalId,
        caseNumber: result.caseNumber,
        receivedOn: result.receivedOn,
        summary: result.summary,
        policyVersion: result.policyVersion,
        ...figureCells(result.finding),
      }));
    }
  },
};
