import { hashSsn } from "@/lib/access/encryption";
import { refuseFields } from "@/lib/core/values/input";
import type { Tx } from "@/lib/platform/database";
import { CASE_NUMBER_IS_SSN, ssnShapeIn } from "./identifiers";

/** Call it after saving a person or a membership: its refusal rolls the change back. */
export async function refuseSsnAsCaseNumber(
  tx: Tx,
  person: { id: number; ssnHash: Uint8Array | null },
): Promise<void> {
  const { ssnHash } = person;
  if (!ssnHash) return;
  const cases = await tx.case.findMany({
    where: { members: { some: { personId: person.id } } },
    select: { number: true },
  });
  const possibleSsns = cases.flatMap(({ number }) => ssnShapeIn(number) ?? []);
  if (possibleSsns.some((ssn) => hashSsn(ssn).equals(ssnHash))) {
    throw refuseFields({ case_number: CASE_NUMBER_IS_SSN });
  }
}
