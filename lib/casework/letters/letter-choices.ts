import { type Actor, can } from "@/lib/access/actor";
import { caseScope } from "@/lib/access/scope";
import type { StoredRecord } from "@/lib/caseload/stored-records/read-records";
import type { StoredAlert } from "@/lib/casework/alerts/alert-row";
import type { FullCircumstances } from "@/lib/casework/alerts/circumstances";
import { type AmountsByProgram, knownAmounts } from "@/lib/casework/alerts/known-amounts";
import { usualEffect } from "@/lib/core/rules/clocks";
import type { Fact } from "@/lib/core/rules/facts";
import { lettersAllowed } from "@/lib/core/rules/fitting-letters";
import type { Language, LetterKind } from "@/lib/core/rules/letter-kinds";
import { type Circumstances, adverseObstacle, currentNotice } from "@/lib/core/rules/obstacles";
import type { Program } from "@/lib/core/rules/programs";
import type { Day } from "@/lib/core/values/day";
import { maskSsns } from "@/lib/core/values/ssn";
import { loadPolicyAndDate } from "@/lib/platform/current-policy";
import { db } from "@/lib/platform/database";
import {
  type Addressee,
  casesToWriteTo,
  findHousehold,
  isOnAnotherCase,
  nameable,
} from "./household";

/** What the letter form starts with, so that nobody types what the product knows. */
export interface LetterChoices {
  caseId: number;
  caseNumber: string;
  /** The one that is most likely wanted comes first. */
  kinds: LetterKind[];
  language: Language;
  recipient: string;
  members: { id: number; name: string }[];
  thirdParties: ThirdParty[];
  /** The programs that an advance notice may change today. */
  changeable: Program[];
  /** Those whose notice stands, which a further notice need not repeat. */
  noticed: Program[];
  /** Those whom a Medicaid notice may name. */
  nameable: { id: number; name: string }[];
  amounts: AmountsByProgram;
  usualEffect: Day;
  letterheadMissing: boolean;
}

interface ThirdParty {
  kind: LetterKind;
  personId: number;
  recipient: string;
}

function partyIn(
  fact: Fact,
): { kind: LetterKind; name: string | null; address?: string | null } | null {
  if (fact.type === "job")
    return { kind: "employer", name: fact.employer.name, address: fact.address };
  if (fact.type === "total") {
    return {
      kind: fact.match === "wage" ? "employer" : "bank",
      name: fact.payer.name,
      address: fact.address,
    };
  }
  if (fact.type === "confinement") return { kind: "jail-inquiry", name: fact.facility };
  if (fact.type === "benefit")
    return { kind: "ssa-inquiry", name: "Social Security Administration" };
  return fact.type === "aid-elsewhere" ? { kind: "state-inquiry", name: fact.state } : null;
}

function thirdPartiesIn(records: readonly StoredRecord[]): ThirdParty[] {
  const parties = records.flatMap(({ ref: { personId }, facts }) =>
    facts.flatMap((fact) => {
      const party = partyIn(fact);
      if (!party?.name) return [];
      const lines = [party.name, party.address?.replace(/,\s*/, "\n")].filter(Boolean);
      return { kind: party.kind, personId, recipient: maskSsns(lines.join("\n")) };
    }),
  );
  return [...new Map(parties.map((party) => [JSON.stringify(party), party])).values()];
}

function basicChoices(
  household: Addressee,
  { today, policy }: Pick<Circumstances, "today" | "policy">,
): LetterChoices {
  return {
    caseId: household.caseId,
    caseNumber: household.number,
    kinds: ["informing"],
    language: household.language,
    recipient: household.recipient,
    members: [],
    thirdParties: [],
    changeable: [],
    noticed: [],
    nameable: [],
    amounts: {},
    usualEffect: usualEffect(today, policy),
    letterheadMissing: !(policy.agencyName && policy.agencyStreet && policy.agencyPhone),
  };
}

/** Null when the alert's person is on none of the cases that the actor may change. */
export async function letterChoices(
  actor: Actor,
  alert: StoredAlert,
  records: readonly StoredRecord[],
  circumstances: FullCircumstances,
): Promise<LetterChoices | null> {
  const { today } = circumstances;
  const where = { AND: [casesToWriteTo(alert), caseScope(actor, "change")] };
  const cases = await db().case.findMany({ where, select: { id: true } });
  if (cases.length === 0) return null;
  const allowed = alert.programs.filter(
    (program) => !adverseObstacle(alert, program, circumstances),
  );
  const toNotice = allowed.find((program) => !alert.notices[program]);
  const having = cases.filter(
    ({ id }) => !toNotice || !isOnAnotherCase(toNotice, id, circumstances),
  );
  const among = (having.length > 0 ? having : cases).map(({ id }) => id);
  const household = await findHousehold(db(), { id: { in: among } }, alert.personId, today);
  return {
    ...basicChoices(household, circumstances),
    kinds: lettersAllowed(alert, circumstances),
    changeable: allowed.filter(
      (program) => !isOnAnotherCase(program, household.caseId, circumstances),
    ),
    noticed: alert.programs.filter((program) => currentNotice(alert, program)),
    nameable: nameable(household, [alert], today).map(({ id, name }) => ({ id, name })),
    amounts: knownAmounts(alert, circumstances, (caseId) => caseId === household.caseId),
    members: alert.personId === null ? household.members.map(({ id, name }) => ({ id, name })) : [],
    // Tax data never goes into a letter to a third party.
    thirdParties: alert.kind === "restricted" ? [] : thirdPartiesIn(records),
  };
}

/** For a case's page. Null when the actor may not write to its household. */
export async function informingChoices(
  actor: Actor,
  caseId: number,
): Promise<LetterChoices | null> {
  const where = { id: caseId, AND: caseScope(actor, "change") };
  if (!can(actor, "alerts.work") || (await db().case.count({ where })) === 0) return null;
  const now = await loadPolicyAndDate();
  return basicChoices(await findHousehold(db(), where, null, now.today), now);
}
