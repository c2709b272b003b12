import { FolderOpen, User } from "lucide-react";
import type { ReactNode } from "react";
import { ProtectedBadge } from "@/components/caseload/badges";
import { programList } from "@/components/caseload/words";
import type { Hit } from "@/lib/caseload/search-clients";
import { formatDate } from "@/lib/core/values/day";

function describe(hit: Hit): { title: string; facts: (string | null)[]; isProtected: boolean } {
  if (hit.kind === "case") {
    const { name, programs, closed } = hit.household;
    const facts = [name, closed ? "Closed" : programList(programs)];
    return { title: `Case ${hit.number}`, facts, isProtected: hit.household.protected };
  }
  const facts = [
    `Born ${formatDate(hit.dob)}`,
    hit.ssnLastFour && `SSN ending ${hit.ssnLastFour}`,
    `${hit.caseNumbers.length > 1 ? "Cases" : "Case"} ${hit.caseNumbers.join(", ")}`,
  ];
  return { title: hit.name, facts, isProtected: hit.protected };
}

export function HitLine({ hit }: { hit: Hit }): ReactNode {
  const { title, facts, isProtected } = describe(hit);
  const Icon = hit.kind === "case" ? FolderOpen : User;
  return (
    <>
      <Icon aria-hidden className="size-4 shrink-0 text-muted" />
      <span className="min-w-0 flex-1">
        <span className="block truncate font-medium">{title}</span>{" "}
        <span className="block truncate text-xs text-muted">
          {facts.filter(Boolean).join(" · ")}
        </span>
      </span>
      {isProtected && <ProtectedBadge />}
    </>
  );
}
