import type { Day } from "@/lib/core/values/day";

/** Prisma carries a DATE column as midnight UTC. */
export function toDbDate(day: Day): Date;
export function toDbDate(day: Day | null): Date | null;
export function toDbDate(day: Day | null): Date | null {
  return day === null ? null : new Date(`${day}T00:00:00Z`);
}

export function fromDbDate(date: Date): Day;
export function fromDbDate(date: Date | null): Day | null;
export function fromDbDate(date: Date | null): Day | null {
  return date === null ? null : date.toISOString().slice(0, 10);
}
