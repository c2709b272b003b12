import { fingerprint } from "@/lib/access/encryption";
import { EACH_SPELL } from "@/lib/caseload/stored-spells";
import { groupBy } from "@/lib/core/values/collections";
import { type Month, monthOf, monthsFrom, periodOfMonth } from "@/lib/core/values/day";
import { Prisma } from "@/lib/generated/prisma/client";
import { db } from "@/lib/platform/database";
import { alertsAsOf, clearedIn } from "../alerts-as-of";
import { measureOf, periodRow } from "../measures";
import { type Report, type ReportColumn, officeLabel } from "../report";
import { ANYONE, type ReportContext, joinStaff, narrowed, whereWanted } from "../report-context";
import { SUPPRESSED, suppressed } from "../small-cells";

const CODEBOOK: (ReportColumn & { meaning: string })[] = [
  {
    key: "caseKey",
    label: "Case key",
    meaning:
      "The same for one case in every extract. It cannot be traced to the case without the agency's key.",
  },
  { key: "month", label: "Month", meaning: "A month in which a member of the case was on aid." },
  { key: "office", label: "Office", meaning: "The office that has the case today." },
  {
    key: "programs",
    label: "Programs",
    meaning: "The programs of the members on aid in that month.",
  },
  { key: "size", label: "On aid", meaning: "Members on aid in the month: 1 to 4, or 5+." },
  {
    key: "cleared",
    label: "Cleared",
    type: "count",
    meaning: "Comparisons received in the month that a rule cleared.",
  },
  { key: "raised", label: "Raised", type: "count", meaning: "Alerts raised in the month." },
  {
    key: "completed",
    label: "Completed",
    type: "count",
    meaning: "Alerts closed or held in the month.",
  },
  {
    key: "changed",
    label: "Changed",
    type: "count",
    meaning: "Alerts whose outcome in the month changed benefits.",
  },
  {
    key: "dollars",
    label: "Dollars",
    type: "money",
    meaning:
      "The monthly change in benefits from those outcomes, in either direction, to the nearest $10.",
  },
];

interface CaseMonth {
  id: number;
  office: string | null;
  programs: string;
  size: number;
  cleared: number;
  raised: number;
  completed: number;
  changed: number;
  dollars: number;
}

/** Protected people's cases are left out, and so is every alert that came from tax data. */
function casesIn(context: ReportContext, month: Month): Promise<CaseMonth[]> {
  const { start, end } = periodOfMonth(month);
  const { from, to } = context.filter;
  const days = { from: from > start! ? from : start!, to: to < end! ? to : end! };
  // The cases are picked by who has them today. Their alerts count whoever worked them.
  const ofCases = {
    ...narrowed(context, { ...days, office: null, unit: null, worker: null }),
    inReach: ANYONE,
  };
  return db().$queryRaw<CaseMonth[]>`
    WITH aided AS (
      SELECT case_id, count(DISTINCT person_id)::int AS size, array_agg(DISTINCT program) AS programs
      FROM membership m, ${Prisma.raw(EACH_SPELL)}
      WHERE coalesce(spell.start, '-infinity') <= ${end}::date AND coalesce(spell.end, 'infinity') >= ${start}::date
      GROUP BY case_id),
    worked AS (
      SELECT case_id, count(*) FILTER (WHERE ${measureOf("raised").where}) AS raised,
             count(*) FILTER (WHERE completed) AS completed,
             count(*) FILTER (WHERE ${measureOf("changed").where}) AS changed, sum(dollars) AS dollars
      FROM (${alertsAsOf(ofCases)}) alerts, ${periodRow(ofCases)}
      WHERE source <> 'restricted' GROUP BY case_id),
    cleared AS (SELECT case_id, count(*) AS cleared FROM (${clearedIn(ofCases)}) results GROUP BY case_id)
    SELECT c.id, o.name AS office, array_to_string(aided.programs, ' ') AS programs, size,
           coalesce(cleared, 0)::int AS cleared, coalesce(raised, 0)::int AS raised,
           coalesce(completed, 0)::int AS completed, coalesce(changed, 0)::int AS changed,
           coalesce(round(dollars, -3), 0)::int AS dollars
    FROM agency_case c
    JOIN aided ON aided.case_id = c.id
    LEFT JOIN worked ON worked.case_id = c.id
    LEFT JOIN cleared ON cleared.case_id = c.id
    ${joinStaff("c.worker")}
    WHERE ${whereWanted(narrowed(context, { kind: null }), { programs: "aided.programs" })}
      AND NOT EXISTS (SELECT FROM membership m JOIN person p ON p.id = m.person_id
                      WHERE m.case_id = c.id AND p.protected)`;
}

function monthsOf({ filter }: ReportContext): Month[] {
  return monthsFrom(monthOf(filter.from), monthOf(filter.to));
}

export const extract: Report = {
  title: "De-identified extract",
  description:
    "One row for each case and month, with no names, numbers, birth dates or tax data. The codebook explains each column.",
  columns: CODEBOOK,
  async *rows(context) {
    for (const month of monthsOf(context)) {
      const rows = (await casesIn(context, month)).map(({ id, office, size, ...rest }) => ({
        cells: {
          caseKey: fingerprint(`extract ${id}`).toString("hex", 0, 8),
          month,
          office: officeLabel(office),
          size: size < 5 ? String(size) : "5+",
          ...rest,
        },
      }));
      // In order of the key, because the order of our ids would tell which case is which.
      yield rows.sort((a, b) => a.cells.caseKey.localeCompare(b.cells.caseKey));
    }
  },
};

export const extractSummary: Report = {
  title: "Summary of the extract",
  description: `Cases by month and office. A count from 1 to 10 is shown as ${SUPPRESSED}, and there are no totals from which to work it out.`,
  columns: [
    { key: "month", label: "Month" },
    { key: "office", label: "Office" },
    { key: "cases", label: "Cases", type: "count" },
    { key: "withAlert", label: "With a new alert", type: "count" },
    { key: "withChange", label: "With a change", type: "count" },
  ],
  async *rows(context) {
    for (const month of monthsOf(context)) {
      const byOffice = groupBy(await casesIn(context, month), ({ office }) => officeLabel(office));
      yield [...byOffice.keys()].sort().map((office) => {
        const cases = byOffice.get(office)!;
        const having = (key: "raised" | "changed"): number | string =>
          suppressed(cases.filter((each) => each[key] > 0).length);
        return {
          cells: {
            month,
            office,
            cases: suppressed(cases.length),
            withAlert: having("raised"),
            withChange: having("changed"),
          },
        };
      });
    }
  },
};

export const codebook: Report = {
  title: "Codebook of the extract",
  description: "What each column of the de-identified extract means.",
  columns: [
    { key: "column", label: "Column" },
    { key: "meaning", label: "Meaning" },
  ],
  async *rows() {
    yield CODEBOOK.map(({ key, meaning }) => ({ cells: { column: key, meaning } }));
  },
};
