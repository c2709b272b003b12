import { Fragment, type ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { Notice } from "@/components/ui/notice";
import { Table, Td, Th } from "@/components/ui/table";
import { countOf } from "@/lib/core/values/words";
import type { Preview } from "@/lib/files/mappings/preview-mapping";
import type { TargetColumn } from "@/lib/files/mappings/view-mappings";

interface PreviewProps {
  preview: Preview | null;
  /** Those that have been assigned. */
  columns: TargetColumn[];
}

function Rows({ preview, columns }: PreviewProps): ReactNode {
  if (preview?.refusal) {
    return (
      <div className="px-4 pb-4">
        <Notice tone="warning" role="status" title={preview.refusal} />
      </div>
    );
  }
  if (!preview?.tried) {
    return (
      <EmptyState title="No rows to show yet">
        {preview ? "Assign a column to see how rows are read." : "Choose a sample file above."}
      </EmptyState>
    );
  }
  const head = columns.map(({ key, label, kind }) => (
    <Th key={key} numeric={kind === "money"}>
      {label}
    </Th>
  ));
  return (
    <Table
      label="Rows as they will be read"
      head={
        <>
          <Th numeric className="w-14">
            Line
          </Th>
          {head}
        </>
      }
    >
      {preview.rows.map(({ line, values, problems }) => (
        <Fragment key={line}>
          <tr className={problems.length > 0 ? "border-b-0 bg-danger-soft" : undefined}>
            <Td numeric>{line}</Td>
            {columns.map(({ key, kind }) => (
              <Td key={key} nowrap numeric={kind === "money"} className="text-[13px] tabular-nums">
                {values[key]}
              </Td>
            ))}
          </tr>
          {problems.length > 0 && (
            <tr className="bg-danger-soft text-[13px] text-danger">
              <Td />
              <Td colSpan={columns.length} className="pt-0">
                Would be set aside: {problems.join(" ")}
              </Td>
            </tr>
          )}
        </Fragment>
      ))}
    </Table>
  );
}

export function PreviewCard({
  preview,
  columns,
  lacking,
}: PreviewProps & { lacking: string[] }): ReactNode {
  const { tried = 0, bad = 0 } = preview ?? {};
  const verdict = (
    <span role="status" className="flex flex-wrap gap-2">
      {tried > 0 && lacking.length > 0 && (
        <Badge tone="warning">Still to assign: {lacking.join(", ")}</Badge>
      )}
      {tried > 0 && (
        <Badge tone={bad > 0 ? "danger" : "success"}>
          {countOf(tried, "row")} tried, {bad || "none"} with problems
        </Badge>
      )}
    </span>
  );
  return (
    <Card
      flush
      title="Preview"
      description="Long numbers are partly hidden, since any of them could be an SSN."
      actions={verdict}
    >
      <Rows preview={preview} columns={columns} />
    </Card>
  );
}
