import type { RequestKind } from "@/lib/core/exchanges/sves/request-kinds";
import { formatDate } from "@/lib/core/values/day";
import { personUrl, quartersUrl } from "@/lib/core/values/urls";
import type { RequestLine } from "@/lib/partners/requests/request-lines";

/** The person's tab that shows the answer. One about both benefits goes to the overview. */
const ANSWER_TABS: Partial<Record<RequestKind, string>> = {
  verification: "ssn",
  citizenship: "ssn",
  "title-ii": "title-ii",
  "title-xvi": "ssi",
  prisoner: "prisoner",
};

export function answerUrl({ personId, kind }: RequestLine): string {
  return kind === "quarters" ? quartersUrl(personId) : personUrl(personId, ANSWER_TABS[kind]);
}

export function progressOf(request: RequestLine): string {
  const { state, sentOn, answerDueOn, answeredOn, outcome, benefits } = request;
  switch (state) {
    case "queued":
      return `It goes ${sentOn ? "again " : ""}in the next SVES file.`;
    case "sent":
      return `Sent ${formatDate(sentOn!)}; the answer is due by ${formatDate(answerDueOn!)}.`;
    case "unanswered":
      return `Sent ${formatDate(sentOn!)}; the answer was due by ${formatDate(answerDueOn!)}.`;
    case "answered":
      return `${formatDate(answeredOn!)}: ${outcome}${benefits ? ` ${benefits}.` : ""}`;
    default:
      return outcome ?? "";
  }
}
