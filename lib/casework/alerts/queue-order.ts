import type { Alert, Prisma } from "@/lib/generated/prisma/client";

/** A total order of alerts, and the alerts that follow a given one in it. */
export interface Order {
  orderBy: Prisma.AlertOrderByWithRelationInput[];
  after(
    alert: Pick<Alert, "id" | "closedCase" | "dueOn" | "closedOn" | "completedOn" | "stakeRank">,
  ): Prisma.AlertWhereInput;
}

export const MOST_URGENT_FIRST: Order = {
  orderBy: [{ closedCase: "asc" }, { dueOn: "asc" }, { id: "asc" }],
  after: ({ closedCase, dueOn, id }) => ({
    OR: [
      { closedCase, dueOn, id: { gt: id } },
      { closedCase, dueOn: { gt: dueOn } },
      ...(closedCase ? [] : [{ closedCase: true }]),
    ],
  }),
};

/** For a list that has held alerts too. Their clocks have stopped, so they come last. */
export const RUNNING_CLOCKS_FIRST: Order = {
  // Descending order puts nulls first.
  orderBy: [{ completedOn: "desc" }, ...MOST_URGENT_FIRST.orderBy],
  after: (alert) => ({
    OR: [
      { completedOn: alert.completedOn, AND: MOST_URGENT_FIRST.after(alert) },
      { completedOn: alert.completedOn ? { lt: alert.completedOn } : { not: null } },
    ],
  }),
};

export const LARGEST_FIRST: Order = {
  orderBy: [{ stakeRank: "desc" }, { dueOn: "asc" }, { id: "asc" }],
  after: ({ stakeRank, dueOn, id }) => ({
    OR: [
      { stakeRank, dueOn, id: { gt: id } },
      { stakeRank, dueOn: { gt: dueOn } },
      { stakeRank: { lt: stakeRank } },
    ],
  }),
};

export const LAST_CLOSED_FIRST: Order = {
  orderBy: [{ closedOn: "desc" }, { id: "desc" }],
  after: ({ closedOn, id }) =>
    closedOn ? { OR: [{ closedOn, id: { lt: id } }, { closedOn: { lt: closedOn } }] } : {},
};
