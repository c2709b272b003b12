import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { Card } from "@/components/ui/card";
import type { StoredRecord } from "@/lib/caseload/stored-records/read-records";
import { isDoubted } from "@/lib/casework/people/ssa-answers";
import type { DescribedField } from "@/lib/core/records/value-type";
import { formatDate } from "@/lib/core/values/day";
import { AllFields } from "./all-fields";
import { FieldValue } from "./field-value";

interface RecordHistoryProps {
  /** Newest first. */
  records: readonly StoredRecord[];
  /** What the record is about. It is compared with the one before it on the same subject. */
  subjectOf(record: StoredRecord): { key: string; label: string | null };
  /** Fields whose change is no news, such as the record's own date. */
  ignore?(field: DescribedField): boolean;
}

function Changes({ changes }: { changes: [DescribedField, DescribedField][] }): ReactNode {
  if (changes.length === 0) return <p className="text-muted">Nothing changed.</p>;
  return (
    <ul className="space-y-0.5">
      {changes.map(([before, after], index) => (
        <li key={index}>
          <span className="text-muted">{after.label}:</span> <FieldValue field={before} />{" "}
          <span className="text-muted">changed to</span>{" "}
          <strong className="font-semibold">
            <FieldValue field={after} />
          </strong>
        </li>
      ))}
    </ul>
  );
}

/** Each record with what changed since the one before it, and all its fields on demand. */
export function RecordHistory({ records, subjectOf, ignore }: RecordHistoryProps): ReactNode {
  return (
    <Card flush title="Records and what changed">
      {records.map((record, index) => {
        const subject = subjectOf(record);
        const earlier = records
          .slice(index + 1)
          .find((each) => subjectOf(each).key === subject.key);
        const changes = record.fields.flatMap((field): [DescribedField, DescribedField][] => {
          const before = earlier?.fields.find(
            (each) => each.label === field.label && each.section === field.section,
          );
          return before && before.value !== field.value && !ignore?.(field)
            ? [[before, field]]
            : [];
        });
        return (
          <div key={`${record.ref.fileId}:${record.ref.line}`} className="border-t border-line">
            <div className="grid grid-cols-[7rem_1fr] gap-2 px-4 pt-2.5">
              <h3 className="font-semibold tabular-nums">{formatDate(record.asOf)}</h3>
              <div className="min-w-0 wrap-anywhere">
                <p className="font-medium">
                  {subject.label} {record.variant === "cola" && <Badge>Cost-of-living file</Badge>}{" "}
                  {isDoubted(record) && (
                    <Badge tone="warning">May be someone else; not compared</Badge>
                  )}
                </p>
                {earlier ? (
                  <Changes changes={changes} />
                ) : (
                  <p className="text-muted">First record.</p>
                )}
              </div>
            </div>
            <AllFields
              indented
              title={`All fields of the record of ${formatDate(record.asOf)}`}
              fields={record.fields}
            />
          </div>
        );
      })}
    </Card>
  );
}
