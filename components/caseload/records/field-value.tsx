import type { ReactNode } from "react";
import { UNKNOWN_CODE } from "@/lib/core/records/code-table";
import type { DescribedField } from "@/lib/core/records/value-type";
import { formatDate } from "@/lib/core/values/day";
import { formatMoney } from "@/lib/core/values/money";

/** A code never appears without its meaning. */
export function CodeValue({ code, meaning }: { code: string; meaning: string }): ReactNode {
  return (
    <>
      {meaning === UNKNOWN_CODE ? <em className="text-warning">{meaning}</em> : meaning}{" "}
      <span className="rounded bg-canvas px-1 font-mono text-xs font-normal whitespace-nowrap text-muted">
        {code}
      </span>
    </>
  );
}

export function FieldValue({ field }: { field: DescribedField }): ReactNode {
  const { kind, value, meaning } = field;
  if (value === null) return <span className="text-muted">Blank</span>;
  if (meaning) return <CodeValue code={value} meaning={meaning} />;
  if (kind === "date") return formatDate(value);
  if (kind !== "money") return value;
  return <span className="tabular-nums">{formatMoney(Math.round(Number(value) * 100))}</span>;
}
