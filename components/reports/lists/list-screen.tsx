import type { ReactNode } from "react";
import { ListTabs } from "@/components/reports/rosters/list-tabs";
import { Card } from "@/components/ui/card";
import { Downloads } from "@/components/ui/downloads";
import { EmptyState } from "@/components/ui/empty-state";
import { Pager } from "@/components/ui/pager";
import { formatDate } from "@/lib/core/values/day";
import { withQuery } from "@/lib/core/values/urls";
import { countOf } from "@/lib/core/values/words";
import { ROSTERS, type RosterName } from "@/lib/reports/lists/rosters";
import type { ListView } from "@/lib/reports/lists/view-list";
import { RosterTable } from "./roster-table";

function listUrl(tab: RosterName, page?: number): string {
  return withQuery("/lists", { tab, page });
}

export function ListScreen(view: ListView): ReactNode {
  const { name, today, lines, total, settled, page, pages } = view;
  const roster = ROSTERS[name];
  const progress = settled > 0 ? roster.describeSettled?.(settled) : undefined;
  return (
    <>
      <ListTabs current={name} />
      <h1 className="hidden text-lg font-semibold print:block">
        {roster.label}, {formatDate(today)}
      </h1>
      <p className="max-w-3xl text-muted">{roster.description}</p>
      {total > 0 ? (
        <Card
          flush
          className="print:border-0 print:text-xs"
          title={
            countOf(total, "person", "people") + (pages > 1 ? `, page ${page} of ${pages}` : "")
          }
          description={progress}
          actions={<Downloads name={name} />}
        >
          <RosterTable roster={roster} lines={lines} />
        </Card>
      ) : (
        <Card flush>
          <EmptyState title="Nobody is on this list">{progress ?? roster.whenEmpty}</EmptyState>
        </Card>
      )}
      <Pager
        first={page > 1 ? listUrl(name) : null}
        next={page < pages ? listUrl(name, page + 1) : null}
      />
    </>
  );
}
