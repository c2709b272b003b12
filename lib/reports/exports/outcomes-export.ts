import type { Actor } from "@/lib/access/actor";
import { alertScope } from "@/lib/access/scope";
import { publicPersonId } from "@/lib/caseload/person-summary";
import type { EventDetail } from "@/lib/core/rules/alert-events";
import { dispositionOf } from "@/lib/core/rules/dispositions";
import { toDecimal } from "@/lib/core/values/money";
import type { Prisma } from "@/lib/generated/prisma/client";
import { db } from "@/lib/platform/database";
import { fromDbDate } from "@/lib/platform/dates";
import { BATCH_SIZE, type ExportRow, byId } from "@/lib/platform/export-rows";
import type { Export } from "@/lib/reports/export";

export const EVENT_INCLUDE = {
  outcomes: { orderBy: { program: "asc" } },
  alert: {
    include: {
      person: { select: { externalId: true, encryptedSsn: true } },
      case: { select: { number: true } },
      claims: { select: { program: true, amount: true, owed: true } },
      events: { where: { type: "reopened" }, select: { id: true } },
    },
  },
} satisfies Prisma.AlertEventInclude;

type Event = Prisma.AlertEventGetPayload<{ include: typeof EVENT_INCLUDE }>;

/** What came of a restricted alert would say what it was about. */
export function withPublicOutcomes(actor: Actor): Prisma.AlertWhereInput {
  return { kind: { not: "restricted" }, AND: alertScope(actor) };
}

export function eventCells({ alert, on, actor }: Event): ExportRow {
  return {
    alertId: String(alert.id),
    source: alert.source,
    kind: alert.kind,
    personId: alert.person && publicPersonId(alert.person),
    caseNumber: alert.case.number,
    recordedOn: fromDbDate(on),
    recordedBy: actor,
  };
}

export function outcomeRows(event: Event): ExportRow[] {
  const { id, alert, outcomes, detail } = event;
  return outcomes.map(({ program, code, monthlyAmount, agencyCode, agencyLabel }) => {
    // Version 0.1 kept one notice for all programs.
    const { notices, ...ofAll } = detail as EventDetail;
    const notice = notices ? notices[program] : dispositionOf(code)?.adverse && ofAll;
    const { noticeOn = null, effectiveOn = null } = notice || {};
    const claim = alert.claims.find((each) => each.program === program);
    return {
      id: `${id}-${program}`,
      ...eventCells(event),
      program,
      code,
      disposition: dispositionOf(code)?.label ?? null,
      monthlyAmount: monthlyAmount === null ? null : toDecimal(monthlyAmount),
      noticeOn,
      effectiveOn,
      overpayment: claim ? toDecimal(claim.amount) : null,
      reopened: alert.events.some((reopening) => reopening.id > id),
      agencyCode: agencyCode ?? code,
      agencyLabel: agencyLabel ?? dispositionOf(code)?.label ?? null,
      underpayment: claim ? toDecimal(claim.owed) : null,
    };
  });
}

/** One row for each program's outcome, in the order recorded, for the eligibility system. */
export const outcomesExport: Export = {
  permission: "alerts.supervise",
  columns: [
    "id",
    "alertId",
    "source",
    "kind",
    "personId",
    "caseNumber",
    "program",
    "code",
    "disposition",
    "monthlyAmount",
    "noticeOn",
    "effectiveOn",
    "recordedOn",
    "recordedBy",
    "overpayment",
    "reopened",
    "agencyCode",
    "agencyLabel",
    "underpayment",
  ],
  moneyColumns: ["monthlyAmount", "overpayment", "underpayment"],

  async *rows(actor) {
    const batches = byId(async (after) => {
      const events = await db().alertEvent.findMany({
        where: { id: { gt: after }, outcomes: { some: {} }, alert: withPublicOutcomes(actor) },
        include: EVENT_INCLUDE,
        orderBy: { id: "asc" },
        take: BATCH_SIZE,
      });
      return events.map((event) => ({ id: Number(event.id), rows: outcomeRows(event) }));
    });
    for await (const events of batches) yield events.flatMap(({ rows }) => rows);
  },
};
