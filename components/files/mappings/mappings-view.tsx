import type { ReactNode } from "react";
import { ButtonLink } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { Link } from "@/components/ui/link";
import { Table, Td, Th } from "@/components/ui/table";
import type { MappingLine } from "@/lib/files/mappings/view-mappings";
import { LAYOUT_LABELS } from "./draft";
import { MAPPINGS_URL } from "./urls";

export function MappingsView({ mappings }: { mappings: MappingLine[] }): ReactNode {
  return (
    <Card
      flush
      title="Mappings"
      description="For files with other headers or none, fixed positions, or their own codes. Choose one when you upload a file."
      actions={
        <ButtonLink variant="primary" href={`${MAPPINGS_URL}/new`}>
          New mapping
        </ButtonLink>
      }
    >
      {mappings.length > 0 ? (
        <Table
          label="Saved mappings"
          head={
            <>
              <Th>Name</Th>
              <Th>Kind of file</Th>
              <Th>Layout</Th>
              <Th numeric>Columns</Th>
            </>
          }
        >
          {mappings.map(({ id, name, sourceLabel, format }) => (
            <tr key={id}>
              <Td className="wrap-anywhere">
                <Link className="link" href={`${MAPPINGS_URL}/${id}`}>
                  {name}
                </Link>
              </Td>
              <Td>{sourceLabel}</Td>
              <Td>{LAYOUT_LABELS[format.layout]}</Td>
              <Td numeric>{Object.keys(format.columns).length}</Td>
            </tr>
          ))}
        </Table>
      ) : (
        <EmptyState title="No mappings yet">Files in the standard columns need none.</EmptyState>
      )}
    </Card>
  );
}
