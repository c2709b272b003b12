import { z } from "zod";
import { type Actor, requirePermission } from "@/lib/access/actor";
import { withAudit } from "@/lib/access/audit";
import { encryptJson, encryptText } from "@/lib/access/encryption";
import { personScope } from "@/lib/access/scope";
import { findSubject } from "@/lib/casework/people/find-subject";
import { OUTCOMES, type Outcome, type Worksheet } from "@/lib/core/quarters/vocabulary";
import { outcomesAllowed, workOut } from "@/lib/core/quarters/worksheet";
import { blankAsNull, idInput, parseInput, refuseFields, textInput } from "@/lib/core/values/input";
import { NotFound } from "@/lib/core/values/refusal";
import { countOf } from "@/lib/core/values/words";
import { lockPerson } from "@/lib/partners/requests/prepare-question";
import { mayBeQueried } from "@/lib/partners/requests/relative-row";
import { requestSves } from "@/lib/partners/requests/request-sves";
import { loadPolicyAndDate } from "@/lib/platform/current-policy";
import { db } from "@/lib/platform/database";
import { toDbDate } from "@/lib/platform/dates";
import { FOLLOW_UPS, type FollowUpKind } from "./determination-row";
import { loadEarners } from "./load-earners";

const input = z.object({
  personId: idInput,
  outcome: z.enum(Object.keys(OUTCOMES) as Outcome[], "Choose the answer."),
  note: blankAsNull(textInput("The note", 4000)),
});

function whyNot({ counted, answer }: Worksheet): string {
  const total = `The worksheet counts ${countOf(counted, "quarter")}`;
  if (answer === null) return `${total}, and a history is still awaited. Wait for it, or refer.`;
  return answer === "refer"
    ? `${total}, and those in question would make 40. Refer them.`
    : `${total}.`;
}

/** Saves the answer with the worksheet as it stands. An answer that it does not support is refused. */
export async function decideQuarters(actor: Actor, given: unknown): Promise<number> {
  requirePermission(actor, "clients.edit");
  const { personId, outcome, note } = parseInput(input, given);
  const subject = await findSubject(actor, personId);
  const worksheet = workOut(
    await loadEarners(personId, subject.today),
    subject.person.dob,
    subject,
  );
  if (!outcomesAllowed(worksheet).includes(outcome))
    throw refuseFields({ outcome: whyNot(worksheet) });
  return withAudit(actor, async (tx, audit) => {
    await lockPerson(tx, actor, personId);
    await tx.determination.updateMany({ where: { personId }, data: { superseded: true } });
    const { id } = await tx.determination.create({
      data: {
        personId,
        outcome,
        decidedOn: toDbDate(subject.today),
        decidedBy: actor.username,
        encryptedWorksheet: encryptJson(worksheet),
        encryptedNote: encryptText(note),
      },
    });
    audit("quarters.decided", { determinationId: id, outcome, personIds: [personId] });
    return id;
  });
}

const followUpInput = z.object({
  determinationId: idInput,
  kind: z.enum(Object.keys(FOLLOW_UPS) as FollowUpKind[]),
});

async function askAgain(actor: Actor, personId: number): Promise<void> {
  const person = await db().person.findUniqueOrThrow({
    where: { id: personId },
    include: { relatives: true },
  });
  const relatives = person.relatives.filter((each) => each.encryptedSsn && mayBeQueried(each));
  for (const relativeId of [
    ...(person.encryptedSsn ? [null] : []),
    ...relatives.map(({ id }) => id),
  ]) {
    await requestSves(actor, { personId, relativeId, kind: "quarters" });
  }
}

/** Records one of a referral's follow-ups. The first requests every history that may be had. */
export async function followUpReferral(actor: Actor, given: unknown): Promise<void> {
  requirePermission(actor, "clients.edit");
  const { determinationId: id, kind } = parseInput(followUpInput, given);
  const referral = await db().determination.findFirst({
    where: { id, outcome: "refer", superseded: false, person: personScope(actor, "change") },
  });
  if (!referral) throw new NotFound("There is no such open referral.");
  if (kind === "ask-again") await askAgain(actor, referral.personId);
  const doneOn = toDbDate((await loadPolicyAndDate()).today);
  await withAudit(actor, async (tx, audit) => {
    const data = kind === "call" ? { calledOn: doneOn } : { askedAgainOn: doneOn };
    await tx.determination.update({ where: { id }, data });
    audit("quarters.followed-up", { determinationId: id, kind, personIds: [referral.personId] });
  });
}
