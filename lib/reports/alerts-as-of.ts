import { Prisma } from "@/lib/generated/prisma/client";
import { type ReportContext, joinStaff, whereWanted } from "./report-context";

/** Outcomes recorded in the period that no reopening had set aside by its end, for the state `d`. */
function outcomesInForce({ filter: { from, to, program } }: ReportContext): Prisma.Sql {
  return Prisma.sql`
    SELECT oc.program, oc.code, oc.monthly_amount
    FROM alert_event e JOIN outcome oc ON oc.event_id = e.id
    WHERE e.alert_id = d.alert_id AND e.happened_on BETWEEN ${from}::date AND ${to}::date
      AND (${program}::text IS NULL OR oc.program::text = ${program}::text)
      AND NOT EXISTS (SELECT FROM alert_event r
                      WHERE r.alert_id = d.alert_id AND r.type = 'reopened' AND r.id > e.id
                        AND r.happened_on <= ${to}::date)`;
}

/**
 * One row for each alert, as it stood at the end of the period. Every figure about alerts is
 * counted from it, which is why totals agree and why a past period never changes.
 */
export function alertsAsOf(context: ReportContext): Prisma.Sql {
  const { from, to } = context.filter;
  return Prisma.sql`
    SELECT d.alert_id AS id, d.source, d.case_id, d.received_on, d.due_on, o.name AS office,
           (SELECT matter FROM alert WHERE id = d.alert_id) AS matter,
           d.worker, d.kind, d.programs, d.status, d.completed_on, d.by_hold,
           d.day >= ${from}::date AS has_moved,
           d.first_day < ${from}::date AS existed,
           CASE WHEN d.first_completed_day < ${from}::date THEN (
             SELECT completed_on IS NOT NULL FROM alert_day
             WHERE alert_id = d.alert_id AND day < ${from}::date ORDER BY day DESC LIMIT 1
           ) ELSE false END AS was_completed,
           coalesce(d.completed_on >= ${from}::date, false) AS completed,
           coalesce(d.third_party_asked_on < d.due_on
                    AND coalesce(d.third_party_answered_on, 'infinity')
                        >= coalesce(d.completed_on, ${to}::date), false) AS excusable,
           coalesce(outcomes.list, '[]') AS outcomes, coalesce(outcomes.codes, '{}') AS codes,
           coalesce(outcomes.dollars, 0) AS dollars
    FROM alert_day d
    LEFT JOIN LATERAL (SELECT jsonb_agg(each ORDER BY program) AS list, array_agg(code) AS codes,
                              sum(monthly_amount) AS dollars
                       FROM (${outcomesInForce(context)}) each) outcomes ON true
    ${joinStaff("d.worker", "(SELECT office_id FROM agency_case WHERE id = d.case_id)")}
    WHERE d.needed_until >= ${from}::date AND d.day <= ${to}::date AND d.until > ${to}::date
      AND ${whereWanted(context, { source: "d.source", kind: "d.kind", programs: "d.programs" })}`;
}

/** The results cleared in the period, one by one or as their counts. Tax data is not among them. */
export function clearedIn(
  context: ReportContext,
  table: "counted_result" | "cleared_count" = "counted_result",
): Prisma.Sql {
  const { from, to } = context.filter;
  return Prisma.sql`
    SELECT r.*, f.source, f.received_on, o.name AS office
    FROM ${Prisma.raw(table)} r
    JOIN incoming_file f ON f.id = r.file_id
    ${joinStaff("r.worker", "r.office_id")}
    WHERE f.received_on BETWEEN ${from}::date AND ${to}::date
      AND ${whereWanted(context, { source: "f.source", programs: "r.programs" })}`;
}
