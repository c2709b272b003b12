import type { ReactNode } from "react";
import { Notice } from "@/components/ui/notice";
import type { AlertView } from "@/lib/casework/alert-page/view-alert";
import { formatDate } from "@/lib/core/values/day";

function caseTitle({ alert }: AlertView): string | null {
  if (alert.caseState === "applying") return "The members of this case are only applicants";
  if (alert.caseState === "left") return "This person is no longer on the case";
  if (alert.caseState !== "closed") return null;
  return alert.closedCase
    ? "The case was already closed when this match came"
    : "The case has closed since this match came";
}

/** What has happened to the case, the person or the file since the alert was raised. */
export function ChangeNotices({ view }: { view: AlertView }): ReactNode {
  const { alert, cases } = view;
  const unfinished = alert.status !== "closed";
  const title = unfinished && caseTitle(view);
  const home = cases.find(({ id }) => id === alert.homeCaseId);
  const moved = alert.homeCaseId !== alert.caseId || view.history.some((entry) => entry.followedTo);
  const reopening = view.history.find(
    ({ type, takenBack, by }) => (type === "reopened" && !takenBack) || (type === "opened" && by),
  );
  return (
    <>
      {unfinished && reopening && (
        <Notice
          tone="warning"
          title={`${reopening.type === "opened" ? "Opened" : "Reopened"} on ${formatDate(reopening.on)}${reopening.by ? ` by ${reopening.by}` : ""}`}
        >
          <p className="wrap-anywhere whitespace-pre-line">{reopening.note}</p>
        </Notice>
      )}
      {unfinished && view.leadBecause.length > 0 && (
        <Notice tone="warning" title="Why it is only a lead">
          {view.leadBecause.join(" ")}
        </Notice>
      )}
      {alert.fileWithdrawn && (
        <Notice tone="warning" title="A file behind this alert was withdrawn as a mistake">
          Do not rely on what it said. If benefits were changed because of it, look at the case
          again.
        </Notice>
      )}
      {unfinished && alert.outdatedBy === "ssn-corrected" && (
        <Notice tone="warning" title="The SSN has been corrected since this match was made">
          Records matched on the old number no longer count.
        </Notice>
      )}
      {unfinished && alert.outdatedBy === "doubted" && (
        <Notice tone="warning" title="The record behind this alert may be about someone else">
          Its name or birth date is not the case&apos;s. It counts for nothing until the person is
          confirmed.
        </Notice>
      )}
      {title && <Notice title={title} />}
      {unfinished && moved && home && !title && (
        <Notice
          title={`${alert.personId ? "This person" : "The household"} is now on case ${home.number}`}
        >
          Letters go to that case’s address. The due date has not changed.
        </Notice>
      )}
    </>
  );
}
