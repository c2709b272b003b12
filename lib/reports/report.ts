import type { Cents } from "@/lib/core/values/money";
import { type Query, withQuery } from "@/lib/core/values/urls";
import type { Counted } from "./count-alerts";
import { NOBODY } from "./filter";
import type { ReportContext } from "./report-context";

export interface ReportColumn {
  key: string;
  label: string;
  /** Money is in cents, and a percent runs from 0 to 100. Text unless given. */
  type?: "count" | "money" | "percent" | "day";
  /** Kept for programs that read the released export. People are shown another column in its place. */
  onlyInData?: true;
}

export interface ReportRow {
  cells: Record<string, string | number | Cents | null>;
  /** Where a cell leads, by column. */
  links?: Record<string, string>;
}

export interface Report {
  title: string;
  description: string;
  /** It names clients, so it is not for managers. */
  namesClients?: boolean;
  /** It shows how things stand now, whatever the period. */
  isOfToday?: boolean;
  columns: readonly ReportColumn[];
  rows(context: ReportContext): AsyncIterable<ReportRow[]>;
  /** The last row adds up the others. */
  hasTotal?: boolean;
}

export function shownColumns({ columns }: Report): ReportColumn[] {
  return columns.filter(({ onlyInData }) => !onlyInData);
}

export function percent(part: number, whole: number): number | null {
  return whole === 0 ? null : Math.round((1000 * part) / whole) / 10;
}

export function figureUrl(
  { filter }: ReportContext,
  measure: string,
  group: Counted["group"] = {},
): string {
  return withQuery("/reports/alerts", { ...filter, ...group, measure });
}

export function clearedUrl({ filter }: ReportContext, narrowing: Query = {}): string {
  return withQuery("/reports/cleared", { ...filter, ...narrowing });
}

export function workerLabel({ staff }: ReportContext, worker: string | null | undefined): string {
  if (!worker || worker === NOBODY) return "Unassigned";
  return staff.find((each) => each.username === worker)?.name ?? worker;
}

export function officeLabel(office: string | null | undefined): string {
  return !office || office === NOBODY ? "No office" : office;
}

/** A row of counts, each leading to the alerts that it counts. `measures` is by column. */
export function countRow(
  context: ReportContext,
  { group, counts }: Counted,
  measures: Record<string, string>,
): ReportRow {
  const columns = Object.entries(measures);
  const isTotal = Object.keys(group).length === 0;
  return {
    cells: {
      office: isTotal ? "Total" : officeLabel(group.office),
      worker: group.worker ? workerLabel(context, group.worker) : null,
      ...Object.fromEntries(columns.map(([key, measure]) => [key, counts[measure] ?? 0])),
    },
    links: Object.fromEntries(
      columns.map(([key, measure]) => [key, figureUrl(context, measure, group)]),
    ),
  };
}

export const PLACE_COLUMNS = {
  office: [{ key: "office", label: "Office" }],
  worker: [
    { key: "office", label: "Office" },
    { key: "worker", label: "Worker" },
  ],
} satisfies Record<string, ReportColumn[]>;
