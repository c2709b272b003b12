import type { AuditAction } from "@/lib/access/audit-actions";
import { authorAmong } from "@/lib/access/audit-authors";
import type { Day } from "@/lib/core/values/day";
import { withQuery } from "@/lib/core/values/urls";
import { countOf } from "@/lib/core/values/words";
import { pool } from "@/lib/platform/database";
import type { AuditReport, ReportCell, ReportContext } from "./report";

/** A list or a search shows many people at once, and opens none. */
const OPENINGS: AuditAction[] = [
  "person.viewed",
  "case.viewed",
  "case.opened-outside",
  "matches.viewed",
  "alert.viewed",
  "ssn.revealed",
  "solq.asked",
];

/** Written in a user's name when the user may be long gone. */
const UNATTENDED: AuditAction[] = [
  "file.imported",
  "file.refused",
  "recipients.shortened",
  "session.ended",
];

/** Only commands, jobs and unknown visitors have a colon in their name. */
const STAFF_ENTRIES = `
  SELECT *, at AT TIME ZONE $1 AS local FROM audit_entry
  WHERE at >= $2 AND at < $3 AND actor NOT LIKE '%:%'`;

interface UserDay {
  actor: string;
  day: Day;
}

async function userDays<T>(
  { policy, moments }: ReportContext,
  sql: string,
  values: unknown[],
): Promise<(UserDay & T)[]> {
  const span = [policy.timeZone, moments.gte ?? "-infinity", moments.lt ?? "infinity"];
  const query = `WITH entry AS (${STAFF_ENTRIES}) ${sql}`;
  return (await pool().query<UserDay & T>(query, [...span, ...values])).rows;
}

function dayInLog({ actor, day }: UserDay): ReportCell {
  return { day, href: withQuery("/audit", { user: actor, from: day, to: day }) };
}

export const volumeReport: AuditReport = {
  title: "Unusual volume",
  permission: "audit.view",
  dated: true,
  columns: ["Day", "Who", "People opened", "SSNs revealed"],
  describe: ({ unusualVolume }) =>
    `Days on which someone opened more than ${countOf(unusualVolume, "person", "people")}. A case counts for everyone on it.`,
  async *rows(context) {
    const days = await userDays<{ people: number; reveals: number }>(
      context,
      `SELECT actor, local::date AS day, count(DISTINCT person) AS people,
              count(DISTINCT person) FILTER (WHERE action = 'ssn.revealed') AS reveals
       FROM entry, unnest(person_ids) AS person WHERE action = ANY($4)
       GROUP BY 1, 2 HAVING count(DISTINCT person) > $5 ORDER BY day DESC, people DESC`,
      [OPENINGS, context.policy.unusualVolume],
    );
    const authorNamed = authorAmong(context.authors);
    yield days.map((each) => [dayInLog(each), authorNamed(each.actor), each.people, each.reveals]);
  },
};

function hourInWords(hour: number): string {
  return `${hour % 12 || 12} ${hour % 24 < 12 ? "AM" : "PM"}`;
}

export const afterHoursReport: AuditReport = {
  title: "After hours",
  permission: "audit.view",
  dated: true,
  columns: ["Day", "Who", "Why", "First", "Last", "Entries"],
  describe: ({ workdayStarts, workdayEnds }) =>
    `Use before ${hourInWords(workdayStarts)}, from ${hourInWords(workdayEnds)}, and on weekends.`,
  async *rows(context) {
    const days = await userDays<{ weekend: boolean; first: Date; last: Date; entries: number }>(
      context,
      `SELECT actor, local::date AS day, extract(isodow FROM local) > 5 AS weekend,
              min(at) AS first, max(at) AS last, count(*) AS entries
       FROM entry WHERE action <> ALL($4) AND (extract(isodow FROM local) > 5
         OR extract(hour FROM local) < $5 OR extract(hour FROM local) >= $6)
       GROUP BY 1, 2, 3 ORDER BY last DESC`,
      [UNATTENDED, context.policy.workdayStarts, context.policy.workdayEnds],
    );
    const authorNamed = authorAmong(context.authors);
    yield days.map((each) => [
      dayInLog(each),
      authorNamed(each.actor),
      each.weekend ? "Weekend" : "Outside working hours",
      each.first,
      each.last,
      each.entries,
    ]);
  },
};
