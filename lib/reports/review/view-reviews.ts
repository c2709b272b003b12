import { type Actor, can, requirePermission } from "@/lib/access/actor";
import { recordAccess } from "@/lib/access/audit";
import { decryptText } from "@/lib/access/encryption";
import { reportScope } from "@/lib/access/scope";
import { staffNames } from "@/lib/access/staff-names";
import { type AlertLine, findAlertLines, peopleOn } from "@/lib/casework/alerts/alert-lines";
import { type ClearedLine, findClearedLines } from "@/lib/casework/cleared/cleared-lines";
import {
  type AlertKind,
  CLEARING_RULES,
  type ClearingRule,
  KIND_LABELS,
} from "@/lib/core/rules/vocabulary";
import { groupBy } from "@/lib/core/values/collections";
import type { Day } from "@/lib/core/values/day";
import { parseId } from "@/lib/core/values/input";
import { NotFound } from "@/lib/core/values/refusal";
import { maskSsns } from "@/lib/core/values/ssn";
import type { ReviewSample } from "@/lib/generated/prisma/client";
import { loadPolicyAndDate } from "@/lib/platform/current-policy";
import { db } from "@/lib/platform/database";
import { fromDbDate } from "@/lib/platform/dates";
import { percent } from "@/lib/reports/report";
import { reviewScope } from "./review-scope";

interface SampleLine {
  id: number;
  seed: string;
  from: Day;
  to: Day;
  drawnOn: Day;
  items: number;
  reviewed: number;
  wrong: number;
}

export interface ErrorRate {
  label: string;
  reviewed: number;
  wrong: number;
  rate: number | null;
}

type ReviewResult = { right: boolean | null };

function toLine(sample: ReviewSample & { items: ReviewResult[] }): SampleLine {
  const { id, seed, items } = sample;
  const days = {
    from: fromDbDate(sample.from),
    to: fromDbDate(sample.to),
    drawnOn: fromDbDate(sample.drawnOn),
  };
  const reviewed = items.filter(({ right }) => right !== null).length;
  return {
    id,
    seed,
    ...days,
    items: items.length,
    reviewed,
    wrong: items.filter(({ right }) => right === false).length,
  };
}

function errorRates<T extends ReviewResult>(
  items: readonly T[],
  labelOf: (item: T) => string,
): ErrorRate[] {
  const rates = [...groupBy(items, labelOf)].map(([label, group]) => {
    const wrong = group.filter(({ right }) => !right).length;
    return { label, reviewed: group.length, wrong, rate: percent(wrong, group.length) };
  });
  return rates.sort((a, b) => a.label.localeCompare(b.label));
}

export interface Reviews {
  samples: SampleLine[];
  byWorker: ErrorRate[];
  byRule: ErrorRate[];
  today: Day;
  canDraw: boolean;
  canOpen: boolean;
}

export async function viewReviews(actor: Actor): Promise<Reviews> {
  requirePermission(actor, "reports.view");
  // These are counts, so a manager and an auditor get the whole agency's.
  const where = reportScope(actor) ? reviewScope(actor) : {};
  const samples = await db().reviewSample.findMany({
    where: { items: { some: where } },
    include: { items: { where, omit: { encryptedNote: true } } },
    orderBy: { id: "desc" },
  });
  const judged = samples.flatMap((sample) => sample.items).filter(({ right }) => right !== null);
  const nameOf = await staffNames(judged.map(({ worker }) => worker));
  return {
    samples: samples.map(toLine),
    byWorker: errorRates(
      judged.filter(({ worker }) => worker),
      ({ worker }) => nameOf(worker)!,
    ),
    byRule: errorRates(judged, ({ alertId, rule }) =>
      alertId
        ? `Alert: ${KIND_LABELS[rule as AlertKind]}`
        : `Cleared: ${CLEARING_RULES[rule as ClearingRule].label}`,
    ),
    today: (await loadPolicyAndDate()).today,
    canDraw: can(actor, "alerts.supervise"),
    canOpen: can(actor, "reports.open"),
  };
}

export interface SampleItem extends ReviewResult {
  id: number;
  note: string | null;
  alert?: AlertLine;
  cleared?: ClearedLine;
}

export interface SampleView {
  sample: SampleLine;
  items: SampleItem[];
  canJudge: boolean;
}

export async function viewSample(actor: Actor, givenId: unknown): Promise<SampleView> {
  requirePermission(actor, "reports.open");
  const sample = await db().reviewSample.findUnique({
    where: { id: parseId(givenId) },
    include: { items: { where: reviewScope(actor), orderBy: { id: "asc" } } },
  });
  if (!sample || sample.items.length === 0) throw new NotFound("There is no such sample.");
  const [alerts, cleared] = await Promise.all([
    findAlertLines(
      { where: { id: { in: sample.items.flatMap(({ alertId }) => alertId ?? []) } } },
      await loadPolicyAndDate(),
    ),
    findClearedLines({
      where: { id: { in: sample.items.flatMap(({ clearedId }) => clearedId ?? []) } },
    }),
  ]);
  await recordAccess(actor, "review.viewed", {
    sampleId: sample.id,
    personIds: peopleOn([...alerts, ...cleared]),
  });
  const items = sample.items.map(({ id, right, encryptedNote, alertId, clearedId }) => {
    const note = decryptText(encryptedNote);
    return {
      id,
      right,
      note: note && maskSsns(note),
      alert: alerts.find((each) => each.id === alertId),
      cleared: cleared.find((each) => each.id === Number(clearedId)),
    };
  });
  return { sample: toLine(sample), items, canJudge: can(actor, "alerts.supervise") };
}
