import { z } from "zod";
import { type Actor, requirePermission } from "@/lib/access/actor";
import { withAudit } from "@/lib/access/audit";
import { personScope } from "@/lib/access/scope";
import { type Fields, readFields } from "@/lib/caseload/read-fields";
import { progressOf, writeChanges } from "@/lib/caseload/save-check-row";
import { answerColumns } from "@/lib/core/exchanges/save/results";
import { required } from "@/lib/core/records/table";
import { advance } from "@/lib/core/rules/save/steps";
import {
  FINISHED_STATES,
  type SaveEntry,
  type SaveProgress,
} from "@/lib/core/rules/save/vocabulary";
import type { Day } from "@/lib/core/values/day";
import {
  blankAsNull,
  dayInput,
  idInput,
  parseInput,
  refuseFields,
  textInput,
  tickInput,
} from "@/lib/core/values/input";
import { NotFound, Refusal, Stale } from "@/lib/core/values/refusal";
import type { Person } from "@/lib/generated/prisma/client";
import { loadPolicyAndDate } from "@/lib/platform/current-policy";
import { fromDbDate } from "@/lib/platform/dates";
import { STATUS_NEEDED, lacksStatus, toAnswer } from "./to-answer";

const reason = textInput("The reason", 4000);

const input = z.intersection(
  /** `seen` is how many entries were on the user's screen. */
  z.object({ checkId: idInput, seen: idInput.optional() }),
  z.discriminatedUnion("type", [
    z.object({
      type: z.literal("submitted"),
      verificationNumber: blankAsNull(textInput("The verification number", 40)),
      note: blankAsNull(reason),
    }),
    z.object({ type: z.literal("answered"), differs: tickInput, note: blankAsNull(reason) }),
    z.object({
      type: z.literal("noticed"),
      noticeOn: dayInput("The notice's date"),
      receivedOn: blankAsNull(dayInput("The day it was received")),
    }),
    z.object({ type: z.literal("extended"), until: dayInput("The new last day"), note: reason }),
    z.object({ type: z.literal("withdrawn"), note: reason }),
  ]),
);

const { label, type: numberType } = answerColumns.verification_number;
const typedAnswerColumns = { ...answerColumns, verification_number: required(label, numberType) };

interface Subject {
  progress: SaveProgress;
  person: Person;
  today: Day;
}

function entryOf(given: unknown, { progress, person, today }: Subject): SaveEntry {
  const { checkId, seen, ...typed } = parseInput(input, given);
  const step = progress.step;
  switch (typed.type) {
    case "submitted":
      if (progress.state === "pending") throw new Refusal("SAVE already has this step.");
      return { ...typed, step };
    case "answered": {
      const row = readFields(typedAnswerColumns, given as Fields, today, (values) =>
        lacksStatus(values) ? [STATUS_NEEDED] : [],
      );
      const answer = toAnswer(row, step, { ...person, dob: fromDbDate(person.dob) });
      return { ...typed, ...answer, differs: typed.differs || answer.differs };
    }
    case "noticed": {
      const { noticeOn, receivedOn } = typed;
      if (noticeOn > today) throw refuseFields({ noticeOn: "The notice must already be sent." });
      if (receivedOn !== null && (receivedOn < noticeOn || receivedOn > today)) {
        throw refuseFields({ receivedOn: "It must be received between its date and today." });
      }
      return typed;
    }
    case "extended":
      if (progress.periodEndsOn === null) throw new Refusal("Record the notice first.");
      if (typed.until <= progress.periodEndsOn) {
        throw refuseFields({ until: "The new last day must come after the present one." });
      }
      return typed;
    case "withdrawn":
      return typed;
  }
}

/** Records what a worker did or learned, and moves the verification on. */
export async function recordSaveStep(actor: Actor, given: unknown): Promise<SaveProgress> {
  requirePermission(actor, "clients.edit");
  const { checkId, seen } = parseInput(input, given);
  const now = await loadPolicyAndDate();
  return withAudit(actor, async (tx, audit) => {
    await tx.$executeRaw`SELECT FROM save_check WHERE id = ${checkId} FOR NO KEY UPDATE`;
    const check = await tx.saveCheck.findFirst({
      where: { id: checkId, person: personScope(actor, "change") },
      include: { person: true, _count: { select: { events: true } } },
    });
    if (!check) throw new NotFound("There is no such verification.");
    const before = progressOf(check);
    if (FINISHED_STATES.includes(before.state)) throw new Refusal("This verification is finished.");
    if (seen !== undefined && seen !== check._count.events) {
      throw new Stale("This verification changed while you had it open, so nothing was saved.");
    }
    const entry = entryOf(given, { progress: before, person: check.person, today: now.today });
    const progress = advance(before, entry, now);
    await writeChanges(tx, [{ checkId, entry, progress }], { ...now, actor: actor.username });
    audit("save.recorded", { checkId, entry: entry.type, personIds: [check.personId] });
    return progress;
  });
}
