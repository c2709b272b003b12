import { type Spell, inOrder, summarizeSpells } from "@/lib/core/rules/spells";
import type { Membership, Prisma } from "@/lib/generated/prisma/client";
import type { CopyValue } from "@/lib/platform/copy";
import { toDbDate } from "@/lib/platform/dates";

export function readSpells({ spells }: Pick<Membership, "spells">): Spell[] {
  return spells as unknown as Spell[];
}

/** A membership's spells and their summary, for Prisma. */
export function spellFields(
  spells: readonly Spell[],
): Omit<Prisma.MembershipCreateManyInput, "personId" | "caseId"> {
  const { programs, status, aid } = summarizeSpells(spells);
  return {
    spells: inOrder(spells).map((spell) => ({ ...spell })),
    rowsDigest: null,
    programs,
    status,
    aidStart: toDbDate(aid.start),
    aidEnd: toDbDate(aid.end),
  };
}

export const SPELL_COLUMNS = ["spells", "programs", "status", "aid_start", "aid_end"];

/** The same, for COPY. */
export function spellColumns(spells: readonly Spell[]): Record<string, CopyValue> {
  const { programs, status, aid } = summarizeSpells(spells);
  return {
    spells: JSON.stringify(inOrder(spells)),
    programs,
    status,
    aid_start: aid.start,
    aid_end: aid.end,
  };
}

/** SQL for the spells of the membership named `m`, as a table named `spell`. */
export const EACH_SPELL = `jsonb_to_recordset(m.spells) AS spell
  (program program, status text, start date, "end" date, "endAssumed" bool, "wasIneligible" bool)`;
