import clsx from "clsx";
import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { Table, Td, Th } from "@/components/ui/table";
import type { SideBySideRow } from "@/lib/core/rules/findings/finding-type";

export function SideBySide({
  source,
  sides,
}: {
  source: string;
  sides: SideBySideRow[];
}): ReactNode {
  return (
    <Table
      label="Source and case, side by side"
      head={
        <>
          <Th>
            <span className="sr-only">What</span>
          </Th>
          <Th>According to {source}</Th>
          <Th>In the case</Th>
        </>
      }
    >
      {sides.map((row, index) => (
        <tr key={index} className={row.differs ? "bg-warning-soft/60 font-semibold" : undefined}>
          <Th scope="row" className={clsx("w-1/3 font-normal! text-muted", row.detail && "pl-8!")}>
            {row.label}
          </Th>
          <Td colSpan={row.case === null ? 2 : 1} className="wrap-anywhere tabular-nums">
            {row.source === null ? <span className="text-muted">Not given</span> : row.source}
          </Td>
          {row.case !== null && (
            <Td className="wrap-anywhere tabular-nums">
              {row.case} {row.differs && <Badge tone="warning">Differs</Badge>}
            </Td>
          )}
        </tr>
      ))}
    </Table>
  );
}
