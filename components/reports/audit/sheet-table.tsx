import type { ReactNode } from "react";
import { Link } from "@/components/ui/link";
import { Table, Td, Th } from "@/components/ui/table";
import { formatDate } from "@/lib/core/values/day";
import { formatMoment } from "@/lib/reports/audit/format-moment";
import type { ReportCell, Sheet } from "@/lib/reports/audit/reports/report";

function Value({ cell, timeZone }: { cell: ReportCell; timeZone: string }): ReactNode {
  if (cell === null || typeof cell === "string") return cell;
  if (typeof cell === "number") return cell.toLocaleString("en-US");
  if (cell instanceof Date)
    return <time dateTime={cell.toISOString()}>{formatMoment(cell, timeZone)}</time>;
  if ("day" in cell) {
    return (
      <Link href={cell.href} className="whitespace-nowrap link">
        {formatDate(cell.day)}
      </Link>
    );
  }
  return (
    <>
      {cell.name} <span className="inline-block text-xs text-muted">{cell.username}</span>
    </>
  );
}

interface SheetTableProps {
  label: string;
  sheet: Sheet;
  timeZone: string;
}

export function SheetTable({
  label,
  sheet: { columns, rows },
  timeZone,
}: SheetTableProps): ReactNode {
  const numeric = columns.map((_, index) => rows.some((row) => typeof row[index] === "number"));
  const head = columns.map((column, index) => (
    <Th key={column} numeric={numeric[index]}>
      {column}
    </Th>
  ));
  return (
    <Table label={label} head={head}>
      {rows.map((row, line) => (
        <tr key={line} className="align-baseline">
          {row.map((cell, index) => (
            <Td key={columns[index]} numeric={numeric[index]}>
              <Value cell={cell} timeZone={timeZone} />
            </Td>
          ))}
        </tr>
      ))}
    </Table>
  );
}
