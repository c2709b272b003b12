import type { ReactNode } from "react";
import { stateMatchTab } from "@/components/clients/case-matches/state-match-tab";
import type { TabProps } from "@/components/clients/person-tab";
import { Badge } from "@/components/ui/badge";
import { Card } from "@/components/ui/card";
import { Table, Td, Th } from "@/components/ui/table";
import { disqualified } from "@/lib/core/exchanges/disqualified";
import { type DisqualificationFact, evidenceOf } from "@/lib/core/rules/facts";
import { lastDisqualifiedDay } from "@/lib/core/rules/findings/disqualification";
import { type Day, formatDate } from "@/lib/core/values/day";
import { countOf } from "@/lib/core/values/words";

function DisqualificationStatus({
  bar,
  today,
}: {
  bar: DisqualificationFact;
  today: Day;
}): ReactNode {
  if (bar.start > today) return <Badge tone="warning">Not yet begun</Badge>;
  const served = (lastDisqualifiedDay(bar) ?? today) < today;
  return served ? <Badge>Served</Badge> : <Badge tone="danger">In force</Badge>;
}

function Disqualifications({ view, records }: TabProps): ReactNode {
  const reports = evidenceOf(records, "disqualification").map(({ fact }) => fact);
  const latest = new Map(reports.map((bar) => [`${bar.state} ${bar.start}`, bar]));
  if (latest.size === 0) return null;
  return (
    <Card flush title="Disqualifications from SNAP" className="break-inside-avoid">
      <Table
        label="Disqualifications from SNAP"
        head={
          <>
            <Th>State</Th>
            <Th>Began</Th>
            <Th>Length</Th>
            <Th>Last day</Th>
            <Th>Today</Th>
          </>
        }
      >
        {[...latest]
          .sort(([, a], [, b]) => b.start.localeCompare(a.start))
          .map(([key, bar]) => {
            const last = lastDisqualifiedDay(bar);
            return (
              <tr key={key}>
                <Th scope="row">{bar.state ?? "Not given"}</Th>
                <Td nowrap>{formatDate(bar.start)}</Td>
                <Td>{bar.months === null ? "For good" : countOf(bar.months, "month")}</Td>
                <Td nowrap>{last ? formatDate(last) : "None"}</Td>
                <Td>
                  <DisqualificationStatus bar={bar} today={view.today} />
                </Td>
              </tr>
            );
          })}
      </Table>
    </Card>
  );
}

export const disqualifiedTab = stateMatchTab(disqualified, Disqualifications);
