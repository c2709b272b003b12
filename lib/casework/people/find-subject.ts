import { type Actor, can } from "@/lib/access/actor";
import { isTraining } from "@/lib/access/installation";
import { caseScope, personScope } from "@/lib/access/scope";
import {
  PERSON_SUMMARY_SELECT,
  type PersonSummary,
  toPersonSummary,
} from "@/lib/caseload/person-summary";
import { parseId } from "@/lib/core/values/input";
import { NotFound } from "@/lib/core/values/refusal";
import { type PolicyAndDate, loadPolicyAndDate } from "@/lib/platform/current-policy";
import { db } from "@/lib/platform/database";

/** Whom a page of their own is about. */
export interface ViewedPerson extends PolicyAndDate {
  person: PersonSummary;
  caseNumbers: string[];
  canEdit: boolean;
}

/** The caller checks permission, and audits the look. */
export async function findSubject(actor: Actor, givenId: unknown): Promise<ViewedPerson> {
  const id = parseId(givenId);
  const [person, cases, changeable, training, now] = await Promise.all([
    db().person.findFirst({
      where: { id, AND: personScope(actor) },
      select: PERSON_SUMMARY_SELECT,
    }),
    db().case.findMany({ where: { members: { some: { personId: id } }, AND: caseScope(actor) } }),
    db().person.count({ where: { id, AND: personScope(actor, "change") } }),
    isTraining(),
    loadPolicyAndDate(),
  ]);
  if (!person) throw new NotFound("There is no such person.");
  return {
    ...now,
    person: toPersonSummary(person, training),
    caseNumbers: cases.map(({ number }) => number),
    canEdit: changeable > 0 && can(actor, "clients.edit"),
  };
}
