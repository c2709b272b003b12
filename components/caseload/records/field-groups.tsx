import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import { type Detail, DetailsList } from "@/components/ui/details-list";
import type { DescribedField } from "@/lib/core/records/value-type";
import { groupBy } from "@/lib/core/values/collections";
import { FieldValue } from "./field-value";

/** Mainframes fill an unused amount with zeros, and count the entries that follow. */
function saysSomething({ kind, value, label }: DescribedField): boolean {
  if (kind === "number" && label.startsWith("Number of")) return false;
  return value !== null && !((kind === "money" || kind === "number") && Number(value) === 0);
}

/** The lines of an address read as one value. */
function detailsOf(fields: readonly DescribedField[]): Detail[] {
  const byLabel = groupBy(fields, ({ label }) => label.replace(/^Line \d+: | line \d+: Text$/, ""));
  return [...byLabel].map(([label, lines]) => [
    label,
    lines.map((field, index) => (
      <div key={index}>
        <FieldValue field={field} />
      </div>
    )),
  ]);
}

interface FieldGroupsProps {
  fields: readonly DescribedField[];
  /** The layout's sections to show, in order. One that says nothing is left out. */
  sections: readonly string[];
}

export function FieldGroups({ fields, sections }: FieldGroupsProps): ReactNode {
  const bySection = groupBy(fields.filter(saysSomething), (field) => field.section);
  return (
    <div className="-mb-4 gap-4 lg:columns-2 print:columns-2">
      {sections.map(
        (section) =>
          bySection.has(section) && (
            // Padding, because a margin is lost at the foot of a column.
            <div key={section} className="break-inside-avoid pb-4">
              <Card title={section}>
                <DetailsList details={detailsOf(bySection.get(section)!)} />
              </Card>
            </div>
          ),
      )}
    </div>
  );
}
