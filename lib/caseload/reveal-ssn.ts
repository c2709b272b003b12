import { type Actor, requirePermission } from "@/lib/access/actor";
import { recordAccess } from "@/lib/access/audit";
import { decryptText } from "@/lib/access/encryption";
import { NotFound } from "@/lib/core/values/refusal";
import { formatSsn } from "@/lib/core/values/ssn";
import { db } from "@/lib/platform/database";
import { findPersonToChange } from "./find-to-change";

/** Takes the scope for changes, so that a worker who also audits cannot read the whole agency's. */
export async function revealSsn(actor: Actor, personId: number): Promise<string> {
  requirePermission(actor, "ssn.reveal");
  const person = await findPersonToChange(db(), actor, personId);
  const ssn = decryptText(person.encryptedSsn);
  if (ssn === null) throw new NotFound("This person has no SSN on file.");
  await recordAccess(actor, "ssn.revealed", { personIds: [person.id] });
  return formatSsn(ssn);
}
