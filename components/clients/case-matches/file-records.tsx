import type { ReactNode } from "react";
import { AllFields } from "@/components/caseload/records/all-fields";
import { Card } from "@/components/ui/card";
import { Disclosure } from "@/components/ui/disclosure";
import type { StoredRecord } from "@/lib/caseload/stored-records/read-records";
import { isDoubted } from "@/lib/casework/people/ssa-answers";
import { sourceLabel } from "@/lib/core/exchanges/source-labels";
import { groupBy } from "@/lib/core/values/collections";
import { formatDate } from "@/lib/core/values/day";
import { countOf } from "@/lib/core/values/words";

function titleOf(record: StoredRecord): string {
  const doubt = isDoubted(record) ? ", which may be someone else's and was not compared" : "";
  return `All fields of line ${record.ref.line}${doubt}`;
}

/** For sources that send many rows at a time, where one row is no update of another. */
export function FileRecords({ records }: { records: readonly StoredRecord[] }): ReactNode {
  return (
    <Card flush title="Records as they came" className="print:hidden">
      {[...groupBy(records, ({ ref }) => ref.fileId)].map(([fileId, rows]) => {
        const { source, receivedOn } = rows[0]!;
        const title = `${sourceLabel(source)} file received ${formatDate(receivedOn)}: ${countOf(rows.length, "record")}`;
        return (
          <div key={fileId} className="border-t border-line">
            <Disclosure title={title} className="px-4 py-2">
              <div className="pl-5">
                {rows.map((record) => (
                  <AllFields key={record.ref.line} title={titleOf(record)} fields={record.fields} />
                ))}
              </div>
            </Disclosure>
          </div>
        );
      })}
    </Card>
  );
}
