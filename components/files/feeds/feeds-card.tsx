import type { ReactNode } from "react";
import { ButtonLink } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { Link } from "@/components/ui/link";
import { Table, Td, Th } from "@/components/ui/table";
import { scheduleInWords } from "@/lib/files/feeds/schedule";
import type { FeedList } from "@/lib/files/feeds/view-feeds";
import { formatMoment } from "@/lib/reports/audit/format-moment";
import { FeedStatus } from "./feed-status";

export function FeedsCard({ feeds, timeZone }: FeedList): ReactNode {
  return (
    <Card
      flush
      title="Feeds"
      description="Each picks files up from a folder or an SFTP server, or delivers them to one."
      actions={
        <ButtonLink variant="primary" href="/exchanges/feeds/new">
          Add a feed
        </ButtonLink>
      }
    >
      {feeds.length === 0 ? (
        <EmptyState title="No feeds yet">Until there is one, files move by hand.</EmptyState>
      ) : (
        <Table
          label="Feeds"
          head={
            <>
              <Th>Feed</Th>
              <Th>Does</Th>
              <Th>Last run</Th>
              <Th>Status</Th>
            </>
          }
        >
          {feeds.map((feed) => (
            <tr key={feed.id}>
              <Th scope="row">
                <Link className="link" href={`/exchanges/feeds/${feed.id}`}>
                  {feed.name}
                </Link>
                <div className="text-xs font-normal wrap-anywhere text-muted">{feed.address}</div>
              </Th>
              <Td>
                {feed.direction === "pickup" ? "Picks up" : "Delivers"}: {feed.kindLabel}
                <div className="text-xs text-muted">{scheduleInWords(feed.schedule)}</div>
              </Td>
              <Td className="max-w-md wrap-break-word">
                {feed.lastResult ?? "Not yet"}
                <div className="text-xs text-muted">
                  {feed.lastRunAt && formatMoment(feed.lastRunAt, timeZone)}
                </div>
              </Td>
              <Td>
                <FeedStatus feed={feed} />
              </Td>
            </tr>
          ))}
        </Table>
      )}
    </Card>
  );
}
