import type { ReactNode } from "react";
import { Notice } from "@/components/ui/notice";
import type { Actor } from "@/lib/access/actor";
import { budgetsBehind } from "@/lib/admin/policy/budgets-behind";
import { countOf } from "@/lib/core/values/words";

/** On every page of an admin's, because the alerts that would tell of it are being held back. */
export async function MassChangeWarning({ actor }: { actor: Actor }): Promise<ReactNode> {
  const behind = await budgetsBehind(actor);
  if (behind === null) return null;
  return (
    <div className="print:hidden">
      <Notice tone="warning" title="The cost-of-living mass change has not arrived">
        {countOf(behind, "budget")} still lack January&apos;s rise in Social Security or SSI, so no
        alerts were raised for it. Run the mass change in the eligibility system, and send a new
        income file.
      </Notice>
    </div>
  );
}
