import type { StoredRecord } from "@/lib/caseload/stored-records/read-records";
import { claimsOn } from "@/lib/core/rules/claims";
import { headlineOf } from "@/lib/core/rules/headline";
import { INCOME_LABELS } from "@/lib/core/rules/income-types";
import type { Policy } from "@/lib/core/settings/settings";
import { formatDate } from "@/lib/core/values/day";
import { benefitIn, isDoubted, responseOf } from "./ssa-answers";

/** Title II or Title XVI, by the income that it pays. */
export type Title = "rsdi" | "ssi";

/** What an SVES answer says about a title. Null when SSA did not look, or we doubt the answer. */
function findingOn(record: StoredRecord, title: Title): "details" | "exists" | "unsure" | null {
  const response = responseOf(record);
  if (!response) return null;
  const { request, response: answer } = response.standard;
  if ((title === "rsdi" ? response.titleII : response.titleXVI) || benefitIn(record, title)) {
    return "details";
  }
  // SSA does not look for SSI under a claim number (SVES/SOLQ Manual, section 5).
  if (answer.error || isDoubted(record) || (title === "ssi" && !request.ssn)) return null;
  const status = title === "rsdi" ? answer.titleIIStatus : answer.titleXVIStatus;
  return status === "Y" || status === "D" ? "exists" : "unsure";
}

export function speaksOf(record: StoredRecord, title: Title): boolean {
  return findingOn(record, title) !== null;
}

/** The latest record of each claim, newest first. */
export function currentRecords(records: readonly StoredRecord[], title: Title): StoredRecord[] {
  const claims = claimsOn(records, title);
  return records.filter((record) => claims.some(({ ref }) => ref === record.ref));
}

/** `records` are newest first, and not empty. */
export function titleAnswer(records: StoredRecord[], title: Title, policy: Policy): string | null {
  const benefit = INCOME_LABELS[title];
  const claims = currentRecords(records, title).map((record) => {
    return { ...record, facts: [benefitIn(record, title)!] };
  });
  if (claims.length === 0) {
    return {
      details: `SSA's ${benefit} record could not be used`,
      exists: `SSA has a record of ${benefit}, but its details were not asked for`,
      unsure: `SSA could not tell whether there is a record of ${benefit}`,
    }[findingOn(records[0]!, title) ?? "details"];
  }
  const found = claims.filter(({ facts }) => !facts[0]!.noClaim);
  return (
    headlineOf(found, policy) ?? `SSA has no record of ${benefit} under the number asked about`
  );
}

/** Says so when the newest answer tells less than the older one that is shown. */
export function laterWord(records: StoredRecord[], title: Title): string | null {
  const [newest] = records;
  const [shown] = currentRecords(records, title);
  if (!newest || !shown) return null;
  const finding = findingOn(newest, title);
  const day = formatDate(newest.asOf);
  if (finding === "unsure") {
    return `On ${day} SSA could not tell whether there is a record, so this is an earlier answer. Ask again in a day or two.`;
  }
  return finding === "exists" && benefitIn(shown, title)!.noClaim
    ? `On ${day} SSA said that it now has a record. Ask for its details.`
    : null;
}
