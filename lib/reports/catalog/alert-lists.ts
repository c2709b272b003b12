import { dispositionOf } from "@/lib/core/rules/dispositions";
import { PROGRAM_LABELS } from "@/lib/core/rules/programs";
import { groupBy } from "@/lib/core/values/collections";
import { daysBetween } from "@/lib/core/values/day";
import { alertUrl } from "@/lib/core/values/urls";
import { type AsOf, listCounted } from "../list-counted";
import type { MeasureName } from "../measures";
import { type Report, type ReportColumn, officeLabel, workerLabel } from "../report";

const COLUMNS = {
  office: { label: "Office" },
  worker: { label: "Worker" },
  alertId: { label: "Alert" },
  name: { label: "Name" },
  caseNumber: { label: "Case" },
  source: { label: "Source" },
  summary: { label: "Finding" },
  receivedOn: { label: "Received", type: "day" },
  dueOn: { label: "Due", type: "day" },
  completedOn: { label: "Completed", type: "day" },
  daysOverdue: { label: "Days overdue", type: "count" },
  excused: { label: "Excused" },
  disposition: { label: "Codes", onlyInData: true },
  outcome: { label: "Disposition" },
} satisfies Record<string, Omit<ReportColumn, "key">>;

type Key = keyof typeof COLUMNS;

const WHO: Key[] = ["office", "worker", "alertId", "name", "caseNumber", "source"];

function dispositionsOf(outcomes: AsOf["outcomes"]): string | null {
  if (!outcomes) return "Restricted";
  return (
    outcomes.map(({ program, code }) => `${PROGRAM_LABELS[program]} ${code}`).join(", ") || null
  );
}

function outcomesInWords(outcomes: NonNullable<AsOf["outcomes"]>): string | null {
  const alike = [...groupBy(outcomes, ({ code }) => code)].map(
    ([code, some]) =>
      `${some.map(({ program }) => PROGRAM_LABELS[program]).join(", ")}: ${dispositionOf(code)?.label}`,
  );
  return alike.join("; ") || null;
}

function alertList(title: string, description: string, measure: MeasureName, keys: Key[]): Report {
  return {
    title,
    description,
    namesClients: true,
    columns: [...WHO, ...keys].map((key) => ({ key, ...COLUMNS[key] })),
    async *rows(context) {
      for await (const batch of listCounted(context, measure)) {
        yield batch.map(({ id, office, worker, completedOn, excusable, outcomes, line }) => {
          const daysOverdue = line
            ? Math.max(0, daysBetween(line.dueOn, completedOn ?? context.filter.to))
            : null;
          return {
            cells: {
              office: officeLabel(office),
              worker: workerLabel(context, worker),
              alertId: String(id),
              name: line?.name ?? "Outside your scope",
              caseNumber: line?.caseNumber ?? null,
              source: line?.sourceLabel ?? null,
              summary: line?.summary ?? null,
              receivedOn: line?.receivedOn ?? null,
              dueOn: line?.dueOn ?? null,
              completedOn,
              daysOverdue,
              excused: daysOverdue && excusable ? "Yes" : null,
              disposition: dispositionsOf(outcomes),
              outcome: outcomes ? outcomesInWords(outcomes) : "Restricted",
            },
            links: line && { alertId: alertUrl(id) },
          };
        });
      }
    },
  };
}

// Three of Maryland's five New Hire reports (FIA Action Transmittal 98-44), for any source.

export const matchesByWorker = alertList(
  "Matches by worker",
  "Every alert raised in the period, with its disposition at the period's end.",
  "raised",
  ["summary", "receivedOn", "disposition", "outcome"],
);

export const outstanding = alertList(
  "Outstanding alerts",
  "Alerts whose action was not complete at the end of the period.",
  "carried-out",
  ["receivedOn", "dueOn", "daysOverdue", "excused"],
);

export const dispositions = alertList(
  "Dispositions",
  "Alerts that were given an outcome in the period, and how late.",
  "decided",
  ["dueOn", "completedOn", "daysOverdue", "disposition", "outcome"],
);
