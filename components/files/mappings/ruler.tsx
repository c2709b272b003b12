import type { ReactNode } from "react";
import type { Line } from "@/lib/core/records/lines";
import type { ColumnDraft } from "./draft";

/** Each number ends at the position that it names. */
function scale(width: number): [numbers: string, ticks: string] {
  const tens = Array.from({ length: Math.ceil(width / 10) }, (_, index) => (index + 1) * 10);
  return [tens.map((ten) => String(ten).padStart(10)).join(""), "1234567890".repeat(tens.length)];
}

function Marked({ text, column }: { text: string; column?: ColumnDraft }): ReactNode {
  const start = column?.from === "positions" ? Number(column.start) : 0;
  if (!(start >= 1)) return text;
  const end = Math.max(start, Number(column?.end));
  return (
    <>
      {text.slice(0, start - 1)}
      <mark className="bg-accent text-white">{text.slice(start - 1, end)}</mark>
      {text.slice(end)}
    </>
  );
}

/** A sample's lines under their positions, with those of one column marked. */
export function Ruler({ lines, column }: { lines: Line[]; column?: ColumnDraft }): ReactNode {
  const [numbers, ticks] = scale(Math.max(...lines.map(({ text }) => text.length)));
  const gutter = "sticky left-0 inline-block w-12 bg-white pr-3 text-right text-muted select-none";
  return (
    <div role="group" aria-label="Sample lines" tabIndex={0} className="overflow-x-auto pb-2">
      <div className="w-max font-mono text-xs leading-5 whitespace-pre">
        <div aria-hidden className="border-b border-line text-muted">
          <div>
            <span className={gutter}> </span>
            {numbers}
          </div>
          <div>
            <span className={gutter}>Line</span>
            <Marked text={ticks} column={column} />
          </div>
        </div>
        {lines.map(({ line, text }) => (
          <div key={line}>
            <span className={gutter}>{line}</span>
            <Marked text={text.replace(/\p{C}/gu, " ").padEnd(ticks.length)} column={column} />
          </div>
        ))}
      </div>
    </div>
  );
}
