import type { ReactNode } from "react";
import { Link } from "@/components/ui/link";
import type { CaseEvent } from "@/lib/casework/case-story/case-timeline";
import { formatDate } from "@/lib/core/values/day";
import { alertUrl, letterUrl } from "@/lib/core/values/urls";

export function History({
  entries,
}: {
  entries: readonly (CaseEvent & { proofId?: number })[];
}): ReactNode {
  return (
    <ol className="space-y-3">
      {entries.map((entry, index) => (
        <li key={index} className="grid grid-cols-[6.5rem_1fr] gap-2">
          <time dateTime={entry.on} className="text-muted tabular-nums">
            {formatDate(entry.on)}
          </time>
          <div className="min-w-0">
            <p>
              <span className="font-medium">{entry.what}</span>
              {entry.by && <span className="text-muted"> · {entry.by}</span>}
              {entry.about && (
                <>
                  {" · "}
                  <Link className="link" href={alertUrl(entry.about.alertId)}>
                    Alert {entry.about.alertId}, {entry.about.name}
                  </Link>
                </>
              )}
            </p>
            {entry.letterId && (
              <a className="link" href={letterUrl(entry.letterId)} target="_blank">
                Open the letter as sent
              </a>
            )}
            {entry.proofId && (
              <a className="link" href={`/api/proof/${entry.proofId}`} download>
                Download the file
              </a>
            )}
            {entry.outcomes.map((outcome) => (
              <p key={outcome}>{outcome}</p>
            ))}
            {entry.note && (
              <p className="wrap-anywhere whitespace-pre-line text-muted">{entry.note}</p>
            )}
          </div>
        </li>
      ))}
    </ol>
  );
}
