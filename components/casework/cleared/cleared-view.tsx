import type { ReactNode } from "react";
import { SourceFilter } from "@/components/caseload/records/source-filter";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { FilterForm } from "@/components/ui/filter-form";
import { PageHeader } from "@/components/ui/page-header";
import { Pager } from "@/components/ui/pager";
import { Tabs } from "@/components/ui/tabs";
import type { ClearedList } from "@/lib/casework/cleared/view-cleared";
import { CLEARING_RULES } from "@/lib/core/rules/vocabulary";
import { withQuery } from "@/lib/core/values/urls";
import { ClearedTable } from "./cleared-table";

export function ClearedView({ filter, counts, results, nextBefore }: ClearedList): ReactNode {
  const { rule, source, before } = filter;
  const chosen = counts.find((each) => each.rule === rule);
  const total = counts.reduce((sum, each) => sum + each.count, 0);
  return (
    <>
      <PageHeader
        title="Cleared by rule"
        description="Comparisons that needed nobody. Each is kept, and you can make an alert of any."
      />
      <Tabs
        label="Rules"
        tabs={[
          { label: "All", count: total, href: withQuery("/cleared", { source }), current: !rule },
          ...counts.map((each) => ({
            label: CLEARING_RULES[each.rule].label,
            count: each.count,
            href: withQuery("/cleared", { source, rule: each.rule }),
            current: each === chosen,
          })),
        ]}
      />
      <div className="flex flex-wrap items-end justify-between gap-3">
        <FilterForm key={`${rule} ${source}`}>
          <input type="hidden" name="rule" value={rule ?? ""} />
          <SourceFilter chosen={source} />
        </FilterForm>
        {chosen && <p className="text-muted">{CLEARING_RULES[chosen.rule].why}</p>}
      </div>
      <Card flush>
        {results.length > 0 ? (
          <ClearedTable results={results} canReopen showPerson />
        ) : (
          <EmptyState title="No cleared results here">
            When a record agrees with the case, or cannot matter, it is listed here.
          </EmptyState>
        )}
      </Card>
      <Pager
        first={before ? withQuery("/cleared", { rule, source }) : null}
        next={nextBefore ? withQuery("/cleared", { rule, source, before: nextBefore }) : null}
      />
    </>
  );
}
