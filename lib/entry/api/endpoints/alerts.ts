import { z } from "zod";
import { recordAccess } from "@/lib/access/audit";
import { alertScope } from "@/lib/access/scope";
import { findAlertLines, peopleOn } from "@/lib/casework/alerts/alert-lines";
import { ALERT_STATUS_LABELS } from "@/lib/core/rules/alert-state";
import { INCOME_LABELS } from "@/lib/core/rules/income-types";
import { PROGRAMS } from "@/lib/core/rules/programs";
import { KIND_LABELS } from "@/lib/core/rules/vocabulary";
import { idInput, textInput } from "@/lib/core/values/input";
import { NotFound } from "@/lib/core/values/refusal";
import type { Prisma } from "@/lib/generated/prisma/client";
import { toDbDate } from "@/lib/platform/dates";
import { alertRows } from "@/lib/reports/exports/alerts-export";
import { type Call, endpoint } from "../endpoint";
import { day, keyOf, money, pageSize } from "../values";

const alertSchema = z.object({
  id: z.string(),
  source: z.string().describe('"restricted" for an alert from tax data, which has no amounts.'),
  kind: keyOf(KIND_LABELS),
  incomeType: keyOf(INCOME_LABELS).nullable(),
  status: keyOf(ALERT_STATUS_LABELS),
  personId: z.string().nullable().describe("Null when the alert is about a whole case."),
  caseNumber: z.string().describe("The case that the alert is on."),
  worker: z.string().nullable(),
  receivedOn: day,
  dueOn: day,
  sourceAmount: money.nullable(),
  caseAmount: money.nullable(),
  summary: z.string(),
  closedOn: day.nullable(),
  caseAgrees: z
    .boolean()
    .describe("The case has since been changed to agree, or later news has settled it."),
  programs: z.array(z.enum(PROGRAMS)),
  caseNumbers: z.array(z.string()).describe("All of the alert's cases."),
  lead: z.boolean().nullable().describe("False only for what SNAP counts as verified on receipt."),
  suggested: z.number().nullable().describe("The disposition suggested for the first program."),
  snapChange: money
    .nullable()
    .describe("The estimated change in monthly SNAP. Negative: it would fall."),
  snapBasis: z
    .enum(["budget", "rough"])
    .nullable()
    .describe("Whether the case's budget gives the benefit paid."),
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
  return (await alertRows(lines, now)).map((row) => alertSchema.parse(row));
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
