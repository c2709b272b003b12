import type { ReactNode } from "react";
import { Badge, type Tone } from "@/components/ui/badge";
import { ALERT_STATUS_LABELS, type AlertStatus } from "@/lib/core/rules/alert-state";
import type { Clock } from "@/lib/core/rules/clocks";
import { countOf } from "@/lib/core/values/words";

function wordsFor(clock: Clock): string {
  if ("daysLate" in clock) {
    return clock.state === "late" ? `${countOf(clock.daysLate, "day")} late` : "On time";
  }
  if (clock.daysLeft === 0) return "Due today";
  return `${countOf(Math.abs(clock.daysLeft), "day")} ${clock.daysLeft < 0 ? "overdue" : "left"}`;
}

const CLOCK_TONES: Record<Clock["state"], Tone> = {
  running: "neutral",
  "due-soon": "warning",
  overdue: "danger",
  "on-time": "success",
  late: "danger",
};

export function ClockLabel({ clock }: { clock: Clock }): ReactNode {
  if (clock.excused) return <Badge tone="warning">{wordsFor(clock)}, excused</Badge>;
  return <Badge tone={CLOCK_TONES[clock.state]}>{wordsFor(clock)}</Badge>;
}

export function StatusLabel({ status }: { status: AlertStatus }): ReactNode {
  return (
    <Badge tone={status === "closed" ? "neutral" : "info"}>{ALERT_STATUS_LABELS[status]}</Badge>
  );
}
