import type { ReactNode } from "react";
import { History } from "@/components/casework/alerts/history";
import { Card } from "@/components/ui/card";
import { Disclosure } from "@/components/ui/disclosure";
import type { CaseEvent } from "@/lib/casework/case-story/case-timeline";

const SHOWN_AT_FIRST = 6;

export function TimelineCard({ timeline }: { timeline: readonly CaseEvent[] }): ReactNode {
  if (timeline.length === 0) return null;
  const earlier = timeline.slice(SHOWN_AT_FIRST);
  return (
    <Card title="Timeline">
      <History entries={timeline.slice(0, SHOWN_AT_FIRST)} />
      {earlier.length > 0 && (
        <Disclosure className="my-2" title={`Earlier (${earlier.length})`}>
          <History entries={earlier} />
        </Disclosure>
      )}
    </Card>
  );
}
