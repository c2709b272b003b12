import clsx from "clsx";
import type { CSSProperties, ReactNode } from "react";
import type { AlertLine } from "@/lib/casework/alerts/alert-lines";
import type { Clock } from "@/lib/core/rules/clocks";
import { type Day, formatDate } from "@/lib/core/values/day";
import { type Mark, timelineMarks } from "./timeline-marks";

const LANE_HEIGHT = 17;

const FILL: Record<Clock["state"], string> = {
  running: "bg-accent",
  "due-soon": "bg-warning",
  overdue: "bg-danger",
  "on-time": "bg-success",
  late: "bg-danger",
};

/** Even lanes hang below the bar and odd ones stand above it. Labels near an end stay inside. */
function labelStyle({ position, lane }: Mark): CSSProperties {
  const distance = 8 + Math.floor(lane / 2) * LANE_HEIGHT;
  const align = position < 15 ? "left" : position > 85 ? "right" : "center";
  const shift = { left: "-7px", center: "-50%", right: "calc(-100% + 7px)" }[align];
  return { [lane % 2 ? "bottom" : "top"]: distance, textAlign: align, translate: shift };
}

export function Timeline({ alert, today }: { alert: AlertLine; today: Day }): ReactNode {
  const marks = timelineMarks(alert, today);
  const lanes = Math.max(...marks.map((mark) => mark.lane)) + 1;
  const fill = FILL[alert.clock.state];
  const space = {
    paddingTop: 14 + Math.floor(lanes / 2) * LANE_HEIGHT,
    paddingBottom: Math.ceil(lanes / 2) * LANE_HEIGHT,
  };
  return (
    <div className="px-2 [print-color-adjust:exact]" style={space}>
      <div className="relative h-1.5 rounded-full bg-line">
        <div
          className={clsx("h-full rounded-full", fill)}
          style={{ width: `${marks.find((mark) => mark.isNow)?.position}%` }}
        />
        <ol aria-label="Timeline">
          {marks.map((mark) => (
            <li key={mark.day} className="absolute top-0.75" style={{ left: `${mark.position}%` }}>
              <span
                className={clsx(
                  "absolute -translate-1/2 rounded-full border-2",
                  mark.isNow ? `size-3.5 border-white ${fill}` : "size-2.5 border-muted bg-white",
                )}
              />
              <span className="absolute text-xs whitespace-nowrap" style={labelStyle(mark)}>
                <span className="font-semibold">{mark.label}</span>{" "}
                <span className="text-muted">{formatDate(mark.day)}</span>
              </span>
            </li>
          ))}
        </ol>
      </div>
    </div>
  );
}
