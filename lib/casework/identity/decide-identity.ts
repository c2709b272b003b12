import { z } from "zod";
import { type Actor, requirePermission } from "@/lib/access/actor";
import { encryptJson } from "@/lib/access/encryption";
import { releaseDoubted } from "@/lib/caseload/stored-records/release-doubted";
import {
  type FactsOnRecord,
  factsOnRecord,
  keepVerdict,
} from "@/lib/caseload/stored-records/verdicts";
import type { StoredAlert } from "@/lib/casework/alerts/alert-row";
import type { Decision, MoveContext } from "@/lib/casework/alerts/apply-decision";
import { alertTarget, changeAlert, noteInput } from "@/lib/casework/alerts/change-alert";
import { circumstancesOf } from "@/lib/casework/alerts/circumstances";
import { recordOf } from "@/lib/casework/alerts/closing-input";
import { destroyOrdinary, recordsBehind } from "@/lib/casework/alerts/destroy-wrong-match";
import {
  type IdentityMatter,
  identityMatterOf,
  recordsOfDoubt,
} from "@/lib/casework/alerts/doubted-records";
import { destroyTaxFinding } from "@/lib/casework/tax-data/destroy-finding";
import { close } from "@/lib/core/rules/alert-moves";
import { NO_EFFECT, WRONG_PERSON } from "@/lib/core/rules/dispositions";
import { type RecordRef, refKey } from "@/lib/core/rules/facts";
import type { Finding } from "@/lib/core/rules/findings";
import { doubtsIn, findingOfDoubts } from "@/lib/core/rules/findings/identity";
import { DESTROYED } from "@/lib/core/rules/findings/remark";
import { confirmationKeys } from "@/lib/core/rules/identity/verdict-keys";
import { blankAsNull, parseInput, refuseFields } from "@/lib/core/values/input";
import { Refusal } from "@/lib/core/values/refusal";

const input = alertTarget.extend({
  /** Its place among the alert's doubts, from 0. */
  doubt: z.coerce.number().int().min(0).default(0),
  verdict: z.enum(["same-person", "someone-else"], "Say whose record it is."),
  note: blankAsNull(noteInput("The note")),
});

async function confirm(
  context: MoveContext,
  matter: IdentityMatter & { alertId: number },
  records: readonly FactsOnRecord[],
): Promise<void> {
  const keys = records.flatMap(({ facts }) =>
    facts.flatMap((fact) =>
      fact.type === "identity" && fact.heldBack ? confirmationKeys(fact.heldBack) : [],
    ),
  );
  await keepVerdict(context.tx, matter, keys);
  await releaseDoubted(
    context,
    matter,
    records.map(({ ref }) => ref),
  );
}

async function reject(context: MoveContext, alert: StoredAlert, refs: RecordRef[]): Promise<void> {
  if (alert.kind === "restricted") await destroyTaxFinding(context, alert.id, refs);
  else await destroyOrdinary(context, alert, refs);
}

/** A restricted alert's own row holds only a stand-in. */
async function replaceFinding(
  { tx }: MoveContext,
  alert: StoredAlert,
  finding: Finding,
  records: readonly RecordRef[],
): Promise<Decision["also"]> {
  const encryptedFinding = encryptJson(finding);
  if (alert.kind !== "restricted") return { encryptedFinding };
  const data = { encryptedFinding, records: records.map((ref) => ({ ...ref })) };
  await tx.taxFinding.update({ where: { alertId: alert.id }, data });
  return {};
}

/**
 * Records a worker's word on one doubt. Records of the same person count, and are compared; someone
 * else's are destroyed. The alert closes with its last doubt.
 */
export async function decideIdentity(actor: Actor, given: unknown): Promise<StoredAlert> {
  requirePermission(actor, "alerts.work");
  const { verdict, note, doubt: place, ...target } = parseInput(input, given);
  const isSame = verdict === "same-person";
  if (!isSame && !note)
    throw refuseFields({ note: "Write in the note how you know that it is someone else." });

  return changeAlert(actor, target, "alert.identity-decided", async (alert, context) => {
    const { tx } = context;
    const matter = await identityMatterOf(tx, alert);
    const doubts = matter ? doubtsIn(matter.finding) : [];
    const doubt = doubts[place];
    if (!matter || !doubt || doubt.caseNumber || alert.status === "closed") {
      throw new Refusal("This alert has no such record in doubt.");
    }
    const behind = await recordsBehind(context, alert);
    const stored = await factsOnRecord(tx, matter.personId, matter.tables);
    const records = recordsOfDoubt(doubt, stored).filter(({ ref }) =>
      behind.map(refKey).includes(refKey(ref)),
    );
    if (isSame) await confirm(context, { ...matter, alertId: alert.id }, records);
    else
      await reject(
        context,
        alert,
        records.map(({ ref }) => ref),
      );

    const rest = doubts.filter((other) => other !== doubt);
    if (rest.length > 0) {
      const { personId, period, caseThen } = matter.finding;
      const finding = { ...findingOfDoubts(rest), personId, period, caseThen };
      return {
        event: verdict,
        changes: {},
        note,
        also: await replaceFinding(context, alert, finding, behind),
      };
    }
    const code = isSame ? NO_EFFECT : WRONG_PERSON;
    const outcomes = alert.programs.map((program) => ({ program, code, monthlyAmount: null }));
    const closing = { outcomes, note: note ?? "Confirmed as the same person.", noticeOn: null };
    return {
      ...close(alert, closing, await circumstancesOf(context, alert)),
      ...recordOf(closing),
      also: isSame ? {} : await replaceFinding(context, alert, DESTROYED, []),
    };
  });
}
