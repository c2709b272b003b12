import { type Actor, requirePermission } from "@/lib/access/actor";
import { recordAccess } from "@/lib/access/audit";
import { personScope } from "@/lib/access/scope";
import { UNFINISHED, progressOf } from "@/lib/caseload/save-check-row";
import { listName } from "@/lib/core/rules/client";
import type { SaveProgress } from "@/lib/core/rules/save/vocabulary";
import type { Day } from "@/lib/core/values/day";
import { type Decided, decidedOf } from "@/lib/partners/quarters/determination-row";
import { loadPolicyAndDate } from "@/lib/platform/current-policy";
import { FEW_ROWS, db } from "@/lib/platform/database";
import { fromDbDate } from "@/lib/platform/dates";

export const MOST_LISTED = 200;

type Named<T> = T & { personId: number; name: string };

export interface NoncitizenWork {
  today: Day;
  /** Most urgent first. */
  checks: Named<SaveProgress>[];
  referrals: Named<Decided>[];
}

/** Every SAVE verification under way, and every 40-quarters referral that SSA has not settled. */
export async function viewNoncitizens(actor: Actor): Promise<NoncitizenWork> {
  requirePermission(actor, "clients.edit");
  const person = personScope(actor, "change");
  const list = {
    include: { person: { select: { lastName: true, firstName: true } } },
    take: MOST_LISTED,
  };
  const [checks, referrals, { today }] = await Promise.all([
    db().saveCheck.findMany({
      ...list,
      where: { ...UNFINISHED, person },
      orderBy: [{ dueOn: "asc" }, { periodEndsOn: "asc" }],
    }),
    db().determination.findMany({
      ...list,
      where: { outcome: "refer", superseded: false, person },
      orderBy: { decidedOn: "asc" },
    }),
    loadPolicyAndDate(),
  ]);
  await recordAccess(actor, "save.viewed", { personIds: checks.map((row) => row.personId) });
  await recordAccess(actor, "quarters.viewed", { personIds: referrals.map((row) => row.personId) });
  const named = ({
    personId,
    person,
  }: Pick<(typeof checks)[number], "personId" | "person">): Named<object> => {
    return { personId, name: listName(person) };
  };
  return {
    today,
    checks: checks.map((row) => ({ ...progressOf(row), ...named(row) })),
    referrals: referrals.map((row) => ({ ...decidedOf(row), ...named(row) })),
  };
}

interface NoncitizenStatus {
  save: (SaveProgress & { asOf: Day }) | null;
  quarters: Decided | null;
}

/** The latest of each, for a page whose own audit entry covers the look. */
export async function noncitizenStatus(actor: Actor, personId: number): Promise<NoncitizenStatus> {
  requirePermission(actor, "clients.view");
  const latest = {
    ...FEW_ROWS,
    where: { personId, person: personScope(actor) },
    orderBy: { id: "desc" as const },
  };
  const [check, determination] = await Promise.all([
    db().saveCheck.findFirst({
      ...latest,
      include: { events: { orderBy: latest.orderBy, take: 1 } },
    }),
    db().determination.findFirst(latest),
  ]);
  return {
    save: check && { ...progressOf(check), asOf: fromDbDate(check.events[0]!.on) },
    quarters: determination && decidedOf(determination),
  };
}
