import type { ReactNode } from "react";
import { PageHeader } from "@/components/ui/page-header";
import { Tabs } from "@/components/ui/tabs";
import { can } from "@/lib/access/actor";
import { withQuery } from "@/lib/core/values/urls";
import { loadPage } from "@/lib/entry/web/load-page";
import { ROSTERS, ROSTER_NAMES } from "@/lib/reports/lists/rosters";
import { MATCH_ROSTERS } from "@/lib/reports/rosters/match-rosters";
import { TAX_ROSTER_TABS } from "@/lib/reports/rosters/view-tax-roster";

/** The heading of Lists, and a tab for each list that the user may read. */
export async function ListTabs({ current }: { current: string }): Promise<ReactNode> {
  const actor = await loadPage(async (signedIn) => signedIn);
  const lists = can(actor, "alerts.supervise") ? ROSTER_NAMES : [];
  const rosters = [...MATCH_ROSTERS, ...(actor.seesTaxData ? TAX_ROSTER_TABS : [])];
  return (
    <div className="contents print:hidden">
      <PageHeader title="Lists" description="Rosters of matches, and work that is done in bulk." />
      <Tabs
        label="Lists"
        tabs={[
          ...lists.map((tab) => ({
            label: ROSTERS[tab].label,
            href: withQuery("/lists", { tab }),
            current: tab === current,
          })),
          ...rosters.map(({ source, label }) => {
            return { label, href: `/lists/${source}`, current: source === current };
          }),
        ]}
      />
    </div>
  );
}
