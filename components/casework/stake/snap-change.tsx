import clsx from "clsx";
import type { ReactNode } from "react";
import type { StoredEstimate } from "@/lib/casework/alerts/stored-estimate";
import { formatDollars } from "@/lib/core/values/money";

/** An alert's estimate in a list. */
export function SnapChange({
  alert: { snapChange, snapBasis },
}: {
  alert: StoredEstimate;
}): ReactNode {
  if (snapChange === null) return null;
  const sign = snapChange === 0 ? "" : snapChange < 0 ? "−" : "+";
  return (
    <span
      className={clsx(
        snapChange > 0 && "text-success",
        snapChange === 0 ? "text-muted" : "font-semibold",
      )}
    >
      {snapBasis === "rough" && <span className="text-xs font-normal text-muted">rough </span>}
      {sign}
      {formatDollars(Math.abs(snapChange))}
    </span>
  );
}
