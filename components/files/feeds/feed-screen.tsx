import type { ReactNode } from "react";
import { describeOptions } from "@/components/files/choices/words";
import { ButtonLink } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { DetailsList } from "@/components/ui/details-list";
import { ActionButton, FormDialog } from "@/components/ui/form-dialog";
import { Link } from "@/components/ui/link";
import { Notice } from "@/components/ui/notice";
import { PageHeader } from "@/components/ui/page-header";
import { fileUrl } from "@/lib/core/values/urls";
import { scheduleInWords } from "@/lib/files/feeds/schedule";
import type { FeedHistory } from "@/lib/files/feeds/view-feeds";
import { formatMoment } from "@/lib/reports/audit/format-moment";
import { deleteFeedAction, pauseFeedAction, runFeedAction, testFeedAction } from "./actions";
import { FeedStatus } from "./feed-status";
import { RunHistory } from "./run-history";
import { AFTERWARDS, BACK_TO_FEEDS } from "./words";

export function FeedScreen(history: FeedHistory): ReactNode {
  const { feed, timeZone } = history;
  const { id, paused, refusedFullFile } = feed;
  const picksUp = feed.direction === "pickup";
  return (
    <>
      <PageHeader
        title={feed.name}
        back={BACK_TO_FEEDS}
        status={<FeedStatus feed={feed} />}
        actions={
          <>
            <ButtonLink href={`/exchanges/feeds/${id}/edit`}>Edit</ButtonLink>
            <ActionButton
              action={pauseFeedAction}
              hidden={{ id, paused: String(!paused) }}
              label={paused ? "Resume" : "Pause"}
            />
            <FormDialog
              action={deleteFeedAction}
              hidden={{ id }}
              label="Delete"
              title={`Delete ${feed.name}?`}
              confirm="Delete the feed"
            >
              <p>Its history goes too. The files that it moved stay as they are.</p>
            </FormDialog>
          </>
        }
      />
      {refusedFullFile && (
        <Notice tone="danger" title="Its last full file was refused, so Matchdesk is out of date">
          <p>
            <Link className="link underline" href={fileUrl(refusedFullFile.fileId)}>
              {refusedFullFile.fileName}
            </Link>
            : {refusedFullFile.refusal}
          </p>
          <p className="mt-1">
            A feed never forces a file. This warning ends when a full file goes in, by feed or by
            hand.
          </p>
        </Notice>
      )}
      {feed.refused.length > 0 && (
        <Notice tone="warning" title="Refused, and left in the folder">
          <ul>
            {feed.refused.map(({ signature, name, refusal }) => (
              <li key={signature}>
                {name}: {refusal}
              </li>
            ))}
          </ul>
          <p className="mt-1">A file is tried again when it changes, or when you press Run now.</p>
        </Notice>
      )}
      <Card>
        <DetailsList
          inline
          details={[
            [picksUp ? "Picks up" : "Delivers", feed.kindLabel],
            ["Mapping", feed.mapping],
            ["Loads as", describeOptions(feed.options)],
            [picksUp ? "From" : "To", feed.address],
            ["Host key", feed.server?.hostKey],
            ["File names", picksUp && feed.pattern],
            ["After pickup", picksUp && AFTERWARDS[feed.afterwards]],
            ["Runs", scheduleInWords(feed.schedule)],
            ["Last run", feed.lastRunAt && formatMoment(feed.lastRunAt, timeZone)],
            ["Last result", feed.lastResult],
            ["Next run", !paused && formatMoment(feed.nextRunAt, timeZone)],
          ]}
        />
        <div className="mt-4 flex flex-wrap items-end gap-2">
          <ActionButton action={runFeedAction} hidden={{ id }} label="Run now" variant="primary" />
          <ActionButton action={testFeedAction} hidden={{ id }} label="Test connection" />
        </div>
      </Card>
      <RunHistory {...history} />
    </>
  );
}
