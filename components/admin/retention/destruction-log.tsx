import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { Pager } from "@/components/ui/pager";
import { Table, Td, Th } from "@/components/ui/table";
import type { Retention } from "@/lib/admin/retention/view-retention";
import { formatDate } from "@/lib/core/values/day";

export function DestructionLog({ log, isFirstPage, nextBefore }: Retention): ReactNode {
  return (
    <>
      <Card flush title="Destruction log" description="Matchdesk destroys what is due once a day.">
        {log.length > 0 ? (
          <Table
            label="Destruction log"
            head={
              <>
                <Th>Destroyed</Th>
                <Th>What</Th>
                <Th>For actions through</Th>
                <Th numeric>How many</Th>
              </>
            }
          >
            {log.map(({ day, kind, count, cutoff }) => (
              <tr key={day + kind}>
                <Td nowrap>{formatDate(day)}</Td>
                <Td>{kind}</Td>
                <Td nowrap>{formatDate(cutoff)}</Td>
                <Td numeric>{count.toLocaleString("en-US")}</Td>
              </tr>
            ))}
          </Table>
        ) : (
          <EmptyState title="Nothing has been destroyed yet" />
        )}
      </Card>
      <Pager
        first={isFirstPage ? null : "/retention"}
        next={nextBefore && `/retention?before=${nextBefore}`}
      />
    </>
  );
}
