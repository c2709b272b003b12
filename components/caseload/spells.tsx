import type { ReactNode } from "react";
import { PROGRAM_LABELS, isActive } from "@/lib/core/rules/programs";
import { type Spell, startOf } from "@/lib/core/rules/spells";
import { formatDate } from "@/lib/core/values/day";
import { MemberStatusBadge } from "./badges";
import { describePeriod } from "./words";

function describeDates(spell: Spell): string {
  const dates = spell.endAssumed
    ? [
        describePeriod({ ...spell, end: null }),
        `${spell.start ? "closed" : "Closed"} by ${formatDate(spell.end!)}`,
      ]
        .filter(Boolean)
        .join(", ")
    : (describePeriod(spell) ?? "No dates given");
  return spell.wasIneligible ? `${dates}, as an ineligible member` : dates;
}

/** A member's programs over time: those that go on first, then the closed ones, latest first. */
export function Spells({ spells }: { spells: readonly Spell[] }): ReactNode {
  if (spells.length === 0) return <span className="text-muted">Never on aid on this case</span>;
  const past = spells
    .filter((spell) => !isActive(spell))
    .sort((a, b) => startOf(b).localeCompare(startOf(a)));
  return (
    <ul className="space-y-1">
      {[...spells.filter(isActive), ...past].map((spell) => (
        <li
          key={`${spell.program} ${spell.start}`}
          className="grid grid-cols-[4rem_5.5rem_1fr] items-center justify-items-start gap-x-2"
        >
          <span className={isActive(spell) ? "font-medium" : "text-muted"}>
            {PROGRAM_LABELS[spell.program]}
          </span>
          <MemberStatusBadge status={spell.status} />
          <span className="text-xs text-muted">{describeDates(spell)}</span>
        </li>
      ))}
    </ul>
  );
}
