import type { ReactNode } from "react";
import type { StoredRecord } from "@/lib/caseload/stored-records/read-records";
import { sourceLabel } from "@/lib/core/exchanges/source-labels";
import { refKey } from "@/lib/core/rules/facts";
import { formatDate } from "@/lib/core/values/day";
import { AllFields } from "./all-fields";

/** Records of any sources, each of which opens to show all its fields. */
export function RecordList({ records }: { records: readonly StoredRecord[] }): ReactNode {
  return records.map(({ ref, source, asOf, formerSsn, fields }) => (
    <AllFields
      key={refKey(ref)}
      title={`${sourceLabel(source)} record of ${formatDate(asOf)}, line ${ref.line}${formerSsn ? " (former SSN, not counted)" : ""}`}
      fields={fields}
    />
  ));
}
