import type { Actor } from "@/lib/access/actor";
import { personScope } from "@/lib/access/scope";
import type { Day } from "@/lib/core/values/day";
import { refuseFields } from "@/lib/core/values/input";
import type { Person } from "@/lib/generated/prisma/client";
import type { Tx } from "@/lib/platform/database";
import { refuseSsnAsCaseNumber } from "./case-number-guard";
import { participationColumns, participationProblems } from "./caseload-table";
import { withPersonId } from "./find-to-change";
import { followPeople } from "./follow-people";
import { personIdColumn } from "./identifiers";
import { type Fields, readFields, typedIdentityColumns } from "./read-fields";
import { storedIdentity, storedNumbers } from "./stored-columns";
import { scheduleScreening } from "./stored-records/screen-again";
import { spellFields } from "./stored-spells";
import { spellsTyped } from "./typed-spells";

const memberColumns = { person_id: personIdColumn, ...participationColumns };

/** Joining a case shows a person to its worker, so only someone already in reach can be joined. */
async function findInReach(tx: Tx, actor: Actor, externalId: string): Promise<Person> {
  const person = await tx.person.findFirst({
    where: { ...withPersonId([externalId]), AND: personScope(actor, "change") },
  });
  if (person) return person;
  throw refuseFields({
    person_id:
      "Nobody on your cases has this person id. A supervisor or the next caseload file can add someone from another caseload.",
  });
}

async function createPerson(tx: Tx, fields: Fields, today: Day): Promise<Person> {
  const columns = { ...memberColumns, ...typedIdentityColumns };
  const values = readFields(columns, fields, today, participationProblems);
  const inUse = refuseFields({ person_id: "This person id is already in use." });
  if (await tx.personAlias.count({ where: { externalId: values.person_id } })) throw inUse;
  const [person] = await tx.person.createManyAndReturn({
    data: {
      externalId: values.person_id,
      protected: values.protected ?? false,
      ...storedIdentity(values),
      ...storedNumbers(values),
    },
    skipDuplicates: true,
  });
  if (!person) throw inUse;
  return person;
}

/** Puts a new person on a case, or a known one when the field `who` is "known". Returns their id. */
export async function joinCase(
  tx: Tx,
  actor: Actor,
  { caseId, fields, today }: { caseId: number; fields: Fields; today: Day },
): Promise<number> {
  const created = fields.who === "known" ? null : await createPerson(tx, fields, today);
  const values = readFields(memberColumns, fields, today, participationProblems);
  const person = created ?? (await findInReach(tx, actor, values.person_id));
  const { count } = await tx.membership.createMany({
    data: { caseId, personId: person.id, ...spellFields(spellsTyped(values, today)) },
    skipDuplicates: true,
  });
  if (count === 0) throw refuseFields({ person_id: "This person is already on the case." });
  await refuseSsnAsCaseNumber(tx, person);
  if (created) await scheduleScreening(tx, String(created.id), today);
  await followPeople(tx, [person.id], today);
  return person.id;
}
