import { z } from "zod";
import { type Actor, requirePermission } from "@/lib/access/actor";
import { withAudit } from "@/lib/access/audit";
import { parseInput, refuseFields } from "@/lib/core/values/input";
import { Stale } from "@/lib/core/values/refusal";
import { sourceById } from "@/lib/files/intake/sources";
import { loadPolicyAndDate } from "@/lib/platform/current-policy";
import { toDbDate } from "@/lib/platform/dates";
import { wholeNumber } from "../feed-input";
import { RHYTHMS } from "./due-days";

const sourceInput = z.object({ source: z.string("Choose a source.") });

const expectedInput = sourceInput.extend({
  rhythm: z.enum(["daily", "weekly", "monthly", "quarterly"], "Choose how often it comes."),
  byDay: wholeNumber("The day", 1, RHYTHMS.quarterly.length).default(1),
  graceDays: wholeNumber("The days of grace", 0, 30),
});

/** Adds a source to the calendar, or changes what is expected of it. */
export async function expectFile(actor: Actor, input: unknown): Promise<void> {
  requirePermission(actor, "feeds.manage");
  const expected = parseInput(expectedInput, input);
  const source = sourceById(expected.source).id;
  const { length } = RHYTHMS[expected.rhythm];
  if (expected.byDay > length)
    throw refuseFields({ byDay: `The day must be from 1 to ${length}.` });
  const create = { ...expected, since: toDbDate((await loadPolicyAndDate()).today) };
  await withAudit(actor, async (tx, audit) => {
    await tx.expectedFile.upsert({ where: { source }, create, update: expected });
    audit("calendar.changed", expected);
  });
}

export async function stopExpecting(actor: Actor, input: unknown): Promise<void> {
  requirePermission(actor, "feeds.manage");
  const source = sourceById(parseInput(sourceInput, input).source).id;
  await withAudit(actor, async (tx, audit) => {
    const { count } = await tx.expectedFile.deleteMany({ where: { source } });
    if (count === 0) throw new Stale("That source is no longer on the calendar.");
    audit("calendar.removed", { source });
  });
}
