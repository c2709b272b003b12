import { z } from "zod";
import { type Actor, requirePermission } from "@/lib/access/actor";
import { decryptText } from "@/lib/access/encryption";
import { changePerson } from "@/lib/caseload/change-person";
import { findPersonToChange } from "@/lib/caseload/find-to-change";
import { readRecords } from "@/lib/caseload/stored-records/read-records";
import { idInput, parseInput } from "@/lib/core/values/input";
import { Refusal } from "@/lib/core/values/refusal";
import { db } from "@/lib/platform/database";
import { fromDbDate } from "@/lib/platform/dates";
import { correctionIn } from "./verification";

const input = z.object({ personId: idInput, fileId: idInput, line: idInput });

/** Takes the number from SSA's stored answer, so that it never passes through a browser. */
export async function acceptCorrectedSsn(actor: Actor, given: unknown): Promise<void> {
  requirePermission(actor, "clients.edit");
  const ref = parseInput(input, given);
  const person = await findPersonToChange(db(), actor, ref.personId);
  const [record] = await readRecords(ref);
  const ssn = record && correctionIn(record, decryptText(person.encryptedSsn));
  if (!ssn) throw new Refusal("That answer does not correct the SSN that the case has now.");

  await changePerson(actor, person.id, {
    ssn,
    last_name: person.lastName,
    first_name: person.firstName ?? "",
    middle_name: person.middleName ?? "",
    dob: fromDbDate(person.dob),
    sex: person.sex ?? "",
    student: person.student ? "yes" : "no",
  });
}
