import { z } from "zod";
import { recordAccess } from "@/lib/access/audit";
import { peopleOn } from "@/lib/casework/alerts/alert-lines";
import { readAlert } from "@/lib/casework/alerts/alert-row";
import { PROGRAM_LABELS } from "@/lib/core/rules/programs";
import { KIND_LABELS } from "@/lib/core/rules/vocabulary";
import { db } from "@/lib/platform/database";
import {
  EVENT_INCLUDE,
  eventCells,
  outcomeRows,
  withPublicOutcomes,
} from "@/lib/reports/exports/outcomes-export";
import { endpoint } from "../endpoint";
import { CURSOR, noticesAfter } from "../outcome-notices";
import { day, keyOf, money, pageSize } from "../values";

const programOutcome = z.object({
  program: keyOf(PROGRAM_LABELS),
  code: z.int().describe("The built-in meaning."),
  disposition: z.string().nullable(),
  agencyCode: z.int().describe("What the worker chose."),
  agencyLabel: z.string().nullable(),
  monthlyAmount: money.nullable(),
  noticeOn: day.nullable(),
  effectiveOn: day.nullable(),
});

const outcome = z.object({
  cursor: z.string().describe("Gives what came after this one."),
  type: z.enum(["closed", "reopened"]).describe("A reopening sets the last closing aside."),
  alertId: z.string(),
  source: z.string(),
  kind: keyOf(KIND_LABELS),
  personId: z.string().nullable(),
  caseNumber: z.string(),
  recordedOn: day,
  recordedBy: z.string().nullable(),
  programs: z.array(programOutcome).describe("Empty for a reopening."),
});

export const listOutcomes = endpoint({
  name: "listOutcomes",
  method: "GET",
  path: "/outcomes",
  summary: "Closings and reopenings since a cursor, each exactly once.",
  scope: "alerts:read",
  query: z.strictObject({
    after: z
      .string()
      .regex(CURSOR, "Must be a cursor")
      .optional()
      .describe("None: from the start."),
    limit: pageSize,
  }),
  answer: z.object({
    outcomes: z.array(outcome).describe("Ask again until it is empty."),
    cursor: z.string().nullable().describe("Keep it for the next call. Null before any outcome."),
  }),

  async run({ actor, query }) {
    const notices = await noticesAfter(query.after, query.limit);
    const events = await db().alertEvent.findMany({
      where: {
        id: { in: notices.map(({ eventId }) => eventId) },
        alert: withPublicOutcomes(actor),
      },
      include: EVENT_INCLUDE,
    });
    const byId = new Map(events.map((event) => [event.id, event]));
    const outcomes = notices.flatMap(({ eventId, cursor }) => {
      const event = byId.get(eventId);
      if (!event) return [];
      const programs = outcomeRows(event);
      return outcome.parse({ cursor, type: event.type, ...eventCells(event), programs });
    });
    const personIds = peopleOn(events.map(({ alert }) => readAlert(alert)));
    await recordAccess(actor, "api.outcomes-read", { outcomes: outcomes.length, personIds });
    return { outcomes, cursor: notices.at(-1)?.cursor ?? query.after ?? null };
  },
});
