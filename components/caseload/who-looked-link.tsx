import { Eye } from "lucide-react";
import type { ReactNode } from "react";
import { ButtonLink } from "@/components/ui/button";
import { loadPage } from "@/lib/entry/web/load-page";
import { overseenName } from "@/lib/reports/audit/people";

/** Shows only to auditors and to the person's supervisor. */
export async function WhoLookedLink({ personId }: { personId: number }): Promise<ReactNode> {
  if ((await loadPage((actor) => overseenName(actor, personId))) === null) return null;
  return (
    <ButtonLink href={`/audit/people/${personId}`}>
      <Eye aria-hidden />
      Who looked
    </ButtonLink>
  );
}
