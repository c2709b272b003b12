import clsx from "clsx";
import type { ReactNode } from "react";
import { type Day, daysBetween, formatDate } from "@/lib/core/values/day";
import { countOf } from "@/lib/core/values/words";

/** A deadline, with how near it is. */
export function DueDay({ day, today }: { day: Day; today: Day }): ReactNode {
  const left = daysBetween(today, day);
  const days = `${countOf(Math.abs(left), "day")} ${left < 0 ? "ago" : "left"}`;
  return (
    <span className="whitespace-nowrap">
      {formatDate(day)}{" "}
      <span
        className={clsx(
          "text-xs",
          left < 0 ? "font-semibold text-danger" : "font-normal text-muted",
        )}
      >
        {left === 0 ? "today" : days}
      </span>
    </span>
  );
}
