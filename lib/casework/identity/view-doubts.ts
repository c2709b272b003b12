import { decryptText } from "@/lib/access/encryption";
import type { StoredRecord } from "@/lib/caseload/stored-records/read-records";
import { recordsOfDoubt } from "@/lib/casework/alerts/doubted-records";
import { responseOf } from "@/lib/casework/people/ssa-answers";
import { correctionIn, placesThatDiffer } from "@/lib/casework/people/verification";
import { verificationDetails } from "@/lib/core/exchanges/sves/verification-details";
import type { RecordRef } from "@/lib/core/rules/facts";
import { type Doubt, type IdentityFinding, doubtsIn } from "@/lib/core/rules/findings/identity";
import { maskSsns } from "@/lib/core/values/ssn";
import { listInWords } from "@/lib/core/values/words";
import { db } from "@/lib/platform/database";

/** One doubt of an identity alert, as it is set beside the case. It holds no SSN. */
export interface DoubtView {
  doubt: Omit<Doubt, "spelled">;
  /** How the record's SSN differs from the case's, in words. Null when it has no other. */
  ssnDifference: string | null;
  /** SSA's answer with the corrected SSN, which can be accepted. */
  correction: RecordRef | null;
}

function describeDifference(ssn: string, other: string): string {
  const places = placesThatDiffer(ssn, other);
  const how =
    places.length > 3
      ? `${places.length} of its 9 digits`
      : `${places.length > 1 ? "digits" : "digit"} ${listInWords(places.map(String))}`;
  return `Another number, which differs in ${how}`;
}

function otherSsnIn(record: StoredRecord, ssn: string): string | undefined {
  const response = responseOf(record);
  const details = response && verificationDetails(response.standard.verification);
  const named = record.facts.flatMap(
    (fact) => (fact.type === "identity" && fact.heldBack?.about) || [],
  );
  return [
    details?.correctedSsn,
    ...(details?.issuedSsns ?? []),
    response?.titleII?.person.ssn,
    ...named.map(({ otherSsn }) => otherSsn),
  ].find((other): other is string => Boolean(other) && other !== ssn);
}

/** The caller has checked that the actor may see the alert and these records. */
export async function viewDoubts(
  finding: IdentityFinding,
  personId: number,
  records: readonly StoredRecord[],
): Promise<DoubtView[]> {
  const person = await db().person.findUniqueOrThrow({ where: { id: personId } });
  const ssn = decryptText(person.encryptedSsn);
  return doubtsIn(finding).map((doubt) => {
    const behind = recordsOfDoubt(doubt, records).filter(({ formerSsn }) => !formerSsn);
    const other = ssn && behind.map((record) => otherSsnIn(record, ssn)).find(Boolean);
    const { reason, name, dob, reports, caseNumber, enteredTwice } = doubt;
    return {
      doubt: { reason, name: name && maskSsns(name), dob, reports, caseNumber, enteredTwice },
      ssnDifference: other ? describeDifference(ssn, other) : null,
      correction: behind.find((record) => correctionIn(record, ssn))?.ref ?? null,
    };
  });
}
