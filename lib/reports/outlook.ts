export interface Load {
  /** With no excuse. */
  overdue: number;
  /** What falls due in each coming stretch of days, to the end of the action clock. */
  dueByStretch: readonly number[];
  /** Both for one such stretch, going by the last weeks. */
  completed: number;
  raised: number;
}

export type Outlook =
  | { state: "behind-now" | "losing-ground" | "keeping-up" }
  /** By the end of this stretch, counted from 0, more has fallen due than the pace would finish. */
  | { state: "behind-by"; stretch: number };

/** A pace that falls short of what comes in by less than this is taken for chance. */
const SHORTFALL_BY_CHANCE = 0.1;

export function outlookOf({ overdue, dueByStretch, completed, raised }: Load): Outlook {
  if (overdue > 0) return { state: "behind-now" };
  let owed = 0;
  for (const [stretch, due] of dueByStretch.entries()) {
    owed += due;
    if (owed > completed * (stretch + 1)) return { state: "behind-by", stretch };
  }
  const isLosing = owed > 0 && completed < raised * (1 - SHORTFALL_BY_CHANCE);
  return { state: isLosing ? "losing-ground" : "keeping-up" };
}
