import type { ReactNode } from "react";
import { type Tone, TONES } from "@/components/ui/badge";
import type { AlertLine } from "@/lib/casework/alerts/alert-lines";
import { NEWS, NEXT_STEPS } from "@/lib/core/rules/next-step";
import { formatDate } from "@/lib/core/values/day";
import { followUpsOf } from "./words";

const CASE_STATES = { applying: "Applicants", left: "Left the case", closed: "Case closed" };

const NEWS_TONES: Record<keyof typeof NEWS, Tone> = {
  reopened: "danger",
  returned: "warning",
  replied: "success",
  "ran-out": "warning",
};

function flagsOf(alert: AlertLine): [words: string, tone: Tone][] {
  const news: [string, Tone][] = alert.news ? [[NEWS[alert.news], NEWS_TONES[alert.news]]] : [];
  if (alert.outdatedBy === "doubted") return [...news, ["May be someone else", "warning"]];
  if (alert.outdatedBy === "ssn-corrected") return [...news, ["SSN corrected", "warning"]];
  if (alert.caseState !== "active") return [...news, [CASE_STATES[alert.caseState], "neutral"]];
  return alert.caseAgrees ? [...news, ["Case now agrees", "success"]] : news;
}

function stepOf({ status, nextStep, returnsOn }: AlertLine): string | null {
  if (returnsOn && (nextStep ?? "wait") === "wait")
    return `${status === "held" ? "Held" : "Waiting"} until ${formatDate(returnsOn)}`;
  return nextStep && NEXT_STEPS[nextStep];
}

/** An alert's next step in a list, and under it what sets the alert apart. */
export function StepCell({ alert }: { alert: AlertLine }): ReactNode {
  const { closedOn } = alert;
  return (
    <>
      <div>{closedOn ? `Closed ${formatDate(closedOn)}` : stepOf(alert)}</div>
      {followUpsOf(alert).map((due) => (
        <div key={due} className="text-xs text-muted">
          {due}
        </div>
      ))}
      {!closedOn && (
        <div className="flex gap-1 text-xs font-semibold">
          {flagsOf(alert).map(([words, tone]) => (
            <span key={words} className={`rounded px-1.5 ${TONES[tone]}`}>
              {words}
            </span>
          ))}
        </div>
      )}
    </>
  );
}
