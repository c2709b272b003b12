import { z } from "zod";
import type { Actor } from "@/lib/access/actor";
import { decryptText } from "@/lib/access/encryption";
import { isTraining } from "@/lib/access/installation";
import { findPersonToChange } from "@/lib/caseload/find-to-change";
import {
  type Claim,
  type Question,
  faultIn,
  parseClaim,
} from "@/lib/core/exchanges/sves/request-edits";
import type { RequestKind } from "@/lib/core/exchanges/sves/request-kinds";
import { programsOf } from "@/lib/core/rules/programs";
import { idInput, refuseFields } from "@/lib/core/values/input";
import { NotFound, Refusal } from "@/lib/core/values/refusal";
import type { Person } from "@/lib/generated/prisma/client";
import type { Occasion } from "@/lib/partners/contracts/sender";
import { loadPolicyAndDate } from "@/lib/platform/current-policy";
import type { Tx } from "@/lib/platform/database";
import { fromDbDate } from "@/lib/platform/dates";
import { requireStateCode, toQuestion } from "./question";
import { relativeQuestion } from "./relative-question";

/** Whom to ask about, and under which number: "claim" is the one on the case, "other" is typed. */
export const whomInput = z.object({
  personId: idInput,
  by: z.enum(["ssn", "claim", "other"], "Choose a number to ask by.").default("ssn"),
  claimNumber: z.string().default(""),
});

export type Whom = z.output<typeof whomInput>;

export interface AskingOccasion extends Occasion {
  stateCode: string;
}

export async function askingOccasion(): Promise<AskingOccasion> {
  const now = await loadPolicyAndDate();
  return { ...now, stateCode: requireStateCode(now.policy), training: await isTraining() };
}

/** Holds the person until the transaction ends, so that two clicks make one request. */
export async function lockPerson(tx: Tx, actor: Actor, personId: number): Promise<Person> {
  const person = await findPersonToChange(tx, actor, personId);
  await tx.$executeRaw`SELECT FROM person WHERE id = ${person.id} FOR NO KEY UPDATE`;
  return person;
}

const CLAIM_SHAPE = "nine digits and a type of beneficiary (BIC), such as A or C1";

export function chosenClaim(person: Person, { by, claimNumber }: Whom): Claim | null {
  if (by === "ssn") return null;
  const text = by === "other" ? claimNumber : decryptText(person.encryptedClaimNumber);
  if (text === null) throw refuseFields({ by: "The case has no claim number for this person." });
  const claim = parseClaim(text);
  if (claim) return claim;
  throw refuseFields({
    [by === "other" ? "claimNumber" : "by"]: `A claim number is ${CLAIM_SHAPE}.`,
  });
}

/** Refuses what SSA would turn down. */
export async function prepareQuestion(
  tx: Tx,
  person: Person,
  {
    kind,
    claim,
    relativeId,
  }: { kind: RequestKind; claim: Claim | null; relativeId?: number | null },
  occasion: Occasion,
): Promise<Question> {
  if (relativeId) {
    const relative = await tx.relative.findFirst({
      where: { id: relativeId, personId: person.id },
    });
    if (!relative) throw new NotFound("There is no such relative.");
    if (kind !== "quarters" || claim)
      throw new Refusal("SSA may be asked only for a relative's quarters.");
    return relativeQuestion(relative, occasion);
  }
  const programs = programsOf(await tx.membership.findMany({ where: { personId: person.id } }));
  // Of the two benefits, a claim number finds only Social Security.
  const narrowed = claim && kind === "benefits" ? "title-ii" : kind;
  const subject = { ...person, dob: fromDbDate(person.dob), programs };
  const question = toQuestion(subject, narrowed, claim);
  const fault = faultIn(question, occasion);
  if (fault) throw new Refusal(fault);
  return question;
}
