import type { ReactNode } from "react";
import { formatDate } from "@/lib/core/values/day";
import { loadPage } from "@/lib/entry/web/load-page";
import { loadPolicyAndDate } from "@/lib/platform/current-policy";

/** Takes the place of a page's header on paper. */
export async function PaperHeading({
  title,
  children,
}: {
  title: string;
  children?: ReactNode;
}): Promise<ReactNode> {
  const { name, policy, today } = await loadPage(async ({ name }) => ({
    name,
    ...(await loadPolicyAndDate()),
  }));
  return (
    <div className="hidden print:block">
      <h1 className="text-lg font-semibold">{title}</h1>
      {children && <p className="font-medium">{children}</p>}
      <p className="text-xs text-muted">
        {[policy.agencyName, `Printed on ${formatDate(today)} by ${name}`, "Confidential"]
          .filter(Boolean)
          .join(" · ")}
      </p>
    </div>
  );
}
