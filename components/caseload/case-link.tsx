import type { ReactNode } from "react";
import { Link } from "@/components/ui/link";
import { caseUrl } from "@/lib/core/values/urls";

/** A case outside the user's scope is named, but leads nowhere. */
export function CaseLink({ number, inScope }: { number: string; inScope: boolean }): ReactNode {
  if (!inScope) return number;
  return (
    <Link className="link" href={caseUrl(number)}>
      {number}
    </Link>
  );
}
