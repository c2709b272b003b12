import { z } from "zod";
import { type Actor, requirePermission } from "@/lib/access/actor";
import { withAudit } from "@/lib/access/audit";
import { decryptText } from "@/lib/access/encryption";
import { findCaseToChange } from "@/lib/caseload/find-to-change";
import { numberDigest } from "@/lib/caseload/number-digest";
import { UNFINISHED, writeChanges } from "@/lib/caseload/save-check-row";
import { isSaveCounty } from "@/lib/core/exchanges/save/write-request";
import { normalizeAlienNumber } from "@/lib/core/records/alien-number";
import { fullName } from "@/lib/core/rules/client";
import { begin } from "@/lib/core/rules/save/steps";
import {
  DOCUMENTS,
  type Presented,
  type SaveDocument,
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
import { NotFound, Refusal } from "@/lib/core/values/refusal";
import type { Person } from "@/lib/generated/prisma/client";
import { lockPerson } from "@/lib/partners/requests/prepare-question";
import { loadPolicyAndDate } from "@/lib/platform/current-policy";
import { toDbDate } from "@/lib/platform/dates";

/** A form has these once for each member, under the member's id. */
function byPerson<S extends z.ZodType>(schema: S): z.ZodDefault<z.ZodRecord<z.ZodString, S>> {
  return z.record(z.string(), schema).default({} as never);
}

const CHOOSE_SOMEONE = "Choose whom to verify.";

const input = z.object({
  caseId: idInput,
  people: z.array(idInput, CHOOSE_SOMEONE).min(1, CHOOSE_SOMEONE),
  byFile: tickInput,
  applicantMatch: tickInput,
  alienNumber: byPerson(z.string()),
  document: byPerson(z.enum(Object.keys(DOCUMENTS) as SaveDocument[], "Choose the document.")),
  issuedOn: byPerson(blankAsNull(dayInput("The document's date"))),
  suspect: byPerson(tickInput),
  note: blankAsNull(textInput("The note", 4000)),
});

function presentedBy(person: Person, typed: z.output<typeof input>, today: Day): Presented {
  const { id } = person;
  const text = typed.alienNumber[id]?.trim() || decryptText(person.encryptedAlienNumber);
  const alienNumber = text && normalizeAlienNumber(text);
  const { [id]: document = "I-551" } = typed.document;
  const issuedOn = typed.issuedOn[id] ?? null;
  if (text && !alienNumber) {
    const message = `The alien number of ${fullName(person)} must be an A and 7, 8 or 9 digits.`;
    throw refuseFields({ [`alienNumber.${id}`]: message });
  }
  if (issuedOn === null && (document === "I-181a" || document === "I-94-temporary")) {
    throw refuseFields({ [`issuedOn.${id}`]: "Enter the date of the temporary evidence." });
  }
  if (issuedOn !== null && issuedOn > today) {
    throw refuseFields({ [`issuedOn.${id}`]: "The document's date is in the future." });
  }
  return { alienNumber, document, issuedOn, suspect: typed.suspect[id] ?? false };
}

/** Opens a verification for each chosen member of a case: for all of them, or for none. */
export async function requestSave(
  actor: Actor,
  given: unknown,
): Promise<(SaveProgress & { name: string })[]> {
  requirePermission(actor, "clients.edit");
  const typed = parseInput(input, given);
  const { caseId, byFile, applicantMatch, note } = typed;
  const now = await loadPolicyAndDate();
  if (byFile && !isSaveCounty(now.policy.countyCode)) {
    throw new Refusal("The SAVE file needs a county code from 01 to 58. An admin sets it.");
  }
  return withAudit(actor, async (tx, audit) => {
    await findCaseToChange(tx, actor, caseId);
    const opened = [];
    for (const personId of new Set(typed.people.toSorted((a, b) => a - b))) {
      const person = await lockPerson(tx, actor, personId);
      if ((await tx.membership.count({ where: { personId, caseId } })) === 0) {
        throw new NotFound("That person is not on this case.");
      }
      if ((await tx.saveCheck.count({ where: { personId, ...UNFINISHED } })) > 0) {
        throw new Refusal(`A verification of ${fullName(person)} is already under way.`);
      }
      const presented = presentedBy(person, typed, now.today);
      const entry = { type: "requested" as const, ...presented, byFile, applicantMatch, note };
      const progress = begin(entry, now);
      const { step, state } = progress;
      const alienDigest = numberDigest(presented.alienNumber);
      const { id: checkId } = await tx.saveCheck.create({
        data: { personId, caseId, step, state, alienDigest, openedOn: toDbDate(now.today) },
      });
      await writeChanges(tx, [{ checkId, entry, progress }], { ...now, actor: actor.username });
      audit("save.requested", { checkId, personIds: [personId] });
      opened.push({ ...progress, name: fullName(person) });
    }
    return opened;
  });
}
