import type { ReactNode } from "react";
import { Link } from "@/components/ui/link";
import { Notice } from "@/components/ui/notice";
import type { Actor } from "@/lib/access/actor";
import { missingStandards } from "@/lib/admin/policy/snap-standards";
import { withQuery } from "@/lib/core/values/urls";

export async function StandardsWarning({ actor }: { actor: Actor }): Promise<ReactNode> {
  const missing = await missingStandards(actor);
  if (!missing) return null;
  const { year, hasBegun } = missing;
  return (
    <div className="print:hidden">
      <Notice tone="warning" title={`SNAP's standards for fiscal ${year} are not entered`}>
        {hasBegun ? "Since" : "From"} October 1, {year - 1}, estimates use older figures, and
        notices open blank.{" "}
        <Link className="link underline" href={withQuery("/admin/snap-standards", { year })}>
          Enter them from USDA&apos;s cost-of-living memo
        </Link>
        .
      </Notice>
    </div>
  );
}
