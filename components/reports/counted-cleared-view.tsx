import type { ReactNode } from "react";
import { ClearedTable } from "@/components/casework/cleared/cleared-table";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { PageHeader } from "@/components/ui/page-header";
import { Pager } from "@/components/ui/pager";
import { can } from "@/lib/access/actor";
import { CLEARING_RULES } from "@/lib/core/rules/vocabulary";
import { countOf } from "@/lib/core/values/words";
import { describeFilter } from "@/lib/reports/describe-filter";
import type { CountedCleared } from "@/lib/reports/list-cleared";
import { clearedUrl } from "@/lib/reports/report";
import { OutOfScope } from "./out-of-scope";

export function CountedClearedView(counted: CountedCleared): ReactNode {
  const { context, rule, before, total, results, outOfScope, nextBefore } = counted;
  return (
    <>
      <PageHeader
        title={`${rule ? CLEARING_RULES[rule].label : "Cleared by rule"}: ${countOf(total, "result")}`}
        description={describeFilter(context)}
        back={{ href: "/reports", label: "Dashboard" }}
      />
      <OutOfScope count={outOfScope} noun="result" />
      <Card flush>
        {results.length > 0 ? (
          <ClearedTable
            results={results}
            canReopen={can(context.actor, "alerts.supervise")}
            showPerson
          />
        ) : (
          <EmptyState title="No results to show" />
        )}
      </Card>
      <Pager
        first={before ? clearedUrl(context, { rule }) : null}
        next={nextBefore ? clearedUrl(context, { rule, before: nextBefore }) : null}
      />
    </>
  );
}
