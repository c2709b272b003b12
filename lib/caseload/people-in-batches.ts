import type { Prisma } from "@/lib/generated/prisma/client";
import { db } from "@/lib/platform/database";
import { BATCH_SIZE, byId } from "@/lib/platform/export-rows";

export type SelectedPerson<S extends Prisma.PersonSelect> = Prisma.PersonGetPayload<{ select: S }>;

/** Everyone who meets all the conditions, a batch at a time. */
export function peopleInBatches<S extends Prisma.PersonSelect & { id: true }>(
  conditions: Prisma.PersonWhereInput[],
  select: S,
): AsyncGenerator<SelectedPerson<S>[]> {
  return byId(async (after) => {
    const people: unknown = await db().person.findMany({
      where: { id: { gt: after }, AND: conditions },
      select,
      orderBy: { id: "asc" },
      take: BATCH_SIZE,
    });
    // Prisma cannot work out the result of a selection that is still generic.
    return people as (SelectedPerson<S> & { id: number })[];
  });
}
