import type { ReactNode } from "react";
import { Link } from "@/components/ui/link";
import { Table, Td, Th } from "@/components/ui/table";
import { formatDate } from "@/lib/core/values/day";
import { formatMoney } from "@/lib/core/values/money";
import { personUrl } from "@/lib/core/values/urls";
import type { Roster, RosterCells, RosterColumn, RosterLine } from "@/lib/reports/lists/roster";

function Cell({ column, cells }: { column: RosterColumn; cells: RosterCells }): ReactNode {
  const value = cells[column.key] ?? null;
  if (column.kind === "text" || value === null) return <Td>{value}</Td>;
  return (
    <Td numeric nowrap>
      {column.kind === "money" ? formatMoney(Number(value)) : formatDate(String(value))}
    </Td>
  );
}

export function RosterTable({ roster, lines }: { roster: Roster; lines: RosterLine[] }): ReactNode {
  return (
    <Table
      label={roster.label}
      head={
        <>
          <Th>Person and case</Th>
          <Th>Worker</Th>
          {roster.columns.map(({ key, label, kind }) => (
            <Th key={key} numeric={kind !== "text"}>
              {label}
            </Th>
          ))}
        </>
      }
    >
      {lines.map(({ person, cells }, index) => (
        <tr key={index} className="break-inside-avoid">
          <Td>
            <Link
              className="font-medium link print:text-ink"
              href={personUrl(person.id, roster.personTab)}
            >
              {person.name}
            </Link>
            <div className="text-xs text-muted tabular-nums">Case {person.caseNumber}</div>
          </Td>
          <Td>{person.worker ?? <span className="text-muted">Unassigned</span>}</Td>
          {roster.columns.map((column) => (
            <Cell key={column.key} column={column} cells={cells} />
          ))}
        </tr>
      ))}
    </Table>
  );
}
