import type { Actor } from "@/lib/access/actor";
import { caseScope } from "@/lib/access/scope";
import { readFacts } from "@/lib/caseload/stored-records/read-records";
import type { StoredAlert } from "@/lib/casework/alerts/alert-row";
import { householdsOfAlerts } from "@/lib/casework/alerts/load-households";
import { typeOf } from "@/lib/core/rules/findings";
import { type Household } from "@/lib/core/rules/household";
import type { Program } from "@/lib/core/rules/programs";
import { restsOnNothing } from "@/lib/core/rules/reliability";
import { spellsOf } from "@/lib/core/rules/spells";
import { type PastScene, pastOf } from "@/lib/core/stake/past-months";
import { homeFirst } from "@/lib/core/stake/stake";
import { type WorksheetDraft, draftWorksheet } from "@/lib/core/stake/worksheet-draft";
import { type Day, type Month, monthOf } from "@/lib/core/values/day";
import { periodOfTerm } from "@/lib/core/values/quarter";
import { listInWords } from "@/lib/core/values/words";
import type { PolicyAndDate } from "@/lib/platform/current-policy";
import { db } from "@/lib/platform/database";

function hasHad({ members }: Household, program: Program): boolean {
  return members.some(({ cases }) =>
    cases.flatMap(spellsOf).some((spell) => spell.program === program),
  );
}

function beganOn({ finding, receivedOn }: StoredAlert): Day {
  if (finding.type === "household") return periodOfTerm(finding.term).start;
  return typeOf(finding).happenedOn?.(finding) ?? receivedOn;
}

/** Where no figures can be worked out, the worksheet opens blank at the month in which the match begins. */
function blankFrom(day: Day, household: Household | undefined, program: Program): WorksheetDraft {
  const starts = (household?.members ?? [])
    .flatMap(({ cases }) => cases.flatMap(spellsOf))
    .flatMap((spell) => (spell.program === program ? (spell.start ?? "") : []));
  const first = monthOf([day, starts.sort()[0] ?? ""].sort().at(-1)!);
  return {
    first,
    months: [],
    remarks: ["Matchdesk cannot work these amounts out. Take them from the eligibility system."],
  };
}

/** Each worksheet counts its own match alone, so a month on two of them could be claimed twice. */
function withoutClaimed(
  draft: WorksheetDraft,
  others: readonly { alertId: number; months: unknown }[],
): WorksheetDraft {
  const isOn = (month: Month, claim: (typeof others)[number]): boolean =>
    (claim.months as { month: Month }[]).some((each) => each.month === month);
  const sharing = others.filter((claim) => draft.months.some(({ month }) => isOn(month, claim)));
  if (sharing.length === 0) return draft;
  const named = listInWords(sharing.map(({ alertId }) => String(alertId)));
  return {
    ...draft,
    months: draft.months.map((each) =>
      sharing.some((claim) => isOn(each.month, claim))
        ? { month: each.month, paid: null, correct: null }
        : each,
    ),
    remarks: [
      ...draft.remarks,
      `Months that the worksheet of alert ${named} has are left blank. If this match changes them further, enter that worksheet's correct amount as paid.`,
    ],
  };
}

/** Gives each program's draft. Only SNAP's has figures, and none comes from tax data. */
export async function worksheetDrafts(
  actor: Actor,
  alert: StoredAlert,
  discoveredOn: Day,
  now: PolicyAndDate,
): Promise<(program: Program) => WorksheetDraft> {
  const { finding, personId } = alert;
  const [householdsOf, visible, records] = await Promise.all([
    householdsOfAlerts(db(), [alert.id]),
    db().case.findMany({
      where: { alerts: { some: { alertId: alert.id } }, AND: caseScope(actor) },
      select: { id: true },
    }),
    finding.type === "benefit"
      ? readFacts({ personId: personId!, topics: { has: finding.income } })
      : [],
  ]);
  const households = householdsOf(alert.id).filter(({ caseId }) =>
    visible.some(({ id }) => id === caseId),
  );
  const claims = await db().claim.findMany({
    where: {
      program: "SNAP",
      alertId: { not: alert.id },
      alert: {
        kind: { not: "restricted" },
        cases: { some: { caseId: { in: households.map(({ caseId }) => caseId) } } },
      },
    },
    select: { alertId: true, months: true },
    orderBy: { alertId: "asc" },
  });
  return (program) => {
    const household = homeFirst(
      households.filter((each) => hasHad(each, program)),
      alert.homeCaseId,
    );
    const scene: PastScene | undefined =
      household && !restsOnNothing(alert) && !alert.fileWithdrawn
        ? { ...now, alert, household, records }
        : undefined;
    const draft = scene && program === "SNAP" ? draftWorksheet(scene, discoveredOn) : null;
    return draft
      ? withoutClaimed(draft, claims)
      : blankFrom((scene && pastOf(scene)?.began) ?? beganOn(alert), household, program);
  };
}
