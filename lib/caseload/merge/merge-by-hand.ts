import { z } from "zod";
import { type Actor, requirePermission } from "@/lib/access/actor";
import { auditInBulkTransaction, recordAccess } from "@/lib/access/audit";
import { personScope } from "@/lib/access/scope";
import { cleanCell } from "@/lib/core/records/raw-row";
import { compareCaseNumbers, fullName } from "@/lib/core/rules/client";
import type { Day } from "@/lib/core/values/day";
import { idInput, parseInput, refuseFields, textInput, tickInput } from "@/lib/core/values/input";
import { Refusal } from "@/lib/core/values/refusal";
import type { Prisma } from "@/lib/generated/prisma/client";
import { loadPolicyAndDate } from "@/lib/platform/current-policy";
import { db, inRawTransaction } from "@/lib/platform/database";
import { fromDbDate } from "@/lib/platform/dates";
import { tryLock } from "@/lib/platform/locks";
import { findPersonToChange, withPersonId } from "../find-to-change";
import { LONGEST_ID } from "../identifiers";
import { publicPersonId } from "../person-summary";
import { decryptText } from "@/lib/access/encryption";
import { mergePeople } from "./merge-people";

export interface MergeSide {
  id: number;
  externalId: string;
  name: string;
  dob: Day;
  ssnLastFour: string | null;
  caseNumbers: string[];
  incomeRows: number;
  records: number;
  unfinishedAlerts: number;
}

export interface MergePreview {
  kept: MergeSide;
  merged: MergeSide;
  /** Both have an SSN, and they are not the same. */
  ssnsDiffer: boolean;
}

const DETAILS = {
  memberships: { select: { case: { select: { number: true } } } },
  _count: { select: { income: true, records: true, alerts: { where: { closedOn: null } } } },
} satisfies Prisma.PersonInclude;

type Row = Prisma.PersonGetPayload<{ include: typeof DETAILS }>;

function sideOf(row: Row): MergeSide {
  return {
    id: row.id,
    externalId: publicPersonId(row),
    name: fullName(row),
    dob: fromDbDate(row.dob),
    ssnLastFour: decryptText(row.encryptedSsn)?.slice(-4) ?? null,
    caseNumbers: row.memberships.map((each) => each.case.number).sort(compareCaseNumbers),
    incomeRows: row._count.income,
    records: row._count.records,
    unfinishedAlerts: row._count.alerts,
  };
}

async function comparePeople(
  actor: Actor,
  keptId: number,
  other: Prisma.PersonWhereInput,
): Promise<MergePreview> {
  const { id } = await findPersonToChange(db(), actor, keptId);
  const [kept, merged] = await Promise.all([
    db().person.findUniqueOrThrow({ where: { id }, include: DETAILS }),
    db().person.findFirst({
      where: { AND: [other, personScope(actor, "change")] },
      include: DETAILS,
    }),
  ]);
  if (!merged) throw refuseFields({ otherId: "Nobody on your team's cases has this person id." });
  if (merged.id === id) throw refuseFields({ otherId: "This id already finds this person." });
  const ssnsDiffer =
    !!kept.ssnHash && !!merged.ssnHash && Buffer.compare(kept.ssnHash, merged.ssnHash) !== 0;
  return { kept: sideOf(kept), merged: sideOf(merged), ssnsDiffer };
}

const previewInput = z.object({ keptId: idInput, otherId: textInput("The person id", LONGEST_ID) });

/** The two people side by side. It changes nothing. */
export async function previewMerge(actor: Actor, given: unknown): Promise<MergePreview> {
  requirePermission(actor, "people.merge");
  const { keptId, otherId } = parseInput(previewInput, given);
  const preview = await comparePeople(actor, keptId, withPersonId([cleanCell(otherId)]));
  await recordAccess(actor, "merge.previewed", { personIds: [keptId, preview.merged.id] });
  return preview;
}

const mergeInput = z.object({ keptId: idInput, mergedId: idInput, samePerson: tickInput });

export async function mergeByHand(actor: Actor, given: unknown): Promise<void> {
  requirePermission(actor, "people.merge");
  const { samePerson, ...merge } = parseInput(mergeInput, given);
  const { today } = await loadPolicyAndDate();
  await inRawTransaction(async (client) => {
    if (!(await tryLock(client, "matching"))) {
      throw new Refusal("A file is being imported. Nothing was merged: try again when it is in.");
    }
    await comparePeople(actor, merge.keptId, { id: merge.mergedId });
    if (!samePerson) throw new Refusal("Tick the box to confirm that these are one person.");
    await mergePeople(client, merge, today);
    await auditInBulkTransaction(client, actor, "people.merged", {
      personIds: [merge.keptId, merge.mergedId],
    });
  });
}
