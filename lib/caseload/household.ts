import { listName } from "@/lib/core/rules/client";
import { type Program, isActive, programsOf } from "@/lib/core/rules/programs";
import type { Prisma } from "@/lib/generated/prisma/client";

/** Oldest first, since the caseload does not say who heads a household. */
export const MEMBER_ORDER = [
  { person: { dob: "asc" } },
  { personId: "asc" },
] satisfies Prisma.MembershipOrderByWithRelationInput[];

export const HOUSEHOLD_SELECT = {
  select: {
    programs: true,
    status: true,
    person: { select: { id: true, lastName: true, firstName: true, protected: true } },
  },
  orderBy: MEMBER_ORDER,
} satisfies Prisma.Case$membersArgs;

type Member = Prisma.MembershipGetPayload<{ select: typeof HOUSEHOLD_SELECT.select }>;

/** A case in one line. It describes the active members, or all of them once the case is closed. */
export interface Household {
  /** The oldest member, who gives the case its name. */
  headId: number;
  name: string;
  size: number;
  programs: Program[];
  closed: boolean;
  protected: boolean;
}

/** Takes the members in `MEMBER_ORDER`. Every case has at least one. */
export function describeHousehold(members: readonly Member[]): Household {
  const closed = !members.some(isActive);
  const counted = closed ? members : members.filter(isActive);
  const head = counted[0]!.person;
  return {
    headId: head.id,
    name: listName(head),
    size: counted.length,
    programs: programsOf(counted),
    closed,
    protected: members.some((member) => member.person.protected),
  };
}
