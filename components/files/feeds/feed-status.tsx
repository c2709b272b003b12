import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { countOf } from "@/lib/core/values/words";
import type { FeedLine } from "@/lib/files/feeds/view-feeds";

export function FeedStatus({ feed }: { feed: FeedLine }): ReactNode {
  const { length } = feed.refused;
  if (feed.paused) return <Badge>Paused</Badge>;
  if (feed.failures > 0) return <Badge tone="danger">Failing</Badge>;
  if (feed.refusedFullFile) return <Badge tone="danger">Full file refused</Badge>;
  if (length > 0) return <Badge tone="warning">{countOf(length, "file")} refused</Badge>;
  return feed.lastRunAt ? <Badge tone="success">Working</Badge> : <Badge tone="info">New</Badge>;
}
