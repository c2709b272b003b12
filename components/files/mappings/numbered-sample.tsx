import clsx from "clsx";
import type { ReactNode } from "react";
import type { Preview } from "@/lib/files/mappings/preview-mapping";
import type { ColumnDraft } from "./draft";

interface SampleProps {
  rows: Preview["numbered"];
  column?: ColumnDraft;
}

/** A sample's rows under their column numbers, with one column marked. */
export function NumberedSample({ rows, column }: SampleProps): ReactNode {
  const width = Math.max(...rows.map(({ cells }) => cells.length));
  const numbers = Array.from({ length: width }, (_, at) => at + 1);
  const marked = column?.from === "number" ? Number(column.number) : 0;
  const look = (number: number): string =>
    clsx("border-l border-line px-2", number === marked && "bg-accent text-white");
  const gutter = "pr-3 text-right font-normal text-muted";
  return (
    <div role="group" aria-label="Sample rows" tabIndex={0} className="overflow-x-auto">
      <table className="text-left font-mono text-xs leading-5 whitespace-nowrap">
        <thead className="border-b border-line">
          <tr>
            <th scope="col" className={gutter}>
              Line
            </th>
            {numbers.map((number) => (
              <th key={number} scope="col" className={look(number)}>
                {number}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(({ line, cells }) => (
            <tr key={line}>
              <th scope="row" className={gutter}>
                {line}
              </th>
              {numbers.map((number) => (
                <td key={number} className={look(number)}>
                  {cells[number - 1]}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
