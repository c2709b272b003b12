import { z } from "zod";
import { type Actor, requirePermission } from "@/lib/access/actor";
import { withAudit } from "@/lib/access/audit";
import { encrypt, hashSsn } from "@/lib/access/encryption";
import { findPersonToChange } from "@/lib/caseload/find-to-change";
import { type Fields, readFields, typedIdentityColumns } from "@/lib/caseload/read-fields";
import { RELATIONS, type Relation } from "@/lib/core/quarters/vocabulary";
import type { Day } from "@/lib/core/values/day";
import {
  blankAsNull,
  dayInput,
  idInput,
  parseInput,
  refuseFields,
  tickInput,
} from "@/lib/core/values/input";
import { NotFound } from "@/lib/core/values/refusal";
import type { Person, Prisma, Relative } from "@/lib/generated/prisma/client";
import { lockPerson } from "@/lib/partners/requests/prepare-question";
import { lockRelative, mayBeQueried } from "@/lib/partners/requests/relative-row";
import { loadPolicyAndDate } from "@/lib/platform/current-policy";
import type { Tx } from "@/lib/platform/database";
import { toDbDate } from "@/lib/platform/dates";

function inputOn(today: Day): z.ZodType<Typed> {
  const pastDay = (label: string): z.ZodType<Day | null> =>
    blankAsNull(dayInput(label).refine((day) => day <= today, `${label} is in the future.`));
  return z
    .object({
      personId: idInput,
      relativeId: blankAsNull(idInput),
      memberId: blankAsNull(idInput),
      relation: z.enum(Object.keys(RELATIONS) as Relation[], "Choose the relationship."),
      divorced: tickInput,
      marriedOn: pastDay("The day of marriage"),
      diedOn: pastDay("The day of death"),
      consentOn: pastDay("The day of consent"),
      paperAskedOn: pastDay("The day the SSA-513 was mailed"),
    })
    .refine(({ relation, marriedOn }) => relation === "parent" || marriedOn, {
      path: ["marriedOn"],
      message: "Enter the day of marriage.",
    })
    .refine(({ marriedOn, diedOn }) => !marriedOn || !diedOn || marriedOn <= diedOn, {
      path: ["diedOn"],
      message: "The death comes before the marriage.",
    });
}

interface Typed extends Record<"marriedOn" | "diedOn" | "consentOn" | "paperAskedOn", Day | null> {
  personId: number;
  relativeId: number | null;
  /** Someone on the person's case, whose name and numbers need not be typed again. */
  memberId: number | null;
  relation: Relation;
  divorced: boolean;
}

type Identity = Pick<Relative, "lastName" | "firstName" | "dob" | "encryptedSsn" | "ssnHash">;

const { last_name, first_name, dob, ssn } = typedIdentityColumns;

/** A form never shows an SSN, so a blank one leaves the earlier alone. */
function typedIdentity(fields: Fields, earlier: Relative | null, today: Day): Identity {
  const row = readFields({ last_name, first_name, dob, ssn }, fields, today);
  return {
    lastName: row.last_name,
    firstName: row.first_name,
    dob: toDbDate(row.dob),
    encryptedSsn: row.ssn ? encrypt(row.ssn) : (earlier?.encryptedSsn ?? null),
    ssnHash: row.ssn ? hashSsn(row.ssn) : (earlier?.ssnHash ?? null),
  };
}

async function memberIdentity(tx: Tx, actor: Actor, memberId: number): Promise<Identity> {
  const { lastName, firstName, dob, encryptedSsn, ssnHash } = await findPersonToChange(
    tx,
    actor,
    memberId,
  );
  return { lastName, firstName, dob, encryptedSsn, ssnHash };
}

/** One earner entered twice would have their quarters counted twice. */
async function refuseDouble(tx: Tx, person: Person, who: Identity, except?: number): Promise<void> {
  const { ssnHash, lastName, firstName, dob } = who;
  const alike: Prisma.RelativeWhereInput[] = [
    { lastName, firstName, dob },
    ssnHash ? { ssnHash } : [],
  ].flat();
  const doubles = await tx.relative.count({
    where: { personId: person.id, id: { not: except }, OR: alike },
  });
  const isSelf = ssnHash && person.ssnHash && Buffer.compare(ssnHash, person.ssnHash) === 0;
  if (doubles > 0 || isSelf)
    throw refuseFields({ ssn: "That person is already on the worksheet." });
}

const NO_ANSWERS = { encryptedQuarters: null, encryptedSves: null, answeredOn: null };

/** Adds a relative to a person's worksheet, or changes one. */
export async function saveRelative(actor: Actor, given: unknown): Promise<number> {
  requirePermission(actor, "clients.edit");
  const { today } = await loadPolicyAndDate();
  const { personId, relativeId, memberId, relation, divorced, ...days } = parseInput(
    inputOn(today),
    given,
  );
  return withAudit(actor, async (tx, audit) => {
    const person = await lockPerson(tx, actor, personId);
    const earlier = relativeId ? await lockRelative(tx, actor, relativeId) : null;
    if (earlier && earlier.personId !== personId) throw new NotFound("There is no such relative.");
    const identity = memberId
      ? await memberIdentity(tx, actor, memberId)
      : typedIdentity(given as Fields, earlier, today);
    await refuseDouble(tx, person, identity, earlier?.id);

    const dates = Object.fromEntries(
      Object.entries(days).map(([key, day]) => [key, toDbDate(day)]),
    );
    const data = { ...identity, ...dates, personId, relation, divorced };
    const saved = earlier
      ? await tx.relative.update({ where: { id: earlier.id }, data })
      : await tx.relative.create({ data });
    const isOtherSsn = earlier?.ssnHash?.join() !== saved.ssnHash?.join();
    if (earlier && (isOtherSsn || !mayBeQueried(saved))) {
      await tx.relative.update({ where: { id: saved.id }, data: NO_ANSWERS });
      await tx.ssaRequest.updateMany({
        where: { relativeId: saved.id },
        data: { status: "withdrawn", outcome: null },
      });
    }
    const { consentOn, diedOn } = days;
    audit("relative.saved", {
      relativeId: saved.id,
      consentOn,
      dead: !!diedOn,
      personIds: [personId],
    });
    return saved.id;
  });
}

export async function removeRelative(actor: Actor, given: unknown): Promise<void> {
  requirePermission(actor, "clients.edit");
  const { relativeId } = parseInput(z.object({ relativeId: idInput }), given);
  await withAudit(actor, async (tx, audit) => {
    const { personId } = await lockRelative(tx, actor, relativeId);
    await tx.relative.delete({ where: { id: relativeId } });
    audit("relative.removed", { relativeId, personIds: [personId] });
  });
}
