import clsx from "clsx";
import type { ReactNode } from "react";
import { Link } from "@/components/ui/link";
import { Table, Td, Th } from "@/components/ui/table";
import { formatDate } from "@/lib/core/values/day";
import { formatMoney } from "@/lib/core/values/money";
import type { ReportColumn, ReportRow } from "@/lib/reports/report";

interface ReportTableProps {
  label: string;
  columns: readonly ReportColumn[];
  rows: readonly ReportRow[];
  /** The last row adds up the others. */
  hasTotal?: boolean;
  /** The reader may open what the cells lead to. */
  linked: boolean;
}

export function formatCell(
  value: ReportRow["cells"][string] | undefined,
  type: ReportColumn["type"],
): string {
  if (value === null || value === undefined) return type === "percent" ? "–" : "";
  if (typeof value === "string") return type === "day" ? formatDate(value) : value;
  if (type === "money") return formatMoney(value);
  if (type === "percent") return `${value}%`;
  return type === "count" ? value.toLocaleString("en-US") : String(value);
}

/** A table with more columns than this needs narrower cells to fit a laptop. */
const WIDE = 11;
const NARROW_CELL = "not-first:not-last:px-1.5!";

const UNBROKEN = ["office", "worker", "month", "changedAt", "outlook"];

function isNumeric({ type }: ReportColumn): boolean {
  return type !== undefined && type !== "day";
}

function Cells({
  columns,
  row: { cells, links },
  linked,
}: Pick<ReportTableProps, "columns" | "linked"> & { row: ReportRow }): ReactNode {
  const rowName = cells.worker ?? cells[columns[0]!.key];
  return columns.map((column) => {
    const { key, label, type } = column;
    const text = formatCell(cells[key], type);
    const href = linked && cells[key] !== 0 ? links?.[key] : undefined;
    // A bare number says nothing in a screen reader's list of links.
    const name = isNumeric(column) ? `${rowName}: ${text} ${label.toLowerCase()}` : undefined;
    return (
      <Td
        key={key}
        numeric={isNumeric(column)}
        nowrap={type !== undefined || UNBROKEN.includes(key)}
        className={clsx("print:px-1 print:py-1", columns.length > WIDE && NARROW_CELL)}
      >
        {href && text ? (
          <Link href={href} aria-label={name} className="inline-block min-w-6 link">
            {text}
          </Link>
        ) : (
          text
        )}
      </Td>
    );
  });
}

export function ReportTable({
  label,
  columns,
  rows,
  hasTotal,
  linked,
}: ReportTableProps): ReactNode {
  const total = hasTotal ? rows.at(-1) : undefined;
  return (
    <Table
      label={label}
      head={columns.map((column) => (
        <Th
          key={column.key}
          numeric={isNumeric(column)}
          className={clsx(
            "align-bottom whitespace-normal print:px-1",
            columns.length > WIDE && NARROW_CELL,
          )}
        >
          {column.label}
        </Th>
      ))}
      foot={total && <Cells columns={columns} row={total} linked={linked} />}
    >
      {(total ? rows.slice(0, -1) : rows).map((row, index) => (
        <tr key={index} className="break-inside-avoid">
          <Cells columns={columns} row={row} linked={linked} />
        </tr>
      ))}
    </Table>
  );
}
