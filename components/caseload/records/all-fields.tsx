import type { ReactNode } from "react";
import { Disclosure } from "@/components/ui/disclosure";
import { Table, Td, Th } from "@/components/ui/table";
import type { DescribedField } from "@/lib/core/records/value-type";
import { FieldValue } from "./field-value";

interface AllFieldsProps {
  title: string;
  fields: DescribedField[];
  /** Under a record's entry in a history, and not a row of its own. */
  indented?: boolean;
}

/** Every field of one record, on demand. The blank ones are only named. */
export function AllFields({ title, fields, indented }: AllFieldsProps): ReactNode {
  const positioned = fields.some((field) => field.start);
  const blank = fields.filter((field) => field.value === null).map((field) => field.label);
  return (
    <div className={indented ? undefined : "border-t border-line"}>
      <Disclosure title={title} className={indented ? "pb-2 pl-33 text-[13px]" : "px-4 py-2"}>
        <Table
          label={title}
          head={
            <>
              {positioned && <Th>Positions</Th>}
              <Th>Field</Th>
              <Th>Value</Th>
            </>
          }
        >
          {fields.map(
            (field, index) =>
              field.value !== null && (
                <tr key={index}>
                  {positioned && (
                    <Td nowrap className="text-muted tabular-nums">
                      {field.start === field.end ? field.start : `${field.start}–${field.end}`}
                    </Td>
                  )}
                  <Td>{field.label}</Td>
                  <Td className="wrap-anywhere">
                    <FieldValue field={field} />
                  </Td>
                </tr>
              ),
          )}
        </Table>
        {blank.length > 0 && (
          <p className="border-t border-line px-4 py-2 text-xs text-muted">
            <strong>Blank:</strong> {blank.join("; ")}.
          </p>
        )}
      </Disclosure>
    </div>
  );
}
