import { z } from "zod";
import { recordAccess } from "@/lib/access/audit";
import { alertScope } from "@/lib/access/scope";
import { findAlertLines, peopleOn } from "@/lib/casework/alerts/alert-lines";
import { ALERT_STATUS_LABELS } from "@/lib/core/rules/alert-state";
import { INCOME_LABELS } from "@/lib/core/rules/income-types";
import { KIND_LABELS } from "@/lib/core/rules/vocabulary";
import { idInput, textInput } from "@/lib/core/values/input";
import { NotFound } from "@/lib/core/values/refusal";
import type { Prisma } from "@/lib/generated/prisma/client";
import { toDbDate } from "@/lib/platform/dates";
import { alertCells } from "@/lib/reports/exports/alerts-export";
import { type Call, endpoint } from "../endpoint";
import { day, keyOf, money, pageSize } from "../values";

const alertSchema = z.object({
  id: z.string(),
  source: z.string().describe('"restricted" for an alert from tax data, which has no amounts.'),
  kind: keyOf(KIND_LABELS),
  incomeType: keyOf(INCOME_LABELS).nullable(),
  status: keyOf(ALERT_STATUS_LABELS),
  personId: z.string().nullable().describe("Null when the alert is about a whole case."),
  caseNumber: z.string().describe("The lowest of the alert's cases."),
  worker: z.string().nullable(),
  receivedOn: day,
  dueOn: day,
  sourceAmount: money.nullable(),
  caseAmount: money.nullable(),
  summary: z.string(),
  closedOn: day.nullable(),
  caseAgrees: z.boolean().describe("The case has since been changed to agree."),
});

async function readAlerts(
  { actor, now }: Call<unknown, unknown>,
  where: Prisma.AlertWhereInput,
  take: number,
): Promise<z.output<typeof alertSchema>[]> {
  const lines = await findAlertLines(
    { where: { ...where, AND: alertScope(actor) }, orderBy: { id: "asc" }, take },
    now,
  );
  const personIds = peopleOn(lines);
  await recordAccess(actor, "api.alerts-read", { alerts: lines.length, personIds });
  return lines.map((line) => alertSchema.parse(alertCells(line)));
}

const word = textInput("It", 64).optional();

// There is no filter by person, because some agencies' person ids are SSNs.
const filter = z.strictObject({
  status: keyOf(ALERT_STATUS_LABELS).optional(),
  kind: keyOf(KIND_LABELS).optional(),
  source: word,
  worker: word,
  caseNumber: word.describe("Any of the alert's cases."),
  receivedFrom: day.optional(),
  after: idInput.optional().describe("The `next` of the page before."),
  limit: pageSize,
});

export const listAlerts = endpoint({
  name: "listAlerts",
  method: "GET",
  path: "/alerts",
  summary: "Alerts in order of id, a page at a time.",
  scope: "alerts:read",
  query: filter,
  answer: z.object({
    alerts: z.array(alertSchema),
    next: z.string().nullable().describe("Null when there are no more."),
  }),

  async run(call) {
    const { worker, caseNumber, receivedFrom, after, limit, ...exact } = call.query;
    const where = {
      ...exact,
      id: { gt: after },
      workerName: worker,
      ...(caseNumber && { cases: { some: { case: { number: caseNumber } } } }),
      ...(receivedFrom && { receivedOn: { gte: toDbDate(receivedFrom) } }),
    };
    const alerts = await readAlerts(call, where, limit);
    return { alerts, next: alerts.length === limit ? alerts.at(-1)!.id : null };
  },
});

export const getAlert = endpoint({
  name: "getAlert",
  method: "GET",
  path: "/alerts/{id}",
  summary: "One alert.",
  scope: "alerts:read",
  answer: alertSchema,

  async run(call) {
    const [alert] = await readAlerts(call, { id: idInput.catch(0).parse(call.id) }, 1);
    if (!alert) throw new NotFound("There is no such alert.");
    return alert;
  },
});
