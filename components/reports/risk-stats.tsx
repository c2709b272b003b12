import type { ReactNode } from "react";
import { Stat } from "@/components/ui/stat";
import { can } from "@/lib/access/actor";
import { formatDollars } from "@/lib/core/values/money";
import { countOf } from "@/lib/core/values/words";
import { type Risk, qcTolerance } from "@/lib/reports/at-risk";
import { figureUrl } from "@/lib/reports/report";
import type { Figures } from "@/lib/reports/view-dashboard";

/** The SNAP dollars a month behind open alerts. Each opens its alerts, largest first. */
export function RiskStats({ context, counts }: Figures): ReactNode {
  const stat = (risk: Risk, label: string, note: string): ReactNode => (
    <Stat
      label={label}
      value={formatDollars(counts[`${risk}$`] ?? 0)}
      note={`A month, on ${countOf(counts[risk] ?? 0, "case")}${note}`}
      href={can(context.actor, "reports.open") ? figureUrl(context, risk) : undefined}
    />
  );
  return (
    <div className="grid grid-cols-2 gap-3 lg:grid-cols-4">
      {stat("overpaid", "SNAP that may be overpaid", "")}
      {stat("underpaid", "SNAP that may be underpaid", "")}
      {stat(
        "over-tolerance",
        "Over the QC tolerance",
        ` off by over ${formatDollars(qcTolerance(context))}`,
      )}
      {stat("held-stake", "Held until the next report", "")}
    </div>
  );
}
