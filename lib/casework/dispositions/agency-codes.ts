import {
  type AgencyCode,
  DISPOSITIONS,
  type DispositionCode,
  codesFor,
} from "@/lib/core/rules/dispositions";
import type { Tx } from "@/lib/platform/database";

const BUILT_IN = Object.entries(DISPOSITIONS).map(([code, { label }]): AgencyCode => {
  return { code: Number(code), label, meaning: Number(code) as DispositionCode, retired: false };
});

/** Every code of a source in order, retired ones too. */
export async function codesOf(tx: Tx, source: string): Promise<AgencyCode[]> {
  const own = (await tx.agencyCode.findMany({
    where: { source },
    omit: { source: true },
  })) as AgencyCode[];
  const byCode = new Map([...BUILT_IN, ...own].map((each) => [each.code, each]));
  return [...byCode.values()].sort((a, b) => a.code - b.code);
}

export async function usableCodes(
  tx: Tx,
  alert: { source: string; kind: string },
): Promise<AgencyCode[]> {
  const meanings = codesFor(alert.kind);
  const codes = await codesOf(tx, alert.source);
  return codes.filter(({ retired, meaning }) => !retired && meanings.includes(meaning));
}
