import { isAlertOwner } from "@/lib/access/alert-owner";
import { HOUSEHOLD_SELECT, describeHousehold } from "@/lib/caseload/household";
import { type Month, firstDayOf, lastDayOf } from "@/lib/core/values/day";
import type { Prisma } from "@/lib/generated/prisma/client";
import { toDbDate } from "@/lib/platform/dates";

export interface ListedWorker {
  username: string;
  name: string;
}

export interface ListedCase {
  caseNumber: string;
  caseName: string;
  worker: ListedWorker | null;
  /** All its members, so that the audit log never tells which of them matched. */
  personIds: number[];
}

export const LISTED_CASE = {
  select: {
    id: true,
    number: true,
    worker: { select: { username: true, name: true, status: true, roles: true } },
    members: HOUSEHOLD_SELECT,
  },
} satisfies Prisma.CaseDefaultArgs;

export type StoredCase = Prisma.CaseGetPayload<typeof LISTED_CASE>;

export function toListedCase({ number, worker, members }: StoredCase): ListedCase {
  return {
    caseNumber: number,
    caseName: describeHousehold(members).name,
    worker: worker && isAlertOwner(worker) ? worker : null,
    personIds: members.map(({ person }) => person.id),
  };
}

export function daysOf(first: Month, last = first): { gte: Date; lte: Date } {
  return { gte: toDbDate(firstDayOf(first)), lte: toDbDate(lastDayOf(last)) };
}
