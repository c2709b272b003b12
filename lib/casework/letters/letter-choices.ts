import { type Actor, can } from "@/lib/access/actor";
import { caseScope } from "@/lib/access/scope";
import type { StoredRecord } from "@/lib/caseload/stored-records/read-records";
import type { StoredAlert } from "@/lib/casework/alerts/alert-row";
import { earliestEffect } from "@/lib/core/rules/clocks";
import { monthlyGap } from "@/lib/core/rules/guidance";
import type { Language, LetterKind } from "@/lib/core/rules/letter-kinds";
import { type Circumstances, adverseObstacle, reliabilityOf } from "@/lib/core/rules/obstacles";
import type { Day } from "@/lib/core/values/day";
import { maskSsns } from "@/lib/core/values/ssn";
import { loadPolicyAndDate } from "@/lib/platform/current-policy";
import { db } from "@/lib/platform/database";
import { type Household, casesToWriteTo, findHousehold } from "./household";

/** What the letter form starts with, so that nobody types what the product knows. */
export interface LetterChoices {
  caseId: number;
  caseNumber: string;
  /** The one that is most likely wanted comes first. */
  kinds: LetterKind[];
  language: Language;
  recipient: string;
  members: { id: number; name: string }[];
  thirdParties: { personId: number; recipient: string }[];
  earliestEffect: Day;
  letterheadMissing: boolean;
}

function kindsFor(alert: StoredAlert, circumstances: Circumstances): LetterKind[] {
  const { kind, finding } = alert;
  const reliability = reliabilityOf(alert, finding);
  const mayAct = alert.programs.some((program) => !adverseObstacle(alert, program, circumstances));
  const asking: LetterKind[] = reliability === "notice-first" ? ["match-notice"] : ["request"];
  if (kind === "identity") asking.unshift("ssa-referral");
  if (kind === "new-job" || kind === "wage-gap" || kind === "restricted") asking.push("employer");
  if (kind === "asset" || kind === "restricted") asking.push("bank");
  const favourable = (monthlyGap(finding) ?? 0) < 0 && kind !== "wage-gap";
  const kinds: LetterKind[] =
    mayAct && !favourable ? ["adverse-notice", ...asking] : [...asking, "adverse-notice"];
  return [...kinds, "informing"];
}

function thirdPartiesIn(records: readonly StoredRecord[]): LetterChoices["thirdParties"] {
  const parties = records.flatMap(({ ref: { personId }, facts }) =>
    facts.flatMap((fact) => {
      if (fact.type !== "job" && fact.type !== "total") return [];
      const { name } = fact.type === "job" ? fact.employer : fact.payer;
      const address = fact.address?.replace(/,\s*/, "\n");
      return name
        ? { personId, recipient: maskSsns([name, address].filter(Boolean).join("\n")) }
        : [];
    }),
  );
  return [...new Map(parties.map((party) => [JSON.stringify(party), party])).values()];
}

function basicChoices(
  household: Household,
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
    earliestEffect: earliestEffect(today, policy),
    letterheadMissing: !(policy.agencyName && policy.agencyStreet && policy.agencyPhone),
  };
}

/** Null when the alert's person is on none of the cases that the actor may change. */
export async function letterChoices(
  actor: Actor,
  alert: StoredAlert,
  records: readonly StoredRecord[],
  circumstances: Circumstances,
): Promise<LetterChoices | null> {
  const { today } = circumstances;
  const where = { AND: [casesToWriteTo(alert), caseScope(actor, "change")] };
  if ((await db().case.count({ where })) === 0) return null;
  const household = await findHousehold(db(), where, alert.personId, today);
  return {
    ...basicChoices(household, circumstances),
    kinds: kindsFor(alert, circumstances),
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
