import type { Alert, Prisma } from "@/lib/generated/prisma/client";

/** A total order of alerts, and the alerts that follow a given one in it. */
export interface Order {
  orderBy: Prisma.AlertOrderByWithRelationInput[];
  after(alert: Pick<Alert, "id" | "closedCase" | "dueOn" | "closedOn">): Prisma.AlertWhereInput;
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

export const LAST_CLOSED_FIRST: Order = {
  orderBy: [{ closedOn: "desc" }, { id: "desc" }],
  after: ({ closedOn, id }) =>
    closedOn ? { OR: [{ closedOn, id: { lt: id } }, { closedOn: { lt: closedOn } }] } : {},
};
